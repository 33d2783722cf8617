//! Layouts say what a table's columns and words stand for.
//!
//! A [`Schema`] is a kind of table, with the headers that most files use. A [`Layout`] is one broker's or vendor's way
//! of writing it. To add one, declare it in `brokers.rs`, `vendors.rs` or `feeds.rs`, and list it at that file's top.

mod brokers;
mod feeds;
mod field;
mod row;
pub mod schemas;
mod vendors;
pub mod words;

use roundlot::Keyword;
use roundlot::parse::squeezed;

pub use self::field::{CellKind, Field};
pub use self::row::Row;
use crate::cell::is_among;
use crate::container::Record;

/// One kind of table.
pub struct Schema {
    /// As in `--column orders.size=Qty`.
    pub name: &'static str,
    pub order_of_rows: RowOrder,
    pub columns: &'static [Headers],
    /// The file must have a column for some field of each group.
    pub needs: &'static [&'static [Field]],
    /// Labels that differ here from the field's own.
    pub labels: &'static [(Field, &'static str)],
    /// Parts of a header which suggest that an unused column could change what a row means.
    pub telling_headers: &'static [&'static str],
    /// What is taken to be so if the file has none of these fields.
    pub assumed: &'static [(&'static [Field], &'static str)],
    /// The tables that are given beside it, and so may be given in its place.
    pub beside: fn() -> Vec<&'static Schema>,
    pub layouts: &'static [&'static Layout],
}

/// Where a table's rows come from, which says how far the first can speak for the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowOrder {
    /// By a program, on a 24-hour clock.
    Logged,
    /// Exported or typed, in one go.
    Listed,
    /// From here and there, so the last line may be the first with a date in slashes.
    Gathered,
}

/// The usual headers of one field. Case, spaces and punctuation make no difference.
#[derive(PartialEq, Eq)]
pub struct Headers {
    pub field: Field,
    /// The best rank that a file has wins, and a tie within it is asked about. Each has commas between its headers.
    ranks: &'static [&'static str],
    /// Parts of an unused header that are worth a warning, if the field has no column.
    pub hints: &'static [&'static str],
}

impl Field {
    const fn headed(self, ranks: &'static [&'static str]) -> Headers {
        Headers { field: self, ranks, hints: &[] }
    }
}

impl Headers {
    const fn hinted_by(self, hints: &'static [&'static str]) -> Self {
        Self { hints, ..self }
    }

    /// Whether one of these is part of the header with this [`key`].
    pub fn resemble(&self, key: &str) -> bool {
        let usual = self.ranks.iter().flat_map(|rank| rank.split(',')).map(self::key);
        usual.filter(|usual| usual.len() > 2).any(|usual| key.contains(&usual))
    }

    /// The rank of the header with this [`key`], from 0 for the best, if it is one of these.
    pub fn rank(&self, key: &str) -> Option<usize> {
        self.ranks.iter().position(|rank| rank.split(',').any(|header| is_key_of(key, header)))
    }
}

/// How one source writes a table. Whatever it does not say is matched as in any other file.
pub struct Layout {
    /// Follows "Read as".
    pub name: &'static str,
    /// A table that has all the headers of any one set is taken for this source's.
    pub recognised_by: &'static [&'static [&'static str]],
    /// A field takes the first of its entries that the file has. Two fields may share a column.
    pub columns: &'static [(Field, Column)],
    /// Headers that change nothing, however they look.
    pub harmless: &'static [&'static str],
    /// The source's words in a field, with the usual word for them.
    pub words: &'static [(Field, &'static [&'static str], &'static str)],
    pub quirks: &'static [Quirk],
    /// For what a list of words cannot say.
    pub rewrite: Option<fn(&mut Row)>,
    /// Given the next record, takes it into the row if it only continues it, and says whether it did.
    pub continuation: Option<fn(&mut Row, &Record) -> bool>,
}

