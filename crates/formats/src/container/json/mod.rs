//! JSON and JSON Lines. Every list of objects in the file becomes a grid, named by its path, and the table's columns
//! then show which of them holds the rows.

mod flatten;
mod list;
mod value;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io;

use roundlot::text::quoted;
use serde_json::value::RawValue;

use self::flatten::{Flattened, is_keyed_list, joined, texts};
use self::list::{Cell, List};
use self::value::{Members, Value};
use super::grid::Budget;
use super::{Contents, Format};

const NEXT_PAGE: [&str; 4] = ["next_url", "next_page_token", "next", "meta.next_cursor_id"];
/// What vendors call the list in a reply.
const ROW_LISTS: [&str; 6] = ["results", "data", "rows", "splits", "dividends", "orders"];
/// A file keyed by id could otherwise make a list for each of a million rows.
const MOST_LISTS: usize = 1000;

pub fn read(text: &str) -> io::Result<Contents> {
    let documents = value::documents(text)?;
    let mut finder = ListFinder::new(text);
    for &document in &documents {
        let document = match document {
            Ok(document) => document,
            Err(line) => {
                finder.broken_line(line);
                continue;
            }
        };
        match Value::of(document)? {
            Value::List(entries) => finder.list("", &entries, &[], &[])?,
            Value::Object(members) if is_keyed_list(&members) => finder.keyed_list("", members, &[])?,
            Value::Object(members) => finder.row("", document, members, Vec::new(), &[])?,
            _ => return Err(io::Error::other(format!("{} is not a row.", quoted(document.get())))),
        }
    }
    let mut contents = Contents { format: Format::Json, ..Contents::default() };
    if let [Ok(reply)] = documents[..]
        && finder.lists.len() == 1
        && let Some(name) = empty_list(reply)?
    {
        return Err(io::Error::other(format!("its list {} is empty, so it has no rows.", quoted(&name))));
    }
    // The rows may come from an inner list, which has no row for such a line.
    if let Some(line) = finder.first_broken_line.filter(|_| finder.lists.len() > 1) {
        contents.warnings.push(format!("what is not valid JSON was left out, first on line {line}."));
    }
    if finder.has_next_page {
        contents.warnings.push("it says that there is another page of results, which is not in the file.".into());
    }
    if finder.lists.values().any(|list| list.is_compact) {
        contents.remarks.push("its rows share lines, so a line number here is a row's place in its list.".into());
    }
    for list in finder.lists.into_values() {
        contents.grids.push(list.finish(&mut finder.budget)?);
    }
    if contents.grids.is_empty() {
        return Err(io::Error::other("its JSON has no rows."));
    }
    Ok(contents)
}

fn empty_list(reply: &RawValue) -> io::Result<Option<Cow<'_, str>>> {
    let Value::Object(members) = Value::of(reply)? else { return Ok(None) };
    let is_empty = |raw| matches!(Value::of(raw), Ok(Value::List(entries)) if entries.is_empty());
    Ok(members.into_iter().find(|(name, raw)| ROW_LISTS.contains(&&**name) && is_empty(*raw)).map(|(name, _)| name))
}

/// Alpaca puts the other orders of a bracket inside the first, each a whole order.
fn are_linked_orders(name: &str, cells: &[Cell]) -> bool {
    name == "legs" && ["legs.symbol", "legs.time_in_force"].iter().all(|key| cells.iter().any(|cell| cell.name == *key))
}

struct ListFinder<'a> {
    text: &'a str,
    /// Where each line after the first starts.
    line_starts: Vec<usize>,
    lists: BTreeMap<String, List>,
    budget: Budget,
    /// As the last document says.
    has_next_page: bool,
    first_broken_line: Option<u64>,
}

impl<'a> ListFinder<'a> {
    fn new(text: &'a str) -> Self {
        let line_starts = memchr::memchr_iter(b'\n', text.as_bytes()).map(|end| end + 1).collect();
        Self {
            text,
            line_starts,
            lists: BTreeMap::new(),
            budget: Budget::default(),
            has_next_page: false,
            first_broken_line: None,
        }
    }

