//! Exact values, and all rounding of them.

use std::cell::Cell;
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

use ethnum::I256;

use super::fraction::{Fraction, Overflow};
use super::{Amount, Price, keywords};
use crate::error::{FieldError, ValueError};

keywords! {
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
    /// The finest that a price is held to. No rule rounds to it.
    Millionth,
}

impl Unit {
    /// Regulation NMS Rule 612: a cent from $1.00 up, a hundredth of a cent below. Judged before rounding.
    #[inline]
    pub fn tick(value: Exact) -> Self {
        if value >= Exact::ONE { Self::Cent } else { Self::HundredthOfCent }
    }

    const fn per_whole(self) -> u64 {
        match self {
            Self::Share => 1,
            Self::Cent => 100,
            Self::HundredthOfCent => 10_000,
            Self::Millionth => Price::DOLLAR,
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
            Self::Millionth => "0.000001",
        }
    }

    /// The fewest decimals to print a value in this unit with.
    pub(crate) const fn decimals(self) -> u32 {
        if matches!(self, Self::Share) { 0 } else { 2 }
    }
}

thread_local! {
    /// A comparison has no way to fail, so an overflow is recorded here, as a processor's flag is.
    static OVERFLOWED: Cell<bool> = const { Cell::new(false) };
}

/// Runs some arithmetic, and drops its result if any part of it passed 256 bits. Every rule runs inside this.
#[inline]
pub fn exactly<T>(arithmetic: impl FnOnce() -> T) -> Result<T, FieldError> {
    let outside = OVERFLOWED.replace(false);
    let result = arithmetic();
    if OVERFLOWED.replace(outside) {
        let message = "These figures have too many digits to work out exactly. Use fewer.";
        return Err(ValueError::over_limit(message.into()).at(""));
    }
    Ok(result)
}

/// A fraction of whole numbers. Compute with it inside [`exactly`].
#[derive(Clone, Copy, Debug)]
pub struct Exact(Width);

/// Everyday values fit 64 bits. An operation that overflows them is done again in 256.
#[derive(Clone, Copy, Debug)]
enum Width {
    Narrow(Fraction<i64>),
    Wide(Fraction<I256>),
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

    #[inline]
    pub const fn fraction(numerator: i128, denominator: u64) -> Self {
        Self(if numerator as i64 as i128 == numerator && denominator as i64 > 0 {
            Width::Narrow(Fraction { numerator: numerator as i64, denominator: denominator as i64 })
        } else {
            Width::Wide(Fraction { numerator: I256::new(numerator), denominator: I256::new(denominator as i128) })
        })
    }

    pub fn abs(self) -> Self {
        self.max(Self::ZERO - self)
    }

    #[inline]
    pub fn between(self, unit: Unit) -> Between {
        let per_whole = unit.per_whole() as i64;
        let [below, above, part] = self.either(
            &self,
            |value, _| value.between(per_whole).map(|[below, above, part]| [below.into(), above.into(), part.into()]),
            |value, _| value.between(per_whole.into()).map(|parts| parts.map(Self::from)),
        );
        Between { below, above, part }
    }

    /// The neighbour in `direction`. A tie for the nearest goes up unless `tie` is down.
    #[inline]
    pub fn rounded(self, unit: Unit, direction: Direction, tie: Direction) -> Self {
        let goes_down = |against_half: Ordering| match direction {
            Direction::Nearest => against_half.is_lt() || (against_half.is_eq() && tie == Direction::Down),
            direction => direction == Direction::Down,
        };
        let per_whole = unit.per_whole() as i64;
        self.either(
            &self,
            |value, _| value.rounded(per_whole, goes_down).map(Self::from),
            |value, _| value.rounded(per_whole.into(), goes_down).map(Self::from),
        )
    }

    /// The whole part, if it is not negative and fits.
    #[inline]
    pub fn to_whole(self) -> Option<u64> {
        self.either(&self, |value, _| Ok(value.to_whole()), |value, _| Ok(value.to_whole()))
    }

    /// The price of a value already rounded to six decimals or fewer; `None` at zero or below.
    #[inline]
    pub fn to_price(self) -> Option<Price> {
        Price::from_micros((self * Self::from(Price::DOLLAR)).to_whole()?)
    }

