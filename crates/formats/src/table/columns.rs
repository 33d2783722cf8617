//! Which column holds which field.

use roundlot::internal::parse::squeezed;
use roundlot::internal::{one_of, quoted};

use crate::cells::is_among;
use crate::report::{Column, Mapping, Report, Stuck};
use crate::settings::{Setting, Settings};

/// What a column holds, where that bears on how the whole file is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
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
    pub holds: Holds,
    /// Usual headers, squeezed, with `|` between ranks. The best rank in a file wins, and a tie within it is asked about.
    /// After `?` come parts of words that make an unused header worth a warning.
    pub headers: &'static str,
}

/// One kind of file.
#[derive(Debug)]
pub struct Layout {
    pub name: &'static str,
    pub fields: &'static [&'static Field],
    /// The file must have a column for some field of each group.
    pub needs: &'static [&'static [&'static Field]],
}

/// Declares fields, each as `CONSTANT = "name", "label", Holds, "headers";`.
macro_rules! fields {
    ($($constant:ident = $name:literal, $label:literal, $holds:ident, $headers:literal;)+) => {
        $(pub static $constant: $crate::table::Field =
            $crate::table::Field { name: $name, label: $label, holds: $crate::table::Holds::$holds, headers: $headers };)+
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
fn named(wanted: &str, headers: &[String]) -> Option<Option<usize>> {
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
    fn chosen(&self, field: &Field, file: &str, headers: &[String], settings: &Settings) -> Option<Option<usize>> {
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
    pub fn settle(&self, file: &str, headers: &[String], candidates: &[Vec<usize>]) -> (Vec<Column>, Option<Stuck>) {
        let fields = || self.fields.iter().zip(candidates);
        let columns = fields().map(|(field, places)| Column {
            field: field.name.into(),
            label: field.label.into(),
            place: places.first().copied().filter(|_| places.len() == 1),
        });
        let tie = fields().find(|(_, places)| places.len() > 1).map(|(field, places)| {
            let is_repeated =
                |place: usize| places.iter().any(|&other| other != place && headers[other] == headers[place]);
            let choice = |&place: &usize| {
                format!(
                    "{}={}",
                    field.name,
                    if is_repeated(place) { format!("#{}", place + 1) } else { headers[place].clone() }
                )
            };
            let names = one_of(places.iter().take(8).map(|&place| quoted(&headers[place])));
            Stuck::asking(
                Setting::Column,
                places.iter().take(8).map(choice),
                format!("{file}: the {} could be {names}.", field.label),
            )
        });
        (columns.collect(), tie.or_else(|| self.missing(candidates).map(|field| no_column(file, headers, field))))
    }
}

impl Mapping {
    pub fn unused(&self) -> impl Iterator<Item = &String> {
        let is_used = |place| self.columns.iter().any(|column| column.place == Some(place));
        self.headers
            .iter()
            .enumerate()
            .filter(move |(place, header)| !header.is_empty() && !is_used(*place))
            .map(|(_, header)| header)
    }

    /// Refuses a header whose unit would change its figures, and warns of an unused one that might hold a field.
    pub(super) fn review(&self, layout: &Layout, settings: &Settings, report: &mut Report) -> Option<Stuck> {
        let mut refusal = None;
        for (field, column) in layout.fields.iter().zip(&self.columns) {
            let Some(header) = column.place.map(|place| &self.headers[place]) else {
                let hints =
                    || field.headers.split_once('?').into_iter().flat_map(|(_, hints)| hints.split_whitespace());
                for header in self.unused().filter(|header| hints().any(|hint| key(header).contains(hint))) {
                    let (file, name, label) = (&self.file, field.name, field.label);
                    report.warn(format!(
                        "{file}: {} was not used. If it holds the {label}, choose it as the column for {name}.",
                        quoted(header)
                    ));
                }
                continue;
            };
            let mut words = header.split(|c: char| !c.is_alphanumeric()).skip(1);
            let (foreign, advice) = match field.holds {
                Holds::Money => (
                    header.contains(['%', '¢', '£', '€'])
                        || words.any(|word| is_among(word, "cents cent c pence gbp gbx eur cad percent")),
                    "dollars",
                ),
                Holds::Shares => {
                    (words.any(|word| is_among(word, "000 000s thousands k lots hundreds 100s")), "single shares")
                }
                Holds::Day => (
                    settings.zone.is_none() && words.any(|word| is_among(word, OTHER_ZONES)),
                    "US Eastern or UTC, or with an offset on each time",
                ),
                Holds::Text | Holds::Ratio => (false, ""),
            };
            refusal = refusal.or(foreign.then(|| {
                Stuck::new(format!(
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

pub fn no_column(file: &str, headers: &[String], field: &Field) -> Stuck {
    let names: Vec<_> =
        headers.iter().filter(|header| !header.is_empty()).take(20).map(|header| quoted(header)).collect();
    let message = format!("{file}: no column is headed as the {}. Its headers are {}.", field.label, names.join(", "));
    Stuck::asking(Setting::Column, [format!("{}=HEADER", field.name)], message)
}

impl Settings {
    /// Refuses a `--column` that settled nothing in any file, since it would otherwise be dropped without a word.
    pub(crate) fn check_columns(&self, mappings: &[Mapping]) -> Result<(), Stuck> {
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
                return Err(Stuck::new(format!(
                    "{} is not a field of these files. Use {}.",
                    quoted(target),
                    one_of(known)
                )));
            }
            if !with_field.any(|mapping| named(wanted, &mapping.headers).is_some()) {
                return Err(Stuck::new(format!(
                    "no file has a column headed {} to take {target} from.",
                    quoted(wanted)
                )));
            }
        }
        Ok(())
    }
}
