//! Which cells of an action's row say something.

use roundlot::Decimal;
use roundlot::parse::Number;

use crate::layout::Field::{self, Additional, Amount, New, Old, Per, Ratio, StockDividend};
use crate::layout::{Quirk, key};
use crate::table::Table;

/// The columns that can each give a share action.
pub const SHARE_TERMS: [&[Field]; 3] =
    [&[New, Old, Field::From, Field::To, Ratio], &[StockDividend], &[Additional, Per]];

/// A fund's distributions beside its dividend. The last is the sum of the others, where a file has all three.
pub const GAINS: [Field; 3] = [Field::ShortTermGain, Field::LongTermGain, Field::CapitalGain];

/// The first of these cells that says something. Vendors fill the rest of a row with 0, or a ratio with 1.
pub fn with_figure(table: &Table, fields: &[Field]) -> Option<Field> {
    fields.iter().copied().find(|&field| is_given(table, field) && !is_filler(table, field))
}

/// The row's type, or else the name of its list, which may be `stock_dividends`.
pub fn kind_in_words<'a>(table: &'a Table) -> &'a str {
    Some(table.text(Field::Type)).filter(|kind| !kind.is_empty()).unwrap_or(table.last_name())
}

pub fn is_given(table: &Table, field: Field) -> bool {
    !table.text(field).is_empty() && !says_no_event(table, field)
}

fn is_filler(table: &Table, field: Field) -> bool {
    let text = table.text(field);
    let is_one = |number: Number| number.to_amount().map(Decimal::from) == Ok(Decimal::ONE);
    let is_nothing = |number: Number| number.is_zero() || (SHARE_TERMS[0].contains(&field) && is_one(number));
    text == "1:1" || table.number(field, text).is_ok_and(is_nothing)
}

/// A price history has a 0 or a 1 for each day with no event. In a plain list of dividends, a zero is a fault.
pub fn says_no_event(table: &Table, field: Field) -> bool {
    let is_history = || {
        table.layout().has(Quirk::DailyHistory)
            || (table.has(Amount) && table.has(Ratio))
            || GAINS.iter().any(|&gain| table.has(gain))
            || ["dividends", "stocksplits", "splitcoefficient"].contains(&key(table.header(field)).as_str())
    };
    let is_term_of_a_pair = field != Ratio && SHARE_TERMS[0].contains(&field);
    let is_zero = || table.number(field, table.text(field)).is_ok_and(Number::is_zero);
    (if is_term_of_a_pair { is_zero() } else { is_filler(table, field) }) && is_history()
}
