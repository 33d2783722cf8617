use super::{Syntax, digits};
use crate::error::ValueError;
use crate::limits;
use crate::text::quoted;
use crate::value::{self, Amount, Price};

/// A decimal as it was read, before any limit is applied: `digits` × 10^`exponent`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Number {
    negative: bool,
    /// Without zeros at either end, and meaningless past 19 of them.
    digits: u64,
    significant: i64,
    exponent: i64,
    written_decimals: i64,
}

impl Number {
    /// Reads any decimal. In an error, `example` shows what the field would accept.
    #[inline]
    pub fn read(text: &str, syntax: Syntax, example: &str) -> Result<Self, ValueError> {
        match Self::scan_short(text.as_bytes()) {
            Some(number) if syntax != Syntax::JsonNumber => Ok(number),
            _ => Self::read_any(text, syntax, example),
        }
    }

    #[cold]
    fn read_any(text: &str, syntax: Syntax, example: &str) -> Result<Self, ValueError> {
        let number = match syntax {
            Syntax::Typed => Self::scan(text, syntax).or_else(|| Self::scan_dressed(text)),
            _ => Self::scan(text.strip_prefix('-').unwrap_or(text), syntax)
                .map(|number| Self { negative: text.starts_with('-'), ..number }),
        };
        match number {
            Some(number) if syntax == Syntax::JsonNumber && number.significant > limits::JSON_NUMBER_DIGITS.into() => {
                let limit = limits::JSON_NUMBER_DIGITS;
                Err(ValueError::over_limit(format!(
                    "A JSON number may have {limit} digits at most. Send a longer one as a string."
                )))
            }
            Some(number) => Ok(number),
            None => Err(not_a_number(text, syntax, example)),
        }
    }

    /// A number with a sign, a currency mark or an accountant's brackets.
    fn scan_dressed(text: &str) -> Option<Self> {
        let text = text.trim();
        let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let (minus_first, rest) = without_sign(bracketed.unwrap_or(text));
        let marks = ["$", "US$", "USD", "usd"];
        let bare = marks.iter().find_map(|mark| rest.strip_prefix(mark).or_else(|| rest.strip_suffix(mark)));
        let (minus_second, rest) = bare.map_or((false, rest), |bare| without_sign(bare.trim()));
        let number = Self::scan(rest, Syntax::Typed)?;
        Some(Self { negative: bracketed.is_some() || minus_first || minus_second, ..number })
    }

    /// Nearly every number is a few digits, perhaps with a point among them, and every spelling reads those alike.
    #[inline]
    fn scan_short(text: &[u8]) -> Option<Self> {
        if !(1..=19).contains(&text.len()) {
            return None;
        }
        let mut digits = 0u64;
        let mut decimals = 0;
        let mut zeros = 0;
        for (place, &byte) in text.iter().enumerate() {
            match byte {
                b'0'..=b'9' => digits = digits * 10 + u64::from(byte - b'0'),
                b'.' if decimals == 0 && place > 0 && place + 1 < text.len() => {
                    decimals = (text.len() - place - 1) as i64
                }
                _ => return None,
            }
        }
        while digits > 0 && digits.is_multiple_of(10) {
            (digits, zeros) = (digits / 10, zeros + 1);
        }
        let significant = digits.checked_ilog10().map_or(0, |power| power + 1).into();
        Some(Self { negative: false, digits, significant, exponent: zeros - decimals, written_decimals: decimals })
    }

    fn scan(text: &str, syntax: Syntax) -> Option<Self> {
        let cut = |text: &'_ str, marks: [u8; 2]| text.bytes().position(|byte| marks.contains(&byte));
        let (text, power) = match cut(text, *b"eE") {
            Some(at) if syntax != Syntax::Plain => {
                let (minus, power) = without_sign(&text[at + 1..]);
                (&text[..at], i64::from(digits(power)?) * if minus { -1 } else { 1 })
            }
            _ => (text, 0),
        };
        let (whole, fraction) = cut(text, *b"..").map_or((text, ""), |at| (&text[..at], &text[at + 1..]));
        let all_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let well_formed = match syntax {
            Syntax::Typed => (all_digits(whole) || in_thousands(whole)) && whole.len() + fraction.len() > 0,
            _ => all_digits(whole) && !whole.is_empty() && !text.ends_with('.'),
        };
        if !(well_formed && all_digits(fraction)) {
            return None;
        }
        let mut number = Self::default();
        let mut zeros = 0;
        for digit in whole.bytes().filter(u8::is_ascii_digit).chain(fraction.bytes()) {
            if digit == b'0' {
                zeros += i64::from(number.significant > 0);
                continue;
            }
            number.significant += zeros + 1;
            if number.significant <= 19 {
                number.digits = number.digits * 10u64.pow(zeros as u32 + 1) + u64::from(digit - b'0');
            }
            zeros = 0;
        }
        number.written_decimals = fraction.len() as i64 - power;
        number.exponent = zeros - number.written_decimals;
        Some(number)
    }

