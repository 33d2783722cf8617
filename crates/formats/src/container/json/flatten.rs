//! One JSON object as a row of cells.

use std::borrow::Cow;
use std::io;

use serde_json::value::RawValue;

use super::list::Cell;
use super::nesting::{is_about_another, is_history, is_symbol};
use super::value::{Members, Value, is_list, is_object};
use crate::cell::mentions;

/// What a wrapper may say once for all the rows inside it.
const INHERITED: [&str; 4] = ["symbol", "ticker", "currency", "orderId"];
/// Ends the name of a column that counts a list's entries. The columns that begin like it are from the first.
pub const COUNT_MARK: &str = ".#";
/// Where a wrapper names the columns of rows that are plain lists.
const COLUMN_NAMES: [&str; 2] = ["columns", "column_names"];

/// An object's own values, and the lists inside it by their paths from it.
pub struct Flattened<'a> {
    pub cells: Vec<Cell<'a>>,
    pub lists: Vec<(Cow<'a, str>, Value<'a>)>,
    /// The lists and objects that stand under a symbol, each with the path above it.
    pub by_symbol: Vec<(String, Cow<'a, str>, &'a RawValue)>,
    /// Whether it is the whole file, and no entry of a list.
    pub is_wrapper: bool,
}

impl<'a> Flattened<'a> {
    /// A list's first entry also lends its values, as an order's leg or a book's top level does.
    pub fn add(&mut self, prefix: &str, members: Members<'a>, takes_lists: bool) -> io::Result<()> {
        for (name, raw) in members {
            if self.is_wrapper && takes_lists && is_symbol(&name) && (is_object(raw) || is_list(raw)) {
                self.by_symbol.push((prefix.into(), name, raw));
                continue;
            }
            // `{"price": {"amount": 40}}` is a price.
            let is_the_figure = !prefix.is_empty() && name == "amount" && mentions(prefix, "price");
            let name = if is_the_figure { prefix.to_owned().into() } else { joined(prefix, name) };
            match Value::of(raw)? {
                Value::Text(text) => self.cells.push(Cell { name, text, is_number: false }),
                Value::Number(text) => self.cells.push(Cell { name, text: text.into(), is_number: true }),
                Value::Object(members) if !is_keyed_list(&members) => self.add(&name, members, takes_lists)?,
                Value::List(entries) if !entries.iter().any(|entry| is_object(entry) || is_list(entry)) => {
                    self.cells.push(Cell {
                        name: name.clone(),
                        text: texts(&entries)?.join(" ").into(),
                        is_number: false,
                    });
                    self.lists.extend(is_column_names(&name).then_some((name, Value::List(entries))));
                }
                list if takes_lists => {
                    if let Value::List(entries) = &list
                        && !is_history(last_word(&name))
                        && (!self.is_wrapper || entries.len() == 1)
                        && let Some(Value::Object(first)) = entries.first().copied().map(Value::of).transpose()?
                    {
                        self.add(&name, first, false)?;
                        let count = entries.len().to_string().into();
                        self.cells.push(Cell {
                            name: format!("{name}{COUNT_MARK}").into(),
                            text: count,
                            is_number: true,
                        });
                    }
                    self.lists.push((name, list));
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub fn inherit(&mut self, inherited: &[Cell<'a>]) {
        for cell in inherited {
            let is_same = |own: &Cell| own.name == cell.name || inherited_as(&own.name) == Some(&cell.name);
            if !self.cells.iter().any(is_same) {
                self.cells.push(cell.clone());
            }
        }
    }

    /// What the rows inside this one inherit. Values lent by those very rows are not the wrapper's.
    pub fn bequest(&self) -> Vec<Cell<'a>> {
        let is_lent = |cell: &Cell| self.lists.iter().any(|(list, _)| cell.name.starts_with(&format!("{list}.")));
        let mut cells: Vec<Cell> = Vec::new();
        for cell in &self.cells {
            if let Some(name) = inherited_as(&cell.name)
                && !is_lent(cell)
                && cells.iter().all(|known| known.name != name)
            {
                cells.push(Cell { name: name.into(), ..cell.clone() });
            }
        }
        cells
    }

    /// Takes out the list that names the columns, as text or as objects with a `name`.
    pub fn column_names(&mut self) -> io::Result<Vec<Cow<'a, str>>> {
        let Some(index) = self.lists.iter().position(|(name, _)| is_column_names(name)) else { return Ok(Vec::new()) };
        let (_, Value::List(entries)) = self.lists.remove(index) else { return Ok(Vec::new()) };
        let name_of = |entry| match Value::of(entry)? {
            Value::Object(members) => Ok(members.iter().find(|(key, _)| key == "name").map_or(entry, |found| found.1)),
            _ => Ok(entry),
        };
        texts(&entries.into_iter().map(name_of).collect::<io::Result<Vec<_>>>()?)
    }
}

pub fn is_keyed_list(members: &Members) -> bool {
    let is_row = |(key, value): &(Cow<str>, &RawValue)| {
        key.starts_with(|c: char| c.is_ascii_digit()) && (is_object(value) || is_list(value) && key.contains('-'))
    };
    !members.is_empty() && members.iter().all(is_row)
}

fn last_word(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name).trim()
}

fn is_column_names(name: &str) -> bool {
    COLUMN_NAMES.contains(&last_word(name))
}

/// `meta.symbol` and `ticker` are both inherited as `symbol`.
fn inherited_as(name: &str) -> Option<&'static str> {
    let found = INHERITED.into_iter().find(|known| known.eq_ignore_ascii_case(last_word(name)))?;
    let is_its_own = name.rsplit_once('.').is_none_or(|(path, _)| !is_about_another(path));
    is_its_own.then_some(if found == "ticker" { "symbol" } else { found })
}

pub fn joined<'a>(prefix: &str, name: Cow<'a, str>) -> Cow<'a, str> {
    if prefix.is_empty() { name } else { format!("{prefix}.{name}").into() }
}

pub fn texts<'a>(values: &[&'a RawValue]) -> io::Result<Vec<Cow<'a, str>>> {
    let text = |&raw: &&'a RawValue| match Value::of(raw)? {
        Value::Text(text) => Ok(text),
        _ => Ok(raw.get().into()),
    };
    values.iter().map(text).collect()
}