    /// Adds an object as a row of the list at `path`, and then looks inside it.
    fn row(
        &mut self,
        path: &str,
        raw: &RawValue,
        members: Members<'a>,
        cells: Vec<Cell<'a>>,
        inherited: &[Cell<'a>],
    ) -> io::Result<()> {
        let mut row = Flattened { cells, lists: Vec::new() };
        row.add("", members, true)?;
        row.inherit(inherited);
        if path.is_empty() {
            self.has_next_page = row.cells.iter().any(|cell| NEXT_PAGE.contains(&&*cell.name) && !cell.text.is_empty());
        }
        self.push(path, raw, &row.cells)?;
        if row.lists.is_empty() {
            return Ok(());
        }
        let inherited = row.bequest();
        let names = row.column_names()?;
        for (name, list) in row.lists {
            let path = if are_linked_orders(&name, &row.cells) { path.into() } else { joined(path, name) };
            match list {
                Value::List(entries) => self.list(&path, &entries, &names, &inherited)?,
                Value::Object(members) => self.keyed_list(&path, members, &inherited)?,
                _ => {}
            }
        }
        Ok(())
    }

    /// Rows that are plain lists take `names`, or else the first row is their header.
    fn list(
        &mut self,
        path: &str,
        entries: &[&'a RawValue],
        names: &[Cow<'a, str>],
        inherited: &[Cell<'a>],
    ) -> io::Result<()> {
        let mut names = names.to_vec();
        for &entry in entries {
            match Value::of(entry)? {
                Value::Object(members) => self.row(path, entry, members, Vec::new(), inherited)?,
                Value::List(values) if names.is_empty() => names = texts(&values)?,
                Value::List(values) => {
                    let numbered = (names.len() + 1..).map(|place| format!("#{place}").into());
                    let members = names.iter().cloned().chain(numbered).zip(values).collect();
                    self.row(path, entry, members, Vec::new(), inherited)?;
                }
                Value::Text(text) if text.is_empty() => {}
                // Kept, so that it is reported as a row with nothing in it.
                _ => {
                    self.push(path, entry, &[Cell { name: "#1".into(), text: entry.get().into(), is_number: false }])?
                }
            }
        }
        Ok(())
    }

    /// An object of rows, each under its date or its number.
    fn keyed_list(&mut self, path: &str, members: Members<'a>, inherited: &[Cell<'a>]) -> io::Result<()> {
        for (key, entry) in members {
            if let Value::Object(members) = Value::of(entry)? {
                let is_date = key.contains('-') && !members.iter().any(|(name, _)| name == "date");
                let date = is_date.then(|| Cell { name: "date".into(), text: key, is_number: false });
                self.row(path, entry, members, Vec::from_iter(date), inherited)?;
            }
        }
        Ok(())
    }

    fn broken_line(&mut self, text: &str) {
        let line = self.line_of(text);
        self.first_broken_line.get_or_insert(line);
        self.lists.entry(String::new()).or_insert_with(|| List::new("")).push_broken(line);
    }

    /// `part` is a slice of the file's text.
    fn line_of(&self, part: &str) -> u64 {
        let offset = part.as_ptr().addr() - self.text.as_ptr().addr();
        self.line_starts.partition_point(|&start| start <= offset) as u64 + 1
    }

    fn push(&mut self, path: &str, raw: &RawValue, cells: &[Cell]) -> io::Result<()> {
        let line = self.line_of(raw.get());
        if let Some(list) = self.lists.get_mut(path) {
            return list.push(line, cells, &mut self.budget);
        }
        if self.lists.len() == MOST_LISTS {
            return Err(io::Error::other(format!("its JSON is over the limit of {MOST_LISTS} different lists.")));
        }
        self.lists.entry(path.into()).or_insert(List::new(path)).push(line, cells, &mut self.budget)
    }
}