    /// Every digit if there are at most 18 decimals, otherwise six and "…".
    pub fn to_text(self, fewest_decimals: u32) -> String {
        self.either(&self, |value, _| value.to_text(fewest_decimals), |value, _| value.to_text(fewest_decimals))
    }

    /// In lowest terms, as "352/75".
    pub fn to_fraction(self) -> String {
        self.either(&self, |value, _| value.to_lowest_terms(), |value, _| value.to_lowest_terms())
    }

    #[inline]
    fn either<T>(
        &self,
        other: &Self,
        narrow: impl FnOnce(Fraction<i64>, Fraction<i64>) -> Result<T, Overflow>,
        wide: impl Fn(Fraction<I256>, Fraction<I256>) -> Result<T, Overflow>,
    ) -> T {
        if let (Width::Narrow(left), Width::Narrow(right)) = (&self.0, &other.0)
            && let Ok(result) = narrow(*left, *right)
        {
            return result;
        }
        self.widely(other, wide)
    }

    #[cold]
    #[inline(never)]
    fn widely<T>(&self, other: &Self, wide: impl Fn(Fraction<I256>, Fraction<I256>) -> Result<T, Overflow>) -> T {
        let mut operands = (self.wide(), other.wide());
        loop {
            if let Ok(result) = wide(operands.0, operands.1) {
                return result;
            }
            // Any value will do from here on, since `exactly` drops what comes of it.
            OVERFLOWED.set(true);
            operands = (Self::ONE.wide(), Self::ONE.wide());
        }
    }

    fn wide(&self) -> Fraction<I256> {
        match self.0 {
            Width::Narrow(value) => {
                Fraction { numerator: value.numerator.into(), denominator: value.denominator.into() }
            }
            Width::Wide(value) => value,
        }
    }
}

impl Between {
    pub fn is_whole(&self) -> bool {
        self.part == Exact::ZERO
    }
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
        Self::fraction(amount.digits() as i128, 10u64.pow(amount.decimals()))
    }
}

impl From<Fraction<i64>> for Exact {
    fn from(value: Fraction<i64>) -> Self {
        Self(Width::Narrow(value))
    }
}

impl From<Fraction<I256>> for Exact {
    fn from(value: Fraction<I256>) -> Self {
        Self(Width::Wide(value))
    }
}

macro_rules! operators {
    ($($operator:ident::$method:ident = $operation:path;)+) => {
        $(impl $operator for Exact {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                self.either(
                    &other,
                    |left, right| $operation(left, right).map(Self::from),
                    |left, right| $operation(left, right).map(Self::from),
                )
            }
        })+
    };
}

operators! {
    Add::add = Fraction::add;
    Sub::sub = Fraction::subtract;
    Mul::mul = Fraction::multiply;
    // The divisor must be above zero, as every price, size and amount is.
    Div::div = Fraction::divide;
}

impl Ord for Exact {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.either(other, Fraction::compare, Fraction::compare)
    }
}

impl PartialOrd for Exact {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Exact {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Exact {}

#[cfg(test)]
mod tests {
    use super::{Exact, exactly};

    #[test]
    fn fractions_with_unlike_denominators_add() {
        assert_eq!((Exact::fraction(2, 3) + Exact::fraction(3, 5)).to_fraction(), "19/15");
    }

    #[test]
    fn an_overflow_of_256_bits_is_an_error_in_any_operation() {
        let large = Exact::from(10u64.pow(18));
        let fits = large * large * large * large;
        assert_eq!(exactly(|| fits.to_text(0)), Ok(format!("1{}", "0".repeat(72))));
        assert_eq!(exactly(|| fits * large).unwrap_err().code, "over_limit");
        assert!(exactly(|| fits + Exact::ONE / large).is_err());
        assert!(exactly(|| fits > Exact::ONE / large).is_err());
        assert!(exactly(|| fits.to_price()).is_err());
        // One that an inner caller has dealt with does not spoil the rest, and none is hidden by a later success.
        assert_eq!(exactly(|| exactly(|| fits * large).is_err()), Ok(true));
        assert!(exactly(|| (fits * large, exactly(|| large))).is_err());
    }

    #[test]
    fn values_past_64_bits_keep_every_digit() {
        assert_eq!(Exact::from(u64::MAX).to_fraction(), "18446744073709551615/1");
        assert_eq!(Exact::fraction(1, u64::MAX).to_fraction(), "1/18446744073709551615");
    }
}
