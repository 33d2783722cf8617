//! Which column holds which field.

use roundlot::parse::squeezed;
use roundlot::text::{one_of, quoted};

use crate::report::{Column, FileError};
use crate::settings::{Setting, Settings};

/// What a column holds, where that bears on how the whole file is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    Text,
    Shares,
    Money,
    Ratio,
    /// A date, alone or before a time.
    Day,
}

#[derive(Debug)]
pub struct Field {
    /// As in `--column`.
    pub name: &'static str,
    pub label: &'static str,
    pub kind: CellKind,
    /// Usual headers, squeezed, with `|` between ranks. The best rank in a file wins, and a tie within it is asked about.
    /// After `?` come parts of words that make an unused header worth a warning.
    pub headers: &'static str,
}

/// Where a file's rows come from, which says how far the first can speak for the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowOrigin {
    /// By a program, on a 24-hour clock.
    Logged,
    /// Exported or typed, in one go.
    Listed,
    /// From here and there, so the last line may be the first with a date in slashes.
    Gathered,
}

/// One kind of file.
#[derive(Debug)]
pub struct Layout {
    pub name: &'static str,
    pub row_origin: RowOrigin,
    pub fields: &'static [&'static Field],
    /// The file must have a column for some field of each group.
    pub needs: &'static [&'static [&'static Field]],
}

/// Declares fields, each as `CONSTANT = "name", "label", CellKind, "headers";`.
macro_rules! fields {
    ($($constant:ident = $name:literal, $label:literal, $holds:ident, $headers:literal;)+) => {
        $(pub static $constant: $crate::table::Field =
            $crate::table::Field { name: $name, label: $label, kind: $crate::table::CellKind::$holds, headers: $headers };)+
    };
}
pub(crate) use fields;

/// A header without case, punctuation or a unit in brackets: `Limit Price (USD)` is `limitprice`.
pub fn key(header: &str) -> String {
    let header = header.strip_prefix("Gmt ").unwrap_or(header);
    let bare = header.split(['(', '[']).next().filter(|bare| !bare.trim().is_empty()).unwrap_or(header);
    let key: String = squeezed(bare).map(char::from).collect();
    ["usd", "utc", "gmt"]
        .iter()
        .find_map(|unit| key.strip_suffix(unit))
        .filter(|rest| !rest.is_empty())
        .unwrap_or(&key)
        .into()
}

/// The place that a `--column` header names: `Some(None)` for no column, `None` if this file has no such header.
pub fn named(wanted: &str, headers: &[String]) -> Option<Option<usize>> {
    let by_number =
        || wanted.strip_prefix('#')?.parse::<usize>().ok()?.checked_sub(1).filter(|&place| place < headers.len());
    let loosely = || headers.iter().position(|header| !header.is_empty() && squeezed(header).eq(squeezed(wanted)));
    if wanted.is_empty() {
        Some(None)
    } else {
        headers.iter().position(|header| header == wanted).or_else(by_number).or_else(loosely).map(Some)
    }
}

impl Layout {
    /// The user's choice for a field in this file, if there is one. Unscoped, it passes over a file without that header.
    pub fn chosen(&self, field: &Field, file: &str, headers: &[String], settings: &Settings) -> Option<Option<usize>> {
        let applies = |target: &str| match target.rsplit_once('.') {
            Some((scope, name)) => name == field.name && (scope == self.name || scope == file),
            None => target == field.name,
        };
        settings
            .columns
            .iter()
            .rev()
            .filter(|(target, _)| applies(target))
            .find_map(|(_, wanted)| named(wanted, headers))
    }

    /// For each field, the columns that could hold it.
    pub fn candidates(&self, file: &str, headers: &[String], settings: &Settings) -> Vec<Vec<usize>> {
        let chosen: Vec<_> = self.fields.iter().map(|field| self.chosen(field, file, headers, settings)).collect();
        let keys: Vec<_> = headers.iter().map(|header| key(header)).collect();
        let free = || (0..keys.len()).filter(|&place| !chosen.contains(&Some(Some(place))));
        let by_rank = |field: &Field| {
            let in_rank = |rank: &str| {
                free().filter(|&place| rank.split_whitespace().any(|usual| usual == keys[place])).collect::<Vec<_>>()
            };
            field
                .headers
                .split(['|', '?'])
                .take(field.headers.matches('|').count() + 1)
                .map(in_rank)
                .find(|places| !places.is_empty())
                .unwrap_or_default()
        };
        self.fields
            .iter()
            .zip(&chosen)
            .map(|(field, chosen)| chosen.map_or_else(|| by_rank(field), Vec::from_iter))
            .collect()
    }

    pub fn index_of(&self, field: &Field) -> Option<usize> {
        self.fields.iter().position(|known| std::ptr::eq(*known, field))
    }

    /// The first field that the file cannot do without and has no column for.
    pub fn missing(&self, candidates: &[Vec<usize>]) -> Option<&'static Field> {
        let found = |field: &&Field| self.index_of(field).is_some_and(|index| !candidates[index].is_empty());
        self.needs.iter().find(|group| !group.iter().any(found)).map(|group| group[0])
    }

    /// The columns as far as they are certain, and the question to ask if any is not.
    pub fn settle(
        &self,
        file: &str,
        headers: &[String],
        candidates: &[Vec<usize>],
    ) -> (Vec<Column>, Option<FileError>) {
        let fields = || self.fields.iter().zip(candidates);
        let columns = fields().map(|(field, places)| Column {
            field: field.name.into(),
            label: field.label.into(),
            place: places.first().copied().filter(|_| places.len() == 1),
        });
        let tie = fields().find(|(_, places)| places.len() > 1).map(|(field, places)| {
            let is_repeated =
                |place: usize| places.iter().any(|&other| other != place && headers[other] == headers[place]);
            // A place means something else in every other file, so it names its own.
            let choice = |&place: &usize| match is_repeated(place) {
                true => format!("{file}.{}=#{}", field.name, place + 1),
                false => format!("{}={}", field.name, headers[place]),
            };
            let names = one_of(places.iter().take(8).map(|&place| quoted(&headers[place])));
            FileError::asking(
                Setting::Column,
                places.iter().take(8).map(choice),
                format!("{file}: the {} could be {names}.", field.label),
            )
        });
        (columns.collect(), tie.or_else(|| self.missing(candidates).map(|field| no_column(file, headers, field))))
    }
}

pub fn no_column(file: &str, headers: &[String], field: &Field) -> FileError {
    let names: Vec<_> =
        headers.iter().filter(|header| !header.is_empty()).take(20).map(|header| quoted(header)).collect();
    let message = format!("{file}: no column is headed as the {}. Its headers are {}.", field.label, names.join(", "));
    FileError::asking(Setting::Column, [format!("{}=HEADER", field.name)], message)
}
