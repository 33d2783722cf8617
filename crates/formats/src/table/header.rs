//! A line that may be a table's header, and which of its columns holds which field.

use roundlot::Keyword;
use roundlot::parse::squeezed;

use crate::cell::looks_like_data;
use crate::container::{COUNT_MARK, Format, Part, Record, nesting};
use crate::layout::{self, Field, Headers, Layout, Placement, Schema};
use crate::limits;
use crate::settings::{FileAnswer, Setting, Settings, Topic};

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
    /// How many fields it names itself. The page's answers, which go by place, say nothing for the line.
    pub fields_named: usize,
    /// The name of the saved layout that has these headers, and its answers.
    pub saved: Option<(String, Vec<FileAnswer>)>,
}

impl<'a> Header<'a> {
    pub fn of(record: &Record, index: usize, part: Part<'a>, schema: &Schema, settings: &Settings) -> Self {
        let names = record.cells().take(limits::COLUMNS).map(String::from).collect();
        let header = Self::new(names, Some(record.line), part, schema, settings);
        // A price of 40 or a size of 55 is also the number of a FIX tag.
        let is_data = !header.fits && header.fields_named < 3 && record.filled().any(looks_like_data);
        let fields_named = if is_data && part.format != Format::Json { 0 } else { header.fields_named };
        Self { records_before: index + 1, fields_named, ..header }
    }

    /// For a table whose first row is `record`.
    pub fn absent(record: &Record, index: usize, part: Part<'a>, schema: &Schema, settings: &Settings) -> Self {
        let names = (1..=record.len().min(limits::COLUMNS)).map(|place| format!("#{place}")).collect();
        Self { records_before: index, ..Self::new(names, None, part, schema, settings) }
    }

    /// Only a header that the user has named can bear on which line is the header.
    fn new(names: Vec<String>, line: Option<u64>, part: Part<'a>, schema: &Schema, settings: &Settings) -> Self {
        let file = &part.source.name;
        let key = |name: &String| {
            if line.is_none() || name.ends_with(COUNT_MARK) { String::new() } else { layout::key(name) }
        };
        let saved = settings
            .layouts
            .iter()
            .rev()
            .find_map(|(name, layout)| Some((name.clone(), layout.answers(schema.name, &names, file)?)));
        let mut header = Self {
            part,
            layout: &Layout::GENERAL,
            title: None,
            line,
            records_before: 0,
            keys: names.iter().map(key).collect(),
            names,
            candidates: Vec::new(),
            chosen: Vec::new(),
            fits: false,
            fields_named: 0,
            saved,
        };
        let names_one = |it: &&FileAnswer| !it.value.is_empty() && !it.value.starts_with('#');
        let answers = settings.answers.iter().filter(|it| it.covers([schema.name, file, file])).filter(names_one);
        header.place_fields(schema, &answers.cloned().collect::<Vec<_>>());
        header
    }

    /// The user's choice comes first, then the layout's, then the usual headers.
    pub fn place_fields(&mut self, schema: &Schema, answers: &[FileAnswer]) {
        let layout = schema.recognise(&self.keys);
        let choices: Vec<_> = schema.fields().map(|field| self.chosen_for(field, answers)).collect();
        let fixed = schema.fields().zip(&choices).map(|(field, choice)| choice.or(layout.place(field, &self.keys)));
        let fixed: Vec<_> = fixed.collect();
        let is_free =
            |&place: &usize| !fixed.contains(&Some(Placement::At(place))) && !layout.is_harmless(&self.keys[place]);
        let ends: Vec<_> = (0..self.names.len()).map(|place| self.ends_of_path(place)).collect();
        let usual = |headers: &Headers| {
            let rank = |place: usize| {
                let mut keys = [&self.keys[place]].into_iter().chain(&ends[place]).enumerate();
                keys.find_map(|(depth, key)| Some(((depth, headers.rank(key)?), place)))
            };
            let ranked: Vec<_> = (0..self.keys.len()).filter_map(rank).filter(|(_, place)| is_free(place)).collect();
            let best = ranked.iter().map(|&(rank, _)| rank).min();
            ranked.into_iter().filter(|&(rank, _)| Some(rank) == best).map(|(_, place)| place).collect()
        };
        let places = |(headers, fixed): (&Headers, &Option<Placement>)| match *fixed {
            Some(Placement::At(place)) => (headers.field, vec![place]),
            Some(Placement::Nowhere) => (headers.field, Vec::new()),
            None => (headers.field, usual(headers)),
        };
        self.candidates = schema.columns.iter().zip(&fixed).map(places).collect();
        self.chosen = schema.fields().zip(&choices).filter_map(|(field, choice)| choice.map(|_| field)).collect();
        self.layout = layout;
        let is_own = |&place: &usize| self.lender(place).is_none();
        self.fields_named = self.candidates.iter().filter(|(_, places)| places.iter().any(is_own)).count();
        self.fits = self.missing(schema).count() == 0;
    }

