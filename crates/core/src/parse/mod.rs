//! Text to values: the one parser behind requests, forms, flags and files.
//!
//! ```
//! use roundlot::parse::{self, Syntax};
//!
//! assert_eq!(parse::price("$1,203.5", Syntax::Typed)?.to_string(), "1203.50");
//! assert_eq!(parse::time("3:45 pm", Syntax::Typed)?.to_string(), "15:45:00");
//! assert_eq!(parse::size("10,95", Syntax::Typed).unwrap_err().code, "not_a_number");
//! # Ok::<(), roundlot::ValueError>(())
//! ```

mod date;
mod keyword;
mod number;
mod ratio;
mod time;

pub use date::{DayOrder, date, date_in_order};
pub use keyword::{flag, keyword, name, squeezed, symbol};
pub use number::{Number, amount, order_price, percent, price, size};
pub use ratio::{split, stock_dividend};
pub use time::{plain_time, time};

/// How strictly a value is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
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
