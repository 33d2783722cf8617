use std::borrow::Cow;

use roundlot::ValueError;
use roundlot::parse::{Number, Syntax};
use roundlot::text::quoted;

use crate::settings::DecimalMark;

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
pub fn pointed(text: &str, mark: DecimalMark) -> Cow<'_, str> {
    // One typed by hand among decimal commas may have a point that can mean only one thing.
    if mark == DecimalMark::Point || (!text.contains(',') && marks(text) == Marks::DecimalPoint) {
        return text.into();
    }
    let swap = |c| match c {
        ',' => '.',
        '.' => ',',
        _ => c,
    };
    text.chars().map(swap).collect::<String>().into()
}

#[inline]
pub fn read(text: &str, mark: DecimalMark) -> Result<Number, ValueError> {
    Number::read(&pointed(text, mark), Syntax::Typed, "10.95").map_err(|error| match mark {
        DecimalMark::Point => error,
        DecimalMark::Comma => {
            let advice = "This file has decimal commas, as in 1.234,50.";
            ValueError::new(error.code, format!("{} cannot be read as a number. {advice}", quoted(text)))
        }
    })
}
