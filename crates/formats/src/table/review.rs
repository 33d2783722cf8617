//! A second look at the columns once they are chosen: what was misnamed, or given in another unit.

use std::collections::BTreeSet;

use roundlot::text::{one_of, quoted};

use super::header::{Header, named};
use crate::cell::is_among;
use crate::container::COUNT_MARK;
use crate::layout::{CellKind, Schema, words};
use crate::report::{FileError, Mapping, Report};
use crate::settings::{FileAnswer, Setting, Settings, Topic};

impl Mapping {
    /// The headers that no field was taken from, for a person.
    pub fn unused_in_words(&self) -> Option<String> {
        const MOST: usize = 30;
        let listed = self.unused().take(MOST).map(String::as_str).collect::<Vec<_>>().join(", ");
        match self.unused().count() {
            0 => None,
            1..=MOST => Some(listed),
            count => Some(format!("{listed} and {} more", count - MOST)),
        }
    }

    fn unused(&self) -> impl Iterator<Item = &String> {
        let is_used = |place| self.columns.iter().any(|column| column.place == Some(place));
        self.headers
            .iter()
            .enumerate()
            .filter(move |(place, header)| !header.is_empty() && !header.ends_with(COUNT_MARK) && !is_used(*place))
            .map(|(_, header)| header)
    }
}

const OTHER_CURRENCIES: &[&str] =
    &["cents", "cent", "c", "pence", "gbp", "gbx", "eur", "cad", "percent", "e4", "x10000"];
const MULTIPLES: &[&str] = &["000", "000s", "thousands", "k", "lots", "hundreds", "100s"];
const OTHER_ZONES: &[&str] = &[
    "ct", "cst", "cdt", "central", "chicago", "mt", "mst", "mdt", "mountain", "pt", "pst", "pdt", "pacific", "london",
    "bst", "cet", "cest", "ist", "jst", "hkt", "sgt", "aest",
];

/// Refuses a header whose unit would change its figures.
pub fn check_units(header: &Header, schema: &Schema, settings: &Settings) -> Result<(), FileError> {
    for (field, place) in header.columns() {
        let name = &header.names[place];
        let says = |units| name.split(|c: char| !c.is_alphanumeric()).skip(1).any(|word| is_among(word, units));
        let wanted = match field.kind() {
            CellKind::Money if name.contains(['%', '¢', '£', '€']) || says(OTHER_CURRENCIES) => "dollars",
            CellKind::Shares if says(MULTIPLES) => "single shares",
            CellKind::Moment if settings.zone.is_none() && says(OTHER_ZONES) => {
                "US Eastern or UTC, or with an offset on each time"
            }
            _ => continue,
        };
        let what = if field.kind() == CellKind::Moment { "zone" } else { "unit" };
        let file = &header.part.source.name;
        let label = schema.label(field);
        return Err(FileError::new(format!(
            "{file}: {} is in another {what}. Use the {label} in {wanted}.",
            quoted(name)
        )));
    }
    Ok(())
}

/// Refuses a meaning that the field does not have.
pub fn check_words(answers: &[FileAnswer], schema: &Schema, file: &str) -> Result<(), FileError> {
    for FileAnswer { topic, value, scope } in answers {
        let Topic::Word(field, word) = topic else { continue };
        let meanings = words::meanings(schema, *field);
        // A word for every file may be meant for the orders' type, and not the actions'.
        let mut others = (schema.beside)().into_iter().filter(|_| scope.is_none());
        let is_known = |schema: &Schema| words::meaning(schema, *field, value).is_some();
        if !meanings.is_empty() && !is_known(schema) && !others.any(is_known) {
            let (word, value) = (quoted(word), quoted(value));
            return Err(FileError::new(format!("{file}: {word} cannot mean {value}. Use {}.", one_of(meanings))));
        }
    }
    Ok(())
}

impl Settings {
    /// Refuses an answer that settled nothing in any file, which would be dropped without a word.
    pub(crate) fn check_used(&self, Report { mappings, .. }: &Report) -> Result<(), FileError> {
        let for_all =
            self.sheet.clone().map(|value| FileAnswer { scope: None, topic: Topic::Setting(Setting::Sheet), value });
        for answer @ FileAnswer { scope, topic, value } in self.answers.iter().chain(&for_all) {
            let in_scope = || mappings.iter().filter(|it| answer.covers([&it.table, &it.file, &it.scope]));
            let with = |field: &str| {
                in_scope().filter(|it| it.columns.iter().any(|column| column.field == field)).collect::<Vec<_>>()
            };
            let message = match topic {
                _ if in_scope().next().is_none() => {
                    let files = one_of(mappings.iter().map(|it| &it.scope));
                    format!("no file is named {}. Use {files}.", quoted(scope.as_deref().unwrap_or_default()))
                }
                Topic::Setting(Setting::Sheet)
                    if !in_scope().flat_map(|it| &it.sheets).any(|it| it.eq_ignore_ascii_case(value)) =>
                {
                    format!("no file has a sheet named {} with the columns needed.", quoted(value))
                }
                Topic::Word(field, _) if !field.holds_words() || with(&field.to_string()).is_empty() => {
                    format!("no word can be taught for {field} in these files.")
                }
                Topic::Column(field) if with(field).is_empty() => {
                    let known: BTreeSet<_> = in_scope().flat_map(|it| &it.columns).map(|it| &it.field).collect();
                    format!("{} is not a field of these files. Use {}.", quoted(field), one_of(known))
                }
                Topic::Column(field) if with(field).iter().all(|it| named(value, &it.headers).is_none()) => {
                    format!("no file has a column headed {} to take {field} from.", quoted(value))
                }
                _ => continue,
            };
            return Err(FileError::new(message));
        }
        Ok(())
    }
}
