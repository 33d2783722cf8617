//! All division and all rounding, on integers.
//!
//! The input limits keep every product below 10^73, inside 256 bits; the property tests run at those limits.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

use ethnum::I256;

use super::{Amount, Price, words};

words! {
    /// Which way a value was rounded.
    #[non_exhaustive]
    Direction {
        Down = "down", "down";
        Up = "up", "up";
        Nearest = "nearest", "to the nearest";
    }
}

/// What a value is rounded to a whole number of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Share,
    Cent,
    HundredthOfCent,
}

impl Unit {
    /// Regulation NMS Rule 612: a cent from $1.00 up, a hundredth of a cent below. Judged before rounding.
    pub fn tick(value: Exact) -> Self {
        if value.numerator >= value.denominator { Self::Cent } else { Self::HundredthOfCent }
    }

    const fn per_whole(self) -> u64 {
        match self {
            Self::Share => 1,
            Self::Cent => 100,
            Self::HundredthOfCent => 10_000,
        }
    }

    pub(crate) const fn micros(self) -> u64 {
        Price::DOLLAR / self.per_whole()
    }

    pub(crate) const fn text(self) -> &'static str {
        match self {
            Self::Share => "1",
            Self::Cent => "0.01",
            Self::HundredthOfCent => "0.0001",
        }
    }

    /// The fewest decimals to print a value in this unit with.
    pub(crate) const fn decimals(self) -> u32 {
        if matches!(self, Self::Share) { 0 } else { 2 }
    }
}

/// A fraction. Its denominator is above zero, and it is not kept in lowest terms.
#[derive(Clone, Copy, Debug)]
pub struct Exact {
    numerator: I256,
    denominator: I256,
}

/// A value between its two neighbours in some unit.
#[derive(Clone, Copy, Debug)]
pub struct Between {
    pub below: Exact,
    /// The same as `below` when the value is already whole.
    pub above: Exact,
    /// How far the value lies from `below` to `above`, from 0 up to 1.
    pub part: Exact,
}

impl Exact {
    pub const ZERO: Self = Self::fraction(0, 1);
    pub const ONE: Self = Self::fraction(1, 1);
    pub const CENT: Self = Self::fraction(1, 100);
    pub const HALF: Self = Self::fraction(1, 2);

    pub const fn fraction(numerator: i128, denominator: u64) -> Self {
        Self { numerator: I256::new(numerator), denominator: I256::new(denominator as i128) }
    }

    pub fn abs(self) -> Self {
        Self { numerator: self.numerator.abs(), ..self }
    }

    pub fn between(self, unit: Unit) -> Between {
        let per_whole = I256::from(unit.per_whole());
        let (units, remainder) = divide(multiply(self.numerator, per_whole), self.denominator);
        Between {
            below: Self { numerator: units, denominator: per_whole },
            above: Self { numerator: units + I256::from(remainder != 0), denominator: per_whole },
            part: Self { numerator: remainder, denominator: self.denominator },
        }
    }

    /// The whole part, if it is not negative and fits.
    pub fn to_whole(self) -> Option<u64> {
        small(divide(self.numerator, self.denominator).0)
    }

    /// The price of a value already rounded to six decimals or fewer; `None` at zero or below.
    pub fn to_price(self) -> Option<Price> {
        Price::from_micros((self * Self::from(Price::DOLLAR)).to_whole()?)
    }

    /// Every digit if there are at most 18 decimals, otherwise six and "…".
    pub fn to_text(self, fewest_decimals: u32) -> String {
        let (whole, mut remainder) = divide(self.numerator.abs(), self.denominator);
        let mut text = String::with_capacity(24);
        if self.numerator < 0 {
            text.push('−');
        }
        push_integer(&mut text, whole);
        let point = text.len();
        for place in 0..18 {
            if remainder == 0 && place >= fewest_decimals {
                break;
            }
            if place == 0 {
                text.push('.');
            }
            let digit;
            (digit, remainder) = divide(multiply(remainder, I256::new(10)), self.denominator);
            text.push(char::from(b'0' + digit.as_u8()));
        }
        if remainder != 0 {
            text.truncate(point + 7);
            text.push('…');
        }
        text
    }