#[derive(Clone, Copy)]
pub enum Column {
    Headed(&'static str),
    /// The column to the right of this header, which has none of its own.
    After(&'static str),
    /// None, whatever the headers suggest.
    Absent,
}

/// Where a layout or the user says that a field is in one file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    At(usize),
    Nowhere,
}

impl Placement {
    pub const fn place(self) -> Option<usize> {
        if let Self::At(place) = self { Some(place) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quirk {
    /// The file is a statement, so its other sections are expected.
    Sections,
    /// A ratio that is one number counts new shares for each old one.
    RatioIsNewPerOld,
    /// There is a row for every day, with 0 or 1 where nothing happened.
    DailyHistory,
    /// Dividends have been divided by later splits, and so are not as paid.
    RestatedDividends,
    /// A spin-off is listed as a split, with the ratio that adjusts the price history.
    SpinOffsAsSplits,
    /// A quote is one venue's, where the file names venues.
    VenueQuotes,
    /// A time of digits alone is `HHMMSS` and a fraction.
    PackedClock,
    /// An order with no time in force is for the day.
    DayUnlessStated,
}

impl Layout {
    /// Any other file, and the start of every declaration.
    pub const GENERAL: Self = Self {
        name: "",
        recognised_by: &[],
        columns: &[],
        harmless: &[],
        words: &[],
        quirks: &[],
        rewrite: None,
        continuation: None,
    };

    pub const fn is_general(&self) -> bool {
        self.name.is_empty()
    }

    pub fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }

    pub fn is_harmless(&self, key: &str) -> bool {
        self.harmless.iter().any(|header| is_key_of(key, header))
    }

    /// `None` if the layout has nothing to say of the field in this file.
    pub fn place(&self, field: Field, keys: &[String]) -> Option<Placement> {
        let find = |header| keys.iter().position(|key| is_key_of(key, header));
        self.columns.iter().filter(|(known, _)| *known == field).find_map(|(_, column)| match *column {
            Column::Headed(header) => find(header).map(Placement::At),
            Column::After(header) => {
                find(header).map(|place| place + 1).filter(|&place| place < keys.len()).map(Placement::At)
            }
            Column::Absent => Some(Placement::Nowhere),
        })
    }

    /// The usual word for one of this source's.
    pub fn usual_word(&self, field: Field, word: &str) -> Option<&'static str> {
        let is_it = |&&(known, own, _): &&(Field, &[&str], &str)| known == field && is_among(word, own);
        self.words.iter().find(is_it).map(|&(.., usual)| usual)
    }
}

impl Schema {
    pub fn recognise(&self, keys: &[String]) -> &'static Layout {
        let has_all = |set: &&[&str]| set.iter().all(|header| keys.iter().any(|key| is_key_of(key, header)));
        let found = self.layouts.iter().find(|layout| layout.recognised_by.iter().any(has_all));
        found.copied().unwrap_or(&Layout::GENERAL)
    }

    pub fn fields(&self) -> impl Iterator<Item = Field> {
        self.columns.iter().map(|headers| headers.field)
    }

    pub fn has(&self, field: Field) -> bool {
        self.fields().any(|known| known == field)
    }

    pub fn is_of_orders(&self) -> bool {
        self.has(Field::TimeInForce)
    }

    pub fn label(&self, field: Field) -> &'static str {
        self.labels.iter().find(|(known, _)| *known == field).map_or(field.label(), |&(_, label)| label)
    }
}

/// A header without case, punctuation, a number before it or a unit after: `7. Limit Price (USD)` is `limitprice`.
pub fn key(header: &str) -> String {
    let numbered = header.split_once(". ").filter(|(number, _)| number.parse::<u8>().is_ok());
    let header = numbered.map_or(header, |(_, rest)| rest);
    let header = header.strip_prefix("Gmt ").unwrap_or(header);
    let bare = header.split(['(', '[']).next().filter(|bare| !bare.trim().is_empty()).unwrap_or(header);
    let key: String = squeezed(bare).map(char::from).collect();
    let without_offset = key.trim_end_matches(|c: char| c.is_ascii_digit());
    let without_unit = ["utc", "gmt"].iter().find_map(|zone| without_offset.strip_suffix(zone));
    without_unit.or(key.strip_suffix("usd")).filter(|rest| !rest.is_empty()).unwrap_or(&key).into()
}

pub fn is_key_of(key: &str, header: &str) -> bool {
    squeezed(header).eq(key.bytes())
}

/// The name of the field that a pasted heading stands for, and the heading's rank, from 0 for the best.
///
/// It must be the whole heading, since nothing checks a unit or a zone in what is pasted.
pub fn field_headed(usual: &[Headers], heading: &str) -> Option<(&'static str, usize)> {
    let key = String::from_utf8(squeezed(heading).collect()).ok()?;
    usual.iter().find_map(|headers| Some((headers.field.name(), headers.rank(&key)?)))
}
