//! A user's answers about some sources, kept for the next file that has the same headers.

use std::collections::BTreeMap;

use roundlot::Keyword;
use roundlot::text::quoted;
use serde::{Deserialize, Serialize};

use super::{FileAnswer, Group, Setting, Settings, Topic};
use crate::layout::Field;
use crate::limits::LAYOUT_BYTES;

const VERSION: u64 = 1;

/// A stored format: later releases must read it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedLayout {
    roundlot_layout: u64,
    sources: Vec<SavedSource>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SavedSource {
    table: String,
    headers: Vec<String>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    columns: BTreeMap<Field, String>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    words: BTreeMap<Field, BTreeMap<String, String>>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    settings: BTreeMap<Setting, String>,
}

impl Default for SavedLayout {
    fn default() -> Self {
        Self { roundlot_layout: VERSION, sources: Vec::new() }
    }
}

impl SavedLayout {
    /// The error names it.
    pub fn read(name: &str, text: &str) -> Result<Self, String> {
        Self::parse(text.trim_start_matches('\u{feff}')).map_err(|why| format!("{name} was not applied: {why}."))
    }

    fn parse(text: &str) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Versioned {
            roundlot_layout: u64,
        }

        if text.len() > LAYOUT_BYTES {
            return Err(format!("it is over the limit of {} MB for a layout", LAYOUT_BYTES >> 20));
        }
        let damaged = |error| format!("it is damaged, or is not a saved layout ({error})");
        if serde_json::from_str::<Versioned>(text).map_err(damaged)?.roundlot_layout != VERSION {
            return Err("it was saved by a later release of Roundlot".into());
        }
        let layout: Self = serde_json::from_str(text).map_err(damaged)?;
        let fault = layout.sources.iter().find_map(SavedSource::fault);
        fault.map_or(Ok(layout), |text| Err(format!("it is damaged at {}", quoted(&text))))
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    pub fn is_empty(&self) -> bool {
        self.sources.is_empty()
    }

    /// Replaces what it had for these headers. A symbol is about one file, and is never kept.
    pub fn keep(&mut self, table: &str, headers: &[String], answers: &[FileAnswer]) {
        let mut source = SavedSource { table: table.into(), headers: headers.into(), ..SavedSource::default() };
        for FileAnswer { topic, value, .. } in answers.iter().cloned() {
            match topic {
                Topic::Column(field) => source.columns.extend(Field::named(&field).map(|field| (field, value))),
                Topic::Word(field, word) => _ = source.words.entry(field).or_default().insert(word, value),
                Topic::Setting(it) => source.settings.extend((it.group() == Group::Reading).then_some((it, value))),
            }
        }
        self.sources.retain(|known| !known.is_of(table, headers));
        let has_answers = source.answers("").next().is_some();
        self.sources.extend(has_answers.then_some(source));
    }

    /// Takes in another's sources, which win.
    pub fn merge(&mut self, other: &Self) {
        for source in &other.sources {
            self.keep(&source.table, &source.headers, &source.answers("").collect::<Vec<_>>());
        }
    }

    /// `None` if it has nothing for these headers.
    pub(crate) fn answers(&self, table: &str, headers: &[String], scope: &str) -> Option<Vec<FileAnswer>> {
        Some(self.sources.iter().rfind(|source| source.is_of(table, headers))?.answers(scope).collect())
    }
}

impl SavedSource {
    /// A source may move its columns about, unless an answer goes by place.
    fn is_of(&self, table: &str, headers: &[String]) -> bool {
        fn sorted(names: &[String]) -> Vec<&String> {
            let mut names: Vec<_> = names.iter().collect();
            names.sort_unstable();
            names
        }

        let goes_by_place = self.columns.values().any(|header| header.starts_with('#'));
        // Either book may come from the same source.
        let is_a_book = |table: &str| ["orders", "after"].contains(&table);
        (self.table == table || is_a_book(&self.table) && is_a_book(table))
            && self.headers.len() == headers.len()
            && if goes_by_place { self.headers == headers } else { sorted(&self.headers) == sorted(headers) }
    }

    fn answers(&self, scope: &str) -> impl Iterator<Item = FileAnswer> {
        let columns = self.columns.iter().map(|(field, header)| (Topic::column(field), header));
        let words = self.words.iter().flat_map(|(&field, words)| {
            words.iter().map(move |(word, meaning)| (Topic::Word(field, word.clone()), meaning))
        });
        let settings = self.settings.iter().map(|(&setting, value)| (Topic::Setting(setting), value));
        columns.chain(words).chain(settings).map(move |(topic, value)| topic.answered(scope, value))
    }

    /// The first value that no release could have saved.
    fn fault(&self) -> Option<String> {
        let is_a_column = |header: &String| {
            let place = header.strip_prefix('#').and_then(|place| place.parse::<usize>().ok());
            header.is_empty()
                || self.headers.contains(header)
                || place.is_some_and(|place| (1..=self.headers.len()).contains(&place))
        };
        let is_sound = |&(&it, text): &(&Setting, &String)| {
            it.group() == Group::Reading && Settings::default().set(it, text).is_ok()
        };
        let setting = || self.settings.iter().find(|it| !is_sound(it)).map(|(it, text)| format!("{it}: {text}"));
        self.columns.values().find(|header| !is_a_column(header)).cloned().or_else(setting)
    }
}
