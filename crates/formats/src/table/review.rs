//! A second look at the columns once they are chosen: what was misnamed, or given in another unit.

use roundlot::text::{one_of, quoted};

use super::header::{Header, named};
use crate::cell::is_among;
use crate::layout::{CellKind, Schema};
use crate::report::{FileError, Mapping};
use crate::settings::{ColumnChoice, Settings};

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
            .filter(move |(place, header)| !header.is_empty() && !is_used(*place))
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
            "{file}: {} is in another {what}. Give the {label} in {wanted}.",
            quoted(name)
        )));
    }
    Ok(())
}

impl Settings {
    /// Refuses a `--column` or `--sheet` that settled nothing in any file, which would be dropped without a word.
    pub(crate) fn check_used(&self, mappings: &[Mapping]) -> Result<(), FileError> {
        let mut sheets = mappings.iter().flat_map(|mapping| &mapping.sheets);
        if let Some(name) = self.sheet.as_ref().filter(|name| !sheets.any(|sheet| sheet.eq_ignore_ascii_case(name))) {
            return Err(FileError::new(format!("no file has a sheet named {} with the columns needed.", quoted(name))));
        }
        for ColumnChoice { target, header: wanted } in &self.columns {
            let in_scope = || mappings.iter().filter(|mapping| target.covers(&mapping.table, &mapping.file));
            let mut with_field = in_scope()
                .filter(|mapping| mapping.columns.iter().any(|column| column.field == target.field))
                .peekable();
            if with_field.peek().is_none() {
                let mut known: Vec<_> =
                    mappings.iter().flat_map(|mapping| &mapping.columns).map(|column| column.field.as_str()).collect();
                known.sort_unstable();
                known.dedup();
                return Err(FileError::new(format!(
                    "{} is not a field of these files. Use {}.",
                    quoted(&target.to_string()),
                    one_of(known)
                )));
            }
            if !with_field.any(|mapping| named(wanted, &mapping.headers).is_some()) {
                return Err(FileError::new(format!(
                    "no file has a column headed {} to take {target} from.",
                    quoted(wanted)
                )));
            }
        }
        Ok(())
    }
}
