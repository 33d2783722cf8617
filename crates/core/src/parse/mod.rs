//! Text to values: the one parser behind requests, forms, flags and files.

mod date;
mod number;
mod ratio;
mod time;
mod word;

pub use date::{DayOrder, date, date_in_order};
pub use number::{Number, amount, order_price, percent, price, size};
pub use ratio::{split, stock_dividend};
pub use time::{plain_time, time};
pub use word::{flag, name, squeezed, symbol, word};

/// How strictly a value is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// One form only, as a program writes it in a JSON string.
    Plain,
    /// A JSON number, which may have an exponent.
    JsonNumber,
    /// As people type: `$1,234.50`, `.38`, `3:45 pm`.
    Typed,
}

/// Digits alone, as a number; `None` if there are none, too many, or anything else.
#[inline]
fn digits(text: &str) -> Option<u32> {
    if !(1..=9).contains(&text.len()) {
        return None;
    }
    text.bytes().try_fold(0, |value, byte| byte.is_ascii_digit().then(|| value * 10 + u32::from(byte - b'0')))
}
