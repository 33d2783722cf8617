//! A second look at the columns once they are chosen: what was left unused, misnamed, or given in another unit.

use roundlot::text::{one_of, quoted};

use super::columns::{CellKind, Layout, key, named};
use crate::cells::is_among;
use crate::report::{FileError, Mapping, Report};
use crate::settings::Settings;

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

    /// Refuses a header whose unit would change its figures, and warns of an unused one that might hold a field.
    pub(super) fn review(&self, layout: &Layout, settings: &Settings, report: &mut Report) -> Option<FileError> {
        let mut refusal = None;
        for (field, column) in layout.fields.iter().zip(&self.columns) {
            let Some(header) = column.place.map(|place| &self.headers[place]) else {
                let hints =
                    || field.headers.split_once('?').into_iter().flat_map(|(_, hints)| hints.split_whitespace());
                for header in self.unused().filter(|header| hints().any(|hint| key(header).contains(hint))) {
                    let file = &self.file;
                    let name = field.name;
                    let label = field.label;
                    report.warn(format!(
                        "{file}: {} was not used. If it holds the {label}, choose it as the column for {name}.",
                        quoted(header)
                    ));
                }
                continue;
            };
            let mut words = header.split(|c: char| !c.is_alphanumeric()).skip(1);
            let (foreign, advice) = match field.kind {
                CellKind::Money => (
                    header.contains(['%', '¢', '£', '€'])
                        || words.any(|word| is_among(word, "cents cent c pence gbp gbx eur cad percent")),
                    "dollars",
                ),
                CellKind::Shares => {
                    (words.any(|word| is_among(word, "000 000s thousands k lots hundreds 100s")), "single shares")
                }
                CellKind::Day => (
                    settings.zone.is_none() && words.any(|word| is_among(word, OTHER_ZONES)),
                    "US Eastern or UTC, or with an offset on each time",
                ),
                CellKind::Text | CellKind::Ratio => (false, ""),
            };
            refusal = refusal.or(foreign.then(|| {
                FileError::new(format!(
                    "{}: {} is in another unit. Give the {} in {advice}.",
                    self.file,
                    quoted(header),
                    field.label
                ))
            }));
        }
        refusal
    }
}

const OTHER_ZONES: &str =
    "ct cst cdt central chicago mt mst mdt mountain pt pst pdt pacific london bst cet cest ist jst hkt sgt aest";

impl Settings {
    /// Refuses a `--column` or `--sheet` that settled nothing in any file, since it would otherwise be dropped without a word.
    pub(crate) fn check_used(&self, mappings: &[Mapping]) -> Result<(), FileError> {
        let mut sheets = mappings.iter().filter_map(|mapping| mapping.sheet.as_ref());
        if let Some(name) = self.sheet.as_ref().filter(|name| !sheets.any(|sheet| sheet.eq_ignore_ascii_case(name))) {
            return Err(FileError::new(format!("no file has a sheet named {} with the columns needed.", quoted(name))));
        }
        for (target, wanted) in &self.columns {
            let (scope, name) =
                target.rsplit_once('.').map_or((None, target.as_str()), |(scope, name)| (Some(scope), name));
            let in_scope = || {
                mappings
                    .iter()
                    .filter(|mapping| scope.is_none_or(|scope| scope == mapping.table || scope == mapping.file))
            };
            let mut with_field =
                in_scope().filter(|mapping| mapping.columns.iter().any(|column| column.field == name)).peekable();
            if with_field.peek().is_none() {
                let mut known: Vec<_> =
                    mappings.iter().flat_map(|mapping| &mapping.columns).map(|column| column.field.as_str()).collect();
                known.sort_unstable();
                known.dedup();
                return Err(FileError::new(format!(
                    "{} is not a field of these files. Use {}.",
                    quoted(target),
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
