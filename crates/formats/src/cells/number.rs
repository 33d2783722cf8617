use std::borrow::Cow;

use roundlot::parse::{Number, Syntax};
use roundlot::text::quoted;
use roundlot::{Price, ValueError};

use crate::settings::DecimalMark;
use crate::table::{CellError, Field, Table};

/// What a number's points and commas show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marks {
    Nothing,
    DecimalPoint,
    DecimalComma,
    /// `1.234`, which is a thousand in much of Europe.
    ThreeAfterPoint,
    /// `1,234`.
    ThreeAfterComma,
}

pub fn marks(text: &str) -> Marks {
    let Some(last) = text.rfind(['.', ',']) else { return Marks::Nothing };
    let before = &text[..last];
    let mark = char::from(text.as_bytes()[last]);
    let after = &text[last + 1..];
    let whole = before.trim_start_matches(|c: char| !c.is_ascii_digit());
    let decimals = after.bytes().take_while(u8::is_ascii_digit).count();
    let could_be_thousands =
        decimals == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0') && !after.contains(['e', 'E']);
    match (mark, before.contains(mark), could_be_thousands) {
        _ if decimals == 0 => Marks::Nothing,
        // A mark that is repeated parts thousands, so the other one is the decimal mark.
        ('.', true, _) => Marks::DecimalComma,
        (_, true, _) => Marks::DecimalPoint,
        ('.', _, true) => Marks::ThreeAfterPoint,
        (_, _, true) => Marks::ThreeAfterComma,
        ('.', ..) => Marks::DecimalPoint,
        _ => Marks::DecimalComma,
    }
}

/// The text with a point for its decimal mark.
pub fn pointed<'a>(text: &'a str, table: &Table) -> Cow<'a, str> {
    match table.conventions.decimal {
        DecimalMark::Point => text.into(),
        // A workbook's own number, or one typed by hand among commas that can mean only one thing.
        DecimalMark::Comma if !text.contains(',') && (table.is_sheet() || marks(text) == Marks::DecimalPoint) => {
            text.into()
        }
        DecimalMark::Comma => text
            .chars()
            .map(|c| {
                if c == ',' {
                    '.'
                } else if c == '.' {
                    ','
                } else {
                    c
                }
            })
            .collect::<String>()
            .into(),
    }
}

pub fn number(text: &str, table: &Table) -> Result<Number, ValueError> {
    Number::read(&pointed(text, table), Syntax::Typed, "10.95").map_err(|problem| match table.conventions.decimal {
        DecimalMark::Point => problem,
        DecimalMark::Comma => ValueError::new(
            problem.code,
            format!("{} cannot be read as a number. This file has decimal commas, as in 1.234,50.", quoted(text)),
        ),
    })
}

/// `None` for an empty cell, and `Some(None)` for the zero that programs write where there is no price.
pub fn price_unless_zero(
    table: &mut Table,
    field: &'static Field,
    to_price: fn(Number) -> Result<Price, ValueError>,
) -> Result<Option<Option<Price>>, CellError> {
    table.optional(field, |text, table| {
        number(text, table).and_then(|price| (!price.is_zero()).then(|| to_price(price)).transpose())
    })
}