    fn chosen_for(&self, field: Field, answers: &[FileAnswer]) -> Option<Placement> {
        let is_about = |it: &&FileAnswer| matches!(&it.topic, Topic::Column(name) if name == field.name());
        answers.iter().rev().filter(is_about).find_map(|answer| named(&answer.value, &self.names))
    }

    /// In JSON, `legs.instrument.symbol` also goes by `instrument.symbol` and by `symbol`.
    fn ends_of_path(&self, place: usize) -> Vec<String> {
        let name = &self.names[place];
        if self.part.format != Format::Json || self.is_beside_the_row(place) {
            return Vec::new();
        }
        name.match_indices('.').map(|(dot, _)| layout::key(&name[dot + 1..])).collect()
    }

    /// Whether it is the count that the JSON reader adds for an inner list.
    pub fn is_count(&self, place: usize) -> bool {
        self.part.format == Format::Json && self.names[place].ends_with(COUNT_MARK)
    }

    /// Whether it is part of a JSON row that says nothing of the row itself.
    pub fn is_beside_the_row(&self, place: usize) -> bool {
        let name = &self.names[place];
        let is_about_another = name.rsplit_once('.').is_some_and(|(path, _)| nesting::is_about_another(path));
        self.is_count(place) || self.part.format == Format::Json && is_about_another
    }

    /// The column that counts the inner list which this column is taken from, if it is from one.
    pub fn lender(&self, place: usize) -> Option<usize> {
        let name = &self.names[place];
        let mut paths = name.match_indices('.').filter(|_| self.part.format == Format::Json);
        paths.find_map(|(dot, _)| self.names.iter().position(|it| it.strip_suffix(COUNT_MARK) == Some(&name[..dot])))
    }

    pub fn places(&self, field: Field) -> &[usize] {
        self.candidates.iter().find(|(known, _)| *known == field).map_or(&[], |(_, places)| places)
    }

    pub fn set_places(&mut self, field: Field, places: Vec<usize>) {
        if let Some((_, known)) = self.candidates.iter_mut().find(|(known, _)| *known == field) {
            *known = places;
        }
    }

    /// Whether no field has it or may have it.
    pub fn is_spare(&self, place: usize) -> bool {
        self.candidates.iter().all(|(_, places)| !places.contains(&place))
    }

    /// Whether the field has no column, and neither the user nor the layout has said so.
    pub fn lacks(&self, field: Field) -> bool {
        self.candidates.iter().any(|(known, places)| *known == field && places.is_empty()) && !self.is_fixed(field)
    }

    pub fn is_fixed(&self, field: Field) -> bool {
        self.chosen.contains(&field) || self.layout.place(field, &self.keys).is_some()
    }

    /// As an answer names it: by its header, unless that is blank or repeated.
    pub fn reference_to(&self, place: usize) -> String {
        let name = &self.names[place];
        let is_plain =
            named(name, &self.names) == Some(Placement::At(place)) && !self.names[place + 1..].contains(name);
        if is_plain { name.clone() } else { format!("#{}", place + 1) }
    }

    /// The sheet, section or list that a saved layout has for these headers.
    pub fn saved_sheet(&self) -> Option<&str> {
        let answer = self.saved.as_ref()?.1.iter().find(|it| it.topic == Topic::Setting(Setting::Sheet));
        answer.map(|it| it.value.as_str())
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
        (self.saved.is_some(), self.fits, !self.layout.is_general(), self.fields_named, filled)
    }

    /// Its section's title, or else its sheet's or list's name.
    pub fn label(&self) -> Option<&str> {
        self.title.as_deref().filter(|_| self.part.name().is_none()).or(self.part.name())
    }

    /// The fields that the file cannot do without and has no column for.
    pub fn missing(&self, schema: &Schema) -> impl Iterator<Item = Field> {
        let is_found = |&field: &Field| !self.places(field).is_empty();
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

/// The column that a `--column` header names; `None` if this file has no such header.
pub fn named(wanted: &str, names: &[String]) -> Option<Placement> {
    if wanted.is_empty() {
        return Some(Placement::Nowhere);
    }
    if let Some(number) = wanted.strip_prefix('#').and_then(|number| number.parse::<usize>().ok()) {
        return number.checked_sub(1).filter(|&place| place < names.len()).map(Placement::At);
    }
    let loosely = || names.iter().position(|name| !name.is_empty() && squeezed(name).eq(squeezed(wanted)));
    // A JSON wrapper's own keys are no part of a header.
    let by_its_end =
        || wanted.match_indices('.').find_map(|(dot, _)| names.iter().position(|it| *it == wanted[dot + 1..]));
    names.iter().position(|name| name == wanted).or_else(loosely).or_else(by_its_end).map(Placement::At)
}
