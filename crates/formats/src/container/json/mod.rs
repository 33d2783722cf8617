//! JSON and JSON Lines. Every list of objects in the file becomes a grid, named by its path, and the table's columns
//! then show which of them holds the rows.

mod flatten;
mod list;
pub mod nesting;
mod value;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io;

use roundlot::text::quoted;
use serde_json::value::RawValue;

pub use self::flatten::COUNT_MARK;
use self::flatten::{Flattened, is_keyed_list, joined, texts};
use self::list::{Cell, List};
use self::nesting::{ROW_LISTS, is_a_term, is_symbol, take_children};
use self::value::{Members, Value};
use super::grid::Budget;
use super::{Contents, Format};

const NEXT_PAGE: [&str; 7] =
    ["marker", "nextToken", "nextPageToken", "next_url", "next_page_token", "next", "meta.next_cursor_id"];
/// A file keyed by id could otherwise make a list for each of a million rows.
const MOST_LISTS: usize = 1000;

/// Without the lines that fence it in Markdown. Its other lines keep their numbers.
pub fn unfenced(text: &str) -> Cow<'_, str> {
    let (before, fenced) = text.split_at(text.len() - text.trim_start().len());
    let Some(fence) = ["```", "~~~"].into_iter().find(|fence| fenced.starts_with(fence)) else { return text.into() };
    let inside = fenced.trim_start_matches(|c| c != '\n');
    [before, inside.trim_end().strip_suffix(fence).unwrap_or(inside)].concat().into()
}

pub fn read(text: &str) -> io::Result<Contents> {
    let text = &*unfenced(text);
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
        if !finder.value("", document, &[], documents.len() == 1)? {
            return Err(io::Error::other(format!("{} is not a row.", quoted(document.get()))));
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

/// A key says this of all the rows under it, whatever their wrapper has said.
fn with<'a>(inherited: &[Cell<'a>], name: &'static str, key: Cow<'a, str>) -> Vec<Cell<'a>> {
    [Cell { name: name.into(), text: key, is_number: false }].into_iter().chain(inherited.iter().cloned()).collect()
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

    /// Finds the rows in a list or an object. False for any other value.
    fn value(&mut self, path: &str, raw: &'a RawValue, inherited: &[Cell<'a>], is_wrapper: bool) -> io::Result<bool> {
        match Value::of(raw)? {
            Value::List(entries) => self.list(path, &entries, &[], inherited)?,
            Value::Object(members) if is_keyed_list(&members) => self.keyed_list(path, members, inherited)?,
            Value::Object(members) => self.row(path, raw, members, inherited, is_wrapper)?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Adds an object as a row of the list at `path`, and then looks inside it.
    fn row(
        &mut self,
        path: &str,
        raw: &RawValue,
        mut members: Members<'a>,
        inherited: &[Cell<'a>],
        is_wrapper: bool,
    ) -> io::Result<()> {
        if let [(name, only)] = &members[..]
            && value::is_object(only)
            && !is_symbol(name)
        {
            return self.value(&joined(path, name.clone()), only, inherited, is_wrapper).map(drop);
        }
        let children = take_children(&mut members)?;

        let mut row = Flattened { cells: Vec::new(), lists: Vec::new(), by_symbol: Vec::new(), is_wrapper };
        row.add("", members, true)?;
        if path.is_empty() || is_wrapper {
            self.has_next_page = row.cells.iter().any(|cell| NEXT_PAGE.contains(&&*cell.name) && !cell.text.is_empty())
                || is_wrapper && self.has_next_page;
        }
        let is_a_row = children.is_empty() || row.cells.iter().any(|cell| is_a_term(&cell.name));
        row.inherit(inherited);
        // Its rows may share its path, where it would pass for one of them.
        if is_a_row && row.by_symbol.is_empty() {
            self.push(path, raw, &row.cells)?;
        }
        if row.lists.is_empty() && row.by_symbol.is_empty() && children.is_empty() {
            return Ok(());
        }
        let inherited = row.bequest();
        self.list(path, &children, &[], &inherited)?;
        let names = row.column_names()?;
        for (name, list) in row.lists {
            match list {
                Value::List(entries) => self.list(&joined(path, name), &entries, &names, &inherited)?,
                Value::Object(members) => self.keyed_list(&joined(path, name), members, &inherited)?,
                _ => {}
            }
        }
        for (name, symbol, rows) in row.by_symbol {
            let path = if name.is_empty() { path.into() } else { joined(path, name.into()) };
            self.value(&path, rows, &with(&inherited, "symbol", symbol), false)?;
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
                Value::Object(members) => self.row(path, entry, members, inherited, false)?,
                Value::List(values) if names.is_empty() => names = texts(&values)?,
                Value::List(values) => {
                    let numbered = (names.len() + 1..).map(|place| format!("#{place}").into());
                    let members = names.iter().cloned().chain(numbered).zip(values).collect();
                    self.row(path, entry, members, inherited, false)?;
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
            let inherited = if key.contains('-') { with(inherited, "date", key) } else { inherited.into() };
            self.value(path, entry, &inherited, false)?;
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
