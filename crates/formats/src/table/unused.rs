//! Columns that no field was taken from, but that could change what a row means.

use roundlot::text::quoted;

use super::header::Header;
use super::notices::{Level, Notices};
use crate::cell::{is_among, is_blank_mark};
use crate::container::Record;
use crate::layout::{Field, Schema};

/// Under any header, these words bear on a field. They matter where the field has no column of its own.
const TELLING_WORDS: &[(Field, &[&str])] = &[
    (Field::Status, &["cancelled", "canceled", "rejected", "expired", "filled", "busted", "deleted", "withdrawn"]),
    (Field::SecurityType, &["put", "call", "option", "opt", "future", "fut"]),
    (Field::Type, &["stop", "stp", "stop limit", "stp lmt", "stop loss", "reverse split", "stock dividend", "spinoff"]),
    (Field::TimeInForce, &["day", "ioc", "fok"]),
    (Field::DoNotReduce, &["dnr", "do not reduce"]),
    (Field::DoNotIncrease, &["dni", "do not increase"]),
];
/// Parts of a header that names a security some other way than by its symbol.
const OTHER_NAMES: [&str; 6] = ["instrument", "securityid", "permno", "cusip", "isin", "conid"];

/// Whole headers under which a no means that the order is over.
const OPEN_MARKS: [&str; 7] = ["open", "isopen", "active", "isactive", "live", "islive", "working"];

pub struct UnusedColumn {
    place: usize,
    matters_when: When,
    warning: String,
}

enum When {
    Filled,
    Holding(&'static [&'static str]),
    /// With its first value.
    Changing(Option<String>),
    /// The same, for a column of capital letters.
    AnotherTicker(Option<String>),
}

pub struct UnusedColumns {
    watched: Vec<UnusedColumn>,
    /// Those whose header says nothing, until one of their cells does.
    unsuspected: Vec<usize>,
    fields_without_a_column: Vec<Field>,
}

impl UnusedColumns {
    pub fn of(header: &Header, schema: &Schema) -> Self {
        let used = header.columns();
        let lacks = |field| used.iter().all(|&(known, _)| known != field) && !header.chosen.contains(&field);
        let is_of_orders = schema.fields().any(|field| field == Field::Side);
        let mut columns = Self {
            watched: Vec::new(),
            unsuspected: Vec::new(),
            fields_without_a_column: schema.fields().filter(|&field| lacks(field)).collect(),
        };
        for (place, key) in header.keys.iter().enumerate() {
            if used.iter().any(|&(_, known)| known == place) || header.layout.is_harmless(key) {
                continue;
            }
            let says = |hints: &[&str]| hints.iter().any(|hint| key.contains(hint));
            let name = name_of(header, place);
            let (matters_when, warning) = match schema.columns.iter().find(|it| lacks(it.field) && says(it.hints)) {
                Some(headers) => (When::Filled, choose_it(&name, headers.field, schema)),
                None if lacks(Field::Symbol) && says(&OTHER_NAMES) => {
                    (When::Changing(None), choose_it(&name, Field::Symbol, schema))
                }
                None if is_of_orders && OPEN_MARKS.contains(&key.as_str()) => {
                    (When::Holding(&["n", "no", "false", "0"]), could_matter(&name))
                }
                // With no header to go by, any column of capitals may be the symbol.
                None if lacks(Field::Symbol) && header.is_absent() => {
                    (When::AnotherTicker(None), choose_it(&name, Field::Symbol, schema))
                }
                None if says(schema.telling_headers) || (lacks(Field::Status) && says(&["cancel", "cxl"])) => {
                    (When::Filled, could_matter(&name))
                }
                None => {
                    columns.unsuspected.push(place);
                    continue;
                }
            };
            columns.watched.push(UnusedColumn { place, matters_when, warning });
        }
        columns
    }

    /// Starts to watch any column in which this row has a telling word.
    pub fn survey(&mut self, record: &Record, header: &Header, schema: &Schema) {
        self.unsuspected.retain(|&place| {
            let cell = record.get(place);
            let is_told = |(field, words): &&(Field, &[&str])| {
                cell.len() < 20 && self.fields_without_a_column.contains(field) && is_among(cell, words)
            };
            let Some(&(field, words)) = TELLING_WORDS.iter().find(is_told) else { return true };
            let warning = choose_it(&format!("{}, which has {},", name_of(header, place), quoted(cell)), field, schema);
            self.watched.push(UnusedColumn { place, matters_when: When::Holding(words), warning });
            false
        });
    }

    pub fn check(&mut self, record: &Record, notices: &mut Notices) {
        for column in &mut self.watched {
            let cell = record.get(column.place);
            let matters = match &mut column.matters_when {
                When::Filled => says_something(cell),
                When::Holding(words) => is_among(cell, words),
                When::Changing(first) => first.get_or_insert_with(|| cell.into()) != cell,
                When::AnotherTicker(first) => {
                    is_like_a_ticker(cell) && first.get_or_insert_with(|| cell.into()) != cell
                }
            };
            if matters {
                notices.add(Level::Warning, &column.warning, record.line);
            }
        }
    }
}

fn is_like_a_ticker(cell: &str) -> bool {
    (1..=6).contains(&cell.len()) && cell.bytes().all(|byte| byte.is_ascii_uppercase())
}

fn says_something(cell: &str) -> bool {
    !cell.bytes().all(|byte| b"0.".contains(&byte)) && !is_blank_mark(cell) && !is_among(cell, &["n", "no", "false"])
}

fn name_of(header: &Header, place: usize) -> String {
    let name = &header.names[place];
    if name.is_empty() { format!("column #{}", place + 1) } else { quoted(name) }
}

fn could_matter(name: &str) -> String {
    format!("{name} was not used, and could change what a row means")
}

fn choose_it(name: &str, field: Field, schema: &Schema) -> String {
    format!("{name} was not used. If it holds the {}, choose it as the column for {field}", schema.label(field))
}