    /// In lowest terms, as "352/75".
    pub fn to_fraction(self) -> String {
        let (mut common, mut rest) = (self.denominator, self.numerator.abs());
        while rest != 0 {
            (common, rest) = (rest, divide(common, rest).1);
        }
        let mut text = String::from(if self.numerator < 0 { "-" } else { "" });
        push_integer(&mut text, divide(self.numerator.abs(), common).0);
        text.push('/');
        push_integer(&mut text, divide(self.denominator, common).0);
        text
    }
}

impl Between {
    pub fn is_whole(&self) -> bool {
        self.part.numerator == 0
    }

    /// The neighbour in `direction`. A tie for the nearest goes up unless `tie` is down.
    pub fn pick(&self, direction: Direction, tie: Direction) -> Exact {
        let down = match direction {
            Direction::Nearest => self.part < Exact::HALF || (self.part == Exact::HALF && tie == Direction::Down),
            direction => direction == Direction::Down,
        };
        if down { self.below } else { self.above }
    }
}

/// Everyday values fit 64 bits, where arithmetic is far quicker.
fn small(value: I256) -> Option<u64> {
    let (high, low) = value.into_words();
    (high == 0 && low >> 64 == 0).then_some(low as u64)
}

/// The floor of the quotient, and the remainder.
#[inline]
fn divide(dividend: I256, divisor: I256) -> (I256, I256) {
    match (small(dividend), small(divisor)) {
        (Some(dividend), Some(divisor)) => ((dividend / divisor).into(), (dividend % divisor).into()),
        _ => dividend.div_rem_euclid(divisor),
    }
}

#[inline]
fn multiply(left: I256, right: I256) -> I256 {
    match (small(left), small(right)) {
        (Some(left), Some(right)) => (u128::from(left) * u128::from(right)).into(),
        _ => left * right,
    }
}

fn push_integer(text: &mut String, value: I256) {
    let (tens, digit) = divide(value, I256::new(10));
    if tens != 0 {
        push_integer(text, tens);
    }
    text.push(char::from(b'0' + digit.as_u8()));
}

impl From<u64> for Exact {
    fn from(whole: u64) -> Self {
        Self::fraction(whole.into(), 1)
    }
}

impl From<Price> for Exact {
    fn from(price: Price) -> Self {
        Self::fraction(price.micros().into(), Price::DOLLAR)
    }
}

impl From<Amount> for Exact {
    fn from(amount: Amount) -> Self {
        Self { numerator: amount.digits().into(), denominator: 10u64.pow(amount.decimals()).into() }
    }
}

impl Add for Exact {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (fine, coarse) = if self.denominator >= other.denominator { (self, other) } else { (other, self) };
        // Decimals share the finer denominator, so a sum of a hundred dividends stays small.
        match divide(fine.denominator, coarse.denominator) {
            (times, I256::ZERO) => Self { numerator: fine.numerator + multiply(coarse.numerator, times), ..fine },
            _ => Self {
                numerator: fine.numerator * coarse.denominator + coarse.numerator * fine.denominator,
                denominator: fine.denominator * coarse.denominator,
            },
        }
    }
}

impl Sub for Exact {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + Self { numerator: -other.numerator, ..other }
    }
}

impl Mul for Exact {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self {
            numerator: multiply(self.numerator, other.numerator),
            denominator: multiply(self.denominator, other.denominator),
        }
    }
}

/// The divisor must be above zero, as every price, size and amount is.
impl Div for Exact {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self {
            numerator: multiply(self.numerator, other.denominator),
            denominator: multiply(self.denominator, other.numerator),
        }
    }
}

impl Ord for Exact {
    fn cmp(&self, other: &Self) -> Ordering {
        multiply(self.numerator, other.denominator).cmp(&multiply(other.numerator, self.denominator))
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Exact {}