    /// Whether it was written with a minus sign or in brackets.
    pub fn is_negative(self) -> bool {
        self.negative
    }

    /// Whether all its digits are zeros.
    pub fn is_zero(self) -> bool {
        self.significant == 0
    }

    /// The number without its sign.
    #[must_use]
    pub fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    /// Counted in units of 10^-`decimals`, which the caller has checked is fine enough; `None` past 19 digits.
    fn in_units(self, decimals: i64) -> Option<u64> {
        let shift = self.exponent + decimals;
        (self.significant + shift <= 19).then(|| self.digits * 10u64.pow(shift as u32))
    }

    fn positive(self) -> Result<Self, ValueError> {
        if self.negative || self.is_zero() { Err(ValueError::not_positive()) } else { Ok(self) }
    }

    /// As a number of shares.
    pub fn to_size(self) -> Result<u64, ValueError> {
        if self.positive()?.exponent < 0 {
            return Err(ValueError::new("not_whole", "Must be a whole number of shares, such as 375."));
        }
        value::size::checked(self.in_units(0).unwrap_or(u64::MAX))
    }

    /// As the price of a quote or a trade.
    pub fn to_price(self) -> Result<Price, ValueError> {
        if self.positive()?.exponent < -i64::from(Price::DECIMALS) {
            return Err(Price::too_many_decimals());
        }
        Price::checked(self.in_units(Price::DECIMALS.into()).unwrap_or(u64::MAX))
    }

    /// As a price that an order may carry: one on its tick.
    pub fn to_order_price(self) -> Result<Price, ValueError> {
        self.to_price()?.on_tick()
    }

    /// As a dividend, an offset or a term of a ratio.
    pub fn to_amount(self) -> Result<Amount, ValueError> {
        let limit = i64::from(limits::AMOUNT_DIGITS);
        let needed = (-self.positive()?.exponent).max(0);
        // Written zeros are kept while they fit: they say how precise a ratio claims to be.
        let room = (limit - self.significant - self.exponent).min(limit);
        if needed > room {
            return Err(Amount::too_many_digits());
        }
        let decimals = self.written_decimals.clamp(needed, room);
        let digits = self.in_units(decimals);
        digits.and_then(|digits| Amount::new(digits.into(), decimals as u32)).ok_or_else(Amount::too_many_digits)
    }
}

fn without_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest.trim_start()),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// `1,234,567`, but not `10,95` or `0,381`, whose comma may be a decimal point.
fn in_thousands(whole: &str) -> bool {
    let mut groups = whole.split([',', ' ', '\u{a0}', '\u{202f}', '\'', '’']);
    let first_fits =
        groups.next().is_some_and(|first| first.len() <= 3 && digits(first).is_some() && !first.starts_with('0'));
    first_fits && groups.all(|group| group.len() == 3 && digits(group).is_some())
}

#[cold]
fn not_a_number(text: &str, syntax: Syntax, example: &str) -> ValueError {
    let advice = if syntax == Syntax::Typed && text.contains(',') {
        "Use a point for decimals, and commas only between thousands, as in 1,234.50".to_owned()
    } else if syntax == Syntax::Plain && Number::scan_dressed(text).is_some() {
        format!("In JSON, write digits and a point alone, such as {example}")
    } else {
        format!("Write one such as {example}")
    };
    ValueError::new("not_a_number", format!("{} cannot be read as a number. {advice}.", quoted(text)))
}

/// A number of shares.
pub fn size(text: &str, syntax: Syntax) -> Result<u64, ValueError> {
    Number::read(text, syntax, "375")?.to_size()
}

/// The price of a quote or a trade.
pub fn price(text: &str, syntax: Syntax) -> Result<Price, ValueError> {
    Number::read(text, syntax, "10.95")?.to_price()
}

/// The price of an order.
pub fn order_price(text: &str, syntax: Syntax) -> Result<Price, ValueError> {
    Number::read(text, syntax, "10.95")?.to_order_price()
}

/// A dividend, an offset in dollars, or one term of a ratio.
pub fn amount(text: &str, syntax: Syntax) -> Result<Amount, ValueError> {
    Number::read(text, syntax, "0.25")?.to_amount()
}

/// A number of percent; when typed, with or without its sign.
pub fn percent(text: &str, syntax: Syntax) -> Result<Amount, ValueError> {
    if syntax != Syntax::Typed {
        return Number::read(text, syntax, "2.5")?.to_amount();
    }
    if text.contains('$') {
        return Err(ValueError::new(
            "not_a_number",
            format!("{} is in dollars. Write a percentage such as 2.5%.", quoted(text)),
        ));
    }
    Number::read(text.trim().strip_suffix('%').unwrap_or(text), syntax, "2.5%")?.to_amount()
}
