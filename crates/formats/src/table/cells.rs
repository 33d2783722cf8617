//! The current row's cells, as values.

use std::borrow::Cow;

use compact_str::CompactString;
use jiff::tz::Offset;
use roundlot::parse::{self, Number, Syntax};
use roundlot::text::quoted;
use roundlot::{Date, Price, ValueError};

use super::{CellError, Table};
use crate::cell::moment::{self, Context, Moment};
use crate::cell::vocabulary::{Vocabulary, Words};
use crate::cell::{is_among, is_blank_mark, number, symbol};
use crate::container::{Format, UNCALCULATED};
use crate::layout::{Field, RowOrder};
use crate::settings::{DecimalMark, Zone};

impl Table<'_> {
    /// The cell as it stands; empty if there is no such column, or the cell has only a mark that stands for nothing.
    #[inline]
    pub fn text(&self, field: Field) -> &str {
        let text = self.row.get(field);
        // NA and NAN are tickers.
        if text.is_empty() || (is_blank_mark(text) && !matches!(field, Field::Symbol | Field::Id)) { "" } else { text }
    }

    /// `None` for an empty cell.
    #[inline]
    pub fn optional<T>(
        &mut self,
        field: Field,
        read: impl FnOnce(&str, &Self) -> Result<T, ValueError>,
    ) -> Result<Option<T>, CellError> {
        let value = match self.text(field) {
            "" => return Ok(None),
            UNCALCULATED => Err(ValueError::new(
                "required",
                "This is a formula that has never been calculated. Open the workbook in a spreadsheet and save it.",
            )),
            text => read(text, self),
        };
        value.map(Some).map_err(|error| self.fail(field, error))
    }

    pub fn required<T>(
        &mut self,
        field: Field,
        read: impl FnOnce(&str, &Self) -> Result<T, ValueError>,
    ) -> Result<T, CellError> {
        self.optional(field, read)?.ok_or_else(|| self.missing(field))
    }

    /// What a word in this field means: in this source's words, or the usual ones, or those of any other source.
    pub fn meaning<T: Copy>(&self, field: Field, word: &str, words: Words<T>) -> Option<T> {
        let in_other_layouts = || {
            let mut layouts = self.found.schema.layouts.iter().filter(|_| word.len() > 2);
            words.meaning(layouts.find_map(|layout| layout.usual_word(field, word))?)
        };
        words.meaning(self.layout().usual_word(field, word).unwrap_or(word)).or_else(in_other_layouts)
    }

    /// Reads the text of a field's cell, or a part of it, with the decimal mark that the cell has.
    #[inline]
    pub fn number(&self, field: Field, text: &str) -> Result<Number, ValueError> {
        number::read(text, self.decimal_mark_of(field))
    }

    /// The cell with a point for its decimal mark.
    pub fn pointed(&self, field: Field) -> Cow<'_, str> {
        number::pointed(self.text(field), self.decimal_mark_of(field))
    }

    pub fn is_number(&self, field: Field) -> bool {
        self.row.is_number(field)
    }

    fn decimal_mark_of(&self, field: Field) -> DecimalMark {
        match self.conventions.decimal {
            DecimalMark::Comma if !self.is_number(field) => DecimalMark::Comma,
            _ => DecimalMark::Point,
        }
    }

    /// `None` for an empty cell, and `Some(None)` for the zero that programs write where there is no price.
    pub fn price_unless_zero(&mut self, field: Field) -> Result<Option<Option<Price>>, CellError> {
        self.optional(field, |text, table| {
            let price = table.number(field, text)?;
            (!price.is_zero()).then(|| price.to_price()).transpose()
        })
    }

    #[inline]
    pub fn flag(&mut self, field: Field) -> Result<Option<bool>, CellError> {
        self.optional(field, |text, _| parse::flag(text))
    }

    /// An id, a port or a firm.
    pub fn label(&mut self, field: Field) -> Result<Option<String>, CellError> {
        self.optional(field, |text, _| parse::name(text, Syntax::Typed))
    }

    /// The row's symbol with its suffix, or the symbol that stands in for the column.
    #[inline]
    pub fn symbol(&mut self) -> Result<CompactString, CellError> {
        match self.told.symbol.as_ref().filter(|_| !self.has(Field::Symbol)) {
            Some(symbol) => Ok(symbol.into()),
            None => self.required(Field::Symbol, |text, table| symbol::read(text, table.text(Field::Suffix))),
        }
    }

    pub fn day(&mut self, field: Field) -> Result<Option<Date>, CellError> {
        self.optional(field, |text, table| moment::day(text, table.conventions.date_order))
    }

    /// The Eastern day of a moment, or a day as it is written. Midnight is a program's way to write a day.
    pub fn eastern_day(&mut self, field: Field) -> Result<Option<Date>, CellError> {
        let text = self.text(field);
        let is_a_moment = text.contains(':') && (self.format() == Format::FixLog || !text.contains("00:00:00"));
        if is_a_moment { Ok(self.moment(field)?.and_then(|moment| moment.date)) } else { self.day(field) }
    }

    /// With its day, if the row has one in this column or in a date column.
    #[inline]
    pub fn moment(&mut self, field: Field) -> Result<Option<Moment>, CellError> {
        let own_day = if self.place(Field::Date) == self.place(field) { None } else { self.day(Field::Date)? };
        let own_offset = self.optional(Field::Zone, |text, _| match parse::keyword(text, Syntax::Typed) {
            Ok(zone) => Ok(offset_of(zone)),
            Err(error) => moment::named_offset(text)?.map(Some).ok_or(error),
        })?;
        self.optional(field, |text, table| {
            let in_header = table.offsets.iter().find(|(known, _)| *known == field).map(|&(_, offset)| offset);
            // FIX's own form, 20260113-15:00:00, is UTC by its standard.
            let is_fix = || text.get(8..9) == Some("-") && text.get(11..12) == Some(":");
            let unless_told = || in_header.or_else(|| is_fix().then_some(Offset::UTC));
            let context = Context {
                date_order: table.conventions.date_order,
                digits: table.conventions.time_digits,
                is_logged: table.found.schema.order_of_rows == RowOrder::Logged,
                offset: own_offset.or(table.told.zone.map(offset_of)).unwrap_or_else(unless_told),
                own_day,
                given_day: table.settings.date,
            };
            moment::read(text, &context)
        })
    }

    #[inline]
    pub fn required_moment(&mut self, field: Field) -> Result<Moment, CellError> {
        self.moment(field)?.ok_or_else(|| self.missing(field))
    }

    /// Refuses a row in another currency.
    pub fn check_dollars(&mut self) -> Result<(), CellError> {
        let in_dollars = self.optional(Field::Currency, |text, _| {
            let error = || ValueError::new("not_a_choice", format!("{} is not US dollars.", quoted(text)));
            (text == "$" || is_among(text, &["usd", "us"])).then_some(()).ok_or_else(error)
        });
        in_dollars.map(|_| ())
    }
}

/// `None` for Eastern, whose offset changes with the season.
fn offset_of(zone: Zone) -> Option<Offset> {
    (zone == Zone::Utc).then_some(Offset::UTC)
}
