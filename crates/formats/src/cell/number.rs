use std::borrow::Cow;

use roundlot::parse::{Number, Syntax};
use roundlot::text::quoted;
use roundlot::{Decimal, ValueError};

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

/// A text of this length has too few digits for a float's noise.
const FLOAT_DIGITS: usize = 16;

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

#[inline(always)]
pub fn read(text: &str, mark: DecimalMark) -> Result<Number, ValueError> {
    if mark == DecimalMark::Point && text.len() <= FLOAT_DIGITS {
        return Number::read(text, Syntax::Typed, "10.95");
    }
    read_rewritten(text, mark)
}

fn read_rewritten(text: &str, mark: DecimalMark) -> Result<Number, ValueError> {
    let pointed = pointed(text, mark);
    Number::read(without_float_noise(&pointed).as_deref().unwrap_or(&pointed), Syntax::Typed, "10.95").map_err(
        |error| match mark {
            DecimalMark::Point => error,
            DecimalMark::Comma => {
                let advice = "This file has decimal commas, as in 1.234,50.";
                ValueError::new(error.code, format!("{} cannot be read as a number. {advice}", quoted(text)))
            }
        },
    )
}

/// A binary float prints as 16 or 17 digits, of which 15 are true: 50.259999999999998 was 50.26.
fn without_float_noise(text: &str) -> Option<String> {
    let number =
        Some(text).filter(|text| text.len() > FLOAT_DIGITS && text.contains('.'))?.parse::<Decimal>().ok()?.normalize();
    let digits = number.mantissa().unsigned_abs().checked_ilog10()? + 1;
    Some(number.round_sf(15).filter(|_| (16..=17).contains(&digits))?.normalize().to_string())
}
