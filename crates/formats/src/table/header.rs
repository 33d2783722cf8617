//! A line that may be a table's header, and which of its columns holds which field.

use roundlot::Keyword;
use roundlot::parse::squeezed;

use crate::cell::looks_like_data;
use crate::container::{Part, Record};
use crate::layout::{self, Field, Headers, Layout, Placement, Schema};
use crate::limits;
use crate::settings::{ColumnChoice, Settings};

#[derive(Clone)]
pub struct Header<'a> {
    pub part: Part<'a>,
    pub layout: &'static Layout,
    /// The line above it, in a file of several sections.
    pub title: Option<String>,
    /// `None` if the file has no header, and the columns are named `#1`, `#2` and so on.
    pub line: Option<u64>,
    /// How many records come before the first row.
    pub records_before: usize,
    pub names: Vec<String>,
    pub keys: Vec<String>,
    /// For each of the schema's fields, the columns that could hold it.
    pub candidates: Vec<(Field, Vec<usize>)>,
    /// The fields whose column the user chose.
    pub chosen: Vec<Field>,
    /// Whether it has every column that the schema needs.
    pub fits: bool,
    /// How many fields it names. One that the user chose by its place says nothing for the line.
    pub fields_named: usize,
}

impl<'a> Header<'a> {
    pub fn of(record: &Record, index: usize, part: Part<'a>, schema: &Schema, settings: &Settings) -> Self {
        let names: Vec<_> = record.cells().take(limits::COLUMNS).map(String::from).collect();
        let keys = names.iter().map(|name| layout::key(name)).collect();
        Self {
            line: Some(record.line),
            records_before: index + 1,
            ..Self::matched(names, keys, part, schema, settings)
        }
    }

    /// For a table whose first row is `record`.
    pub fn absent(record: &Record, index: usize, part: Part<'a>, schema: &Schema, settings: &Settings) -> Self {
        let width = record.len().min(limits::COLUMNS);
        let names = (1..=width).map(|place| format!("#{place}")).collect();
        Self { records_before: index, ..Self::matched(names, vec![String::new(); width], part, schema, settings) }
    }

    /// The user's choice comes first, then the layout's, then the usual headers.
    fn matched(names: Vec<String>, keys: Vec<String>, part: Part<'a>, schema: &Schema, settings: &Settings) -> Self {
        let layout = schema.recognise(&keys);
        let choice = |field| users_choice(field, schema, &part.source.name, &names, settings);
        let choices: Vec<_> = schema.fields().map(choice).collect();
        let fixed =
            |(field, choice): (Field, &Option<Choice>)| choice.map(|it| it.placement).or(layout.place(field, &keys));
        let fixed: Vec<_> = schema.fields().zip(&choices).map(fixed).collect();
        let usual = |headers: &Headers| {
            let is_free =
                |&place: &usize| !fixed.contains(&Some(Placement::At(place))) && !layout.is_harmless(&keys[place]);
            let ranked = (0..keys.len()).filter_map(|place| Some((headers.rank(&keys[place])?, place)));
            let ranked: Vec<_> = ranked.filter(|(_, place)| is_free(place)).collect();
            let best = ranked.iter().map(|&(rank, _)| rank).min();
            ranked.into_iter().filter(|&(rank, _)| Some(rank) == best).map(|(_, place)| place).collect()
        };
        let places = |(headers, fixed): (&Headers, &Option<Placement>)| match *fixed {
            Some(Placement::At(place)) => (headers.field, vec![place]),
            Some(Placement::Nowhere) => (headers.field, Vec::new()),
            None => (headers.field, usual(headers)),
        };
        let candidates: Vec<_> = schema.columns.iter().zip(&fixed).map(places).collect();
        let found = candidates.iter().filter(|(_, places)| !places.is_empty()).count();
        let by_place = choices.iter().flatten().filter(|choice| choice.is_by_place).count();
        let chosen = schema.fields().zip(&choices).filter_map(|(field, choice)| choice.map(|_| field)).collect();
        let mut header = Self {
            part,
            layout,
            title: None,
            line: None,
            records_before: 0,
            names,
            keys,
            candidates,
            chosen,
            fits: false,
            fields_named: found - by_place,
        };
        header.fits = header.missing(schema).count() == 0;
        header
    }

    pub fn is_absent(&self) -> bool {
        self.line.is_none()
    }

    /// No title names three fields and all that are needed.
    pub fn plainly_fits(&self) -> bool {
        self.fits && (self.fields_named >= 3 || !self.layout.is_general())
    }

    /// Higher for a likelier header.
    pub fn score(&self) -> impl Ord + use<> {
        let filled = self.names.iter().filter(|name| !name.is_empty()).count();
        (self.fits, !self.layout.is_general(), self.fields_named, filled)
    }

    /// Its section's title, or else its sheet's or list's name.
    pub fn label(&self) -> Option<&str> {
        self.title.as_deref().filter(|_| self.part.name().is_none()).or(self.part.name())
    }

    /// The fields that the file cannot do without and has no column for.
    pub fn missing(&self, schema: &Schema) -> impl Iterator<Item = Field> {
        let is_found =
            |field: &Field| self.candidates.iter().any(|(known, places)| known == field && !places.is_empty());
        schema.needs.iter().filter(move |group| !group.iter().any(is_found)).map(|group| group[0])
    }

    /// The fields that have one column and no doubt about it.
    pub fn columns(&self) -> Vec<(Field, usize)> {
        let certain = self.candidates.iter().filter(|(_, places)| places.len() == 1);
        certain.map(|(field, places)| (*field, places[0])).collect()
    }
}

/// Two cells or more, and no figure among them.
pub fn looks_like_a_header(record: &Record) -> bool {
    record.filled().nth(1).is_some() && !record.filled().any(looks_like_data)
}

/// One cell of words.
pub fn as_title(record: &Record) -> Option<&str> {
    record.filled().next().filter(|text| record.filled().nth(1).is_none() && !looks_like_data(text))
}

/// A title such as "Filled Orders" or "Positions", under which no order is open.
pub fn is_closed_title(title: &str) -> bool {
    let says = |words: &[&str]| words.iter().any(|word| title.to_lowercase().contains(word));
    says(&["filled", "cancel", "executed", "execution", "expired", "rejected", "trade history", "position", "holding"])
        && !says(&["open order", "unfilled", "partial", "working", "till", "until", "til "])
}

#[derive(Clone, Copy)]
struct Choice {
    placement: Placement,
    is_by_place: bool,
}

/// The user's choice for a field in this file, if there is one. Unscoped, it passes over a file without that header.
fn users_choice(field: Field, schema: &Schema, file: &str, names: &[String], settings: &Settings) -> Option<Choice> {
    let applies = |it: &&ColumnChoice| it.target.field == field.name() && it.target.covers(schema.name, file);
    settings.columns.iter().rev().filter(applies).find_map(|ColumnChoice { header, .. }| {
        Some(Choice { placement: named(header, names)?, is_by_place: header.starts_with('#') })
    })
}

/// The column that a `--column` header names; `None` if this file has no such header.
pub fn named(wanted: &str, names: &[String]) -> Option<Placement> {
    if wanted.is_empty() {
        return Some(Placement::Nowhere);
    }
    if let Some(number) = wanted.strip_prefix('#').and_then(|number| number.parse::<usize>().ok()) {
        return number.checked_sub(1).filter(|&place| place < names.len()).map(Placement::At);
    }
    let loosely = || names.iter().position(|name| !name.is_empty() && squeezed(name).eq(squeezed(wanted)));
    names.iter().position(|name| name == wanted).or_else(loosely).map(Placement::At)
}
