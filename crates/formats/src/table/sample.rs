//! What the first rows have in each column, and which fields that could be.

use std::io;

use roundlot::parse::{self, DayOrder};
use roundlot::text::quoted;

use super::header::Header;
use super::rows::{Next, Rows};
use crate::cell::moment::{self, Context};
use crate::cell::{is_among, is_blank_mark, number, phrase, symbol};
use crate::container::Record;
use crate::layout::{CellKind, Field, Schema, words};
use crate::settings::DecimalMark;

const ROWS: usize = 1000;
/// No field has more words than this, and a few show any other shape.
const MOST_VALUES: usize = 24;

#[derive(Clone, Default)]
pub struct Sample {
    pub rows: usize,
    pub columns: Vec<Values>,
}

#[derive(Clone, Default)]
pub struct Values {
    /// The first few, each with its count.
    pub distinct: Vec<(String, usize)>,
    pub filled: usize,
}

impl Sample {
    pub fn of(header: &Header, schema: &'static Schema) -> io::Result<Self> {
        let mut sample = Self { rows: 0, columns: vec![Values::default(); header.names.len()] };
        let (mut rows, mut record) = (Rows::below(header, schema)?, Record::default());
        for _ in 0..ROWS {
            match rows.next(&mut record, header)? {
                Next::Row if record.fault.is_none() => sample.rows += 1,
                Next::End => break,
                _ => continue,
            }
            sample.columns.iter_mut().zip(record.cells()).for_each(|(values, cell)| values.add(cell));
        }
        Ok(sample)
    }

    /// Whether most of the column's words are the field's, and some could hardly be anything else.
    pub fn plainly_holds(&self, place: usize, schema: &Schema, field: Field) -> bool {
        let values = &self.columns[place];
        let may_be_sparse = matches!(field, Field::Conditions | Field::Instructions);
        values.known(schema, field) * 2 >= values.filled
            && (may_be_sparse || values.filled * 2 >= self.rows)
            && values.texts().any(|it| words::is_telling(field, it) && words::meaning(schema, field, it).is_some())
    }
}

impl Values {
    fn add(&mut self, cell: &str) {
        if cell.is_empty() || is_blank_mark(cell) {
            return;
        }
        self.filled += 1;
        let has_room = self.distinct.len() < MOST_VALUES;
        match self.distinct.iter_mut().find(|(known, _)| known == cell) {
            Some((_, count)) => *count += 1,
            None if has_room => self.distinct.push((cell.chars().take(100).collect(), 1)),
            None => {}
        }
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.distinct.iter().map(|(text, _)| text.as_str())
    }

    /// How many cells have one of the field's words.
    pub fn known(&self, schema: &Schema, field: Field) -> usize {
        self.distinct.iter().filter(|(text, _)| words::meaning(schema, field, text).is_some()).map(|it| it.1).sum()
    }

    /// Whether most of them have the shape of the field's.
    pub fn could_be(&self, schema: &Schema, field: Field) -> bool {
        let number =
            |text| [DecimalMark::Point, DecimalMark::Comma].into_iter().find_map(|it| number::read(text, it).ok());
        let is_day = |text: &str| text.len() > 5 && moment::day(text, DayOrder::MonthFirst).is_ok();
        let is_time = |text| moment::read(text, &Context { offset: None, ..Context::UTC }).is_ok();
        let fits = |text| match (field, field.kind()) {
            (Field::Date | Field::RecordDate | Field::PayableDate | Field::Expires, _) => is_day(text),
            (_, CellKind::Moment) => is_time(text),
            (_, CellKind::Shares) => {
                number(phrase::without_shares(text)).is_some_and(|it| it.is_zero() || it.abs().to_size().is_ok())
            }
            (_, CellKind::Money) => {
                number(text).is_some_and(|it| it.is_zero() || it.to_price().is_ok() || text.contains('.'))
            }
            (_, CellKind::Ratio) => parse::split(text).is_ok() || text.ends_with('%'),
            (Field::Symbol, _) => could_be_a_symbol(text, schema),
            (Field::Id, _) => self.distinct.iter().all(|(text, count)| *count == 1 && text.contains(char::is_numeric)),
            (Field::Suffix | Field::Venue, _) if text.len() <= 4 && symbol::is_ticker(text) => true,
            (Field::Class, _) => is_among(text, &["1", "2", "a", "b", "c", "t1", "t2", "tier 1", "tier 2", "warrant"]),
            (
                Field::RegularWay | Field::Closing | Field::DoNotReduce | Field::DoNotIncrease | Field::PortOptedIn,
                _,
            ) => parse::flag(text).is_ok(),
            _ => words::meaning(schema, field, text).is_some(),
        };
        self.filled > 0 && self.texts().filter(|&text| fits(text)).count() * 2 > self.distinct.len()
    }

    /// "“40.00”, “35.50”".
    pub fn in_words(&self) -> String {
        let shown: Vec<_> = self.texts().take(2).map(quoted).collect();
        if shown.is_empty() { "empty".into() } else { shown.join(", ") }
    }
}

/// GTC and USD have the shape too.
fn could_be_a_symbol(text: &str, schema: &Schema) -> bool {
    let is_a_word = text.len() > 2
        && schema.fields().any(|field| field != Field::Conditions && words::meaning(schema, field, text).is_some());
    let bare = text.rsplit(':').next().unwrap_or(text);
    let is_in_one_case = bare == bare.to_ascii_lowercase() || symbol::is_ticker(bare);
    let is_no_symbol = is_a_word || is_among(text, &["usd", "us", "true", "false", "yes", "no"]);
    symbol::is_option(text) || is_in_one_case && symbol::is_ticker(&bare.to_ascii_uppercase()) && !is_no_symbol
}
