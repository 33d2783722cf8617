//! What a file's cell can be, beyond what a person types into a form. The last word on each value is the core's parser.

mod moment;
mod number;
mod one_of;
mod order;
mod vocabulary;

pub use moment::{DATE, ZONE, day, moment, required_moment};
pub use number::{Marks, marks, number, pointed, price_unless_zero};
pub use one_of::OneOf;
pub use order::{
    FILLED, ID, OPEN_SIZE, ORDER_TYPE, PORT, PRICE, SIDE, SIZE, STATUS, TIME_IN_FORCE, id, side_and_open_size,
    side_and_unfilled_size,
};
pub use vocabulary::{Pricing, Status};

use roundlot::ValueError;
use roundlot::parse::{self, Syntax, squeezed};
use roundlot::text::quoted;

use crate::table::{CellError, Table};

crate::table::fields! {
    SYMBOL = "symbol", "symbol", Text, "symbol ticker tickersymbol sym symbolticker | stock security instrument symroot code 55";
    CURRENCY = "currency", "currency", Text, "currency ccy";
}

pub fn is_blank_mark(text: &str) -> bool {
    !text.starts_with(|c: char| c.is_ascii_digit())
        && ["-", "--", "–", "—", "n/a", "na", "nan", "nat", "null", "none"]
            .iter()
            .any(|mark| mark.eq_ignore_ascii_case(text))
}

/// Whether the text is one of some squeezed words, given with spaces between.
pub fn is_among(text: &str, words: &str) -> bool {
    !text.is_empty() && words.split(' ').any(|word| squeezed(text).eq(word.bytes()))
}

/// A symbol with a stray mark in it would match nothing, and its orders would pass as unchanged.
pub fn symbol(text: &str) -> Result<String, ValueError> {
    let plain = text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" ./-^$+=*#_:'@&()".contains(&byte));
    if !plain || text.ends_with('.') || text.starts_with('#') {
        return Err(ValueError::new(
            "not_a_symbol",
            format!("{} is not a symbol. Use plain letters and digits, as in ABCD or BRK.B.", quoted(text)),
        ));
    }
    parse::symbol(text, Syntax::Typed)
}

/// A symbol that is itself at fault most likely means its letters.
pub fn likely_symbol(table: &Table) -> String {
    table.text(&SYMBOL).trim_matches(|c: char| !c.is_ascii_alphanumeric()).to_ascii_uppercase()
}

/// Refuses a row in another currency.
pub fn in_dollars(table: &mut Table) -> Result<Option<()>, CellError> {
    table.optional(&CURRENCY, |text, _| {
        if text == "$" || is_among(text, "usd us") {
            Ok(())
        } else {
            Err(ValueError::new("not_a_choice", format!("{} is not US dollars.", quoted(text))))
        }
    })
}
