//! The arithmetic of fractions, written once for 64 bits, where it is quick, and for 256.

use std::cmp::Ordering;

use ethnum::I256;

/// A result that does not fit its integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overflow;

pub trait Integer: Copy + Ord + From<i64> + TryInto<u64> {
    fn plus(self, other: Self) -> Result<Self, Overflow>;
    fn times(self, other: Self) -> Result<Self, Overflow>;
    /// The floor of the quotient, and the remainder. The divisor is above zero.
    fn divide(self, divisor: Self) -> (Self, Self);

    fn to_u64(self) -> Option<u64> {
        self.try_into().ok()
    }
}

macro_rules! integers {
    ($($integer:ty),+) => {
        $(impl Integer for $integer {
            #[inline]
            fn plus(self, other: Self) -> Result<Self, Overflow> {
                self.checked_add(other).ok_or(Overflow)
            }

            #[inline]
            fn times(self, other: Self) -> Result<Self, Overflow> {
                self.checked_mul(other).ok_or(Overflow)
            }

            #[inline]
            fn divide(self, divisor: Self) -> (Self, Self) {
                (self.div_euclid(divisor), self.rem_euclid(divisor))
            }
        })+
    };
}

integers!(i64, I256);

/// Its denominator is above zero, and it is not kept in lowest terms.
#[derive(Clone, Copy, Debug)]
pub struct Fraction<N> {
    pub numerator: N,
    pub denominator: N,
}

impl<N: Integer> Fraction<N> {
    #[inline]
    pub fn add(self, other: Self) -> Result<Self, Overflow> {
        let (fine, coarse) = if self.denominator >= other.denominator { (self, other) } else { (other, self) };
        // Decimals share the finer denominator, so a sum of a hundred dividends stays small.
        let (times, rest) = fine.denominator.divide(coarse.denominator);
        let (fine_by, coarse_by) =
            if rest == 0.into() { (1.into(), times) } else { (coarse.denominator, fine.denominator) };
        Ok(Self {
            numerator: fine.numerator.times(fine_by)?.plus(coarse.numerator.times(coarse_by)?)?,
            denominator: fine.denominator.times(fine_by)?,
        })
    }

    #[inline]
    pub fn subtract(self, other: Self) -> Result<Self, Overflow> {
        self.add(Self { numerator: other.numerator.times((-1).into())?, ..other })
    }

    #[inline]
    pub fn multiply(self, other: Self) -> Result<Self, Overflow> {
        Ok(Self {
            numerator: self.numerator.times(other.numerator)?,
            denominator: self.denominator.times(other.denominator)?,
        })
    }

    #[inline]
    pub fn divide(self, other: Self) -> Result<Self, Overflow> {
        self.multiply(Self { numerator: other.denominator, denominator: other.numerator })
    }

    #[inline]
    pub fn compare(self, other: Self) -> Result<Ordering, Overflow> {
        Ok(self.numerator.times(other.denominator)?.cmp(&other.numerator.times(self.denominator)?))
    }

    /// Its neighbours among the multiples of 1 ÷ `per_whole`, and how far it lies from the first to the second.
    #[inline]
    pub fn between(self, per_whole: N) -> Result<[Self; 3], Overflow> {
        let (units, remainder) = self.numerator.times(per_whole)?.divide(self.denominator);
        Ok([
            Self { numerator: units, denominator: per_whole },
            Self { numerator: units.plus(i64::from(remainder != 0.into()).into())?, denominator: per_whole },
            Self { numerator: remainder, ..self },
        ])
    }

    /// One of those neighbours. `goes_down` is told how the value stands to half way.
    #[inline]
    pub fn rounded(self, per_whole: N, goes_down: impl Fn(Ordering) -> bool) -> Result<Self, Overflow> {
        let [below, above, part] = self.between(per_whole)?;
        Ok(if goes_down(part.numerator.times(2.into())?.cmp(&part.denominator)) { below } else { above })
    }

    #[inline]
    pub fn to_whole(self) -> Option<u64> {
        self.numerator.divide(self.denominator).0.to_u64()
    }

    pub fn to_text(self, fewest_decimals: u32) -> Result<String, Overflow> {
        let (mut text, size) = self.signed("−")?;
        let (whole, mut remainder) = size.divide(self.denominator);
        push_digits(&mut text, whole);
        let point = text.len();
        for place in 0..18 {
            if remainder == 0.into() && place >= fewest_decimals {
                break;
            }
            if place == 0 {
                text.push('.');
            }
            let digit;
            (digit, remainder) = remainder.times(10.into())?.divide(self.denominator);
            text.push(char::from(b'0' + digit.to_u64().unwrap_or(0) as u8 % 10));
        }
        if remainder != 0.into() {
            text.truncate(point + 7);
            text.push('…');
        }
        Ok(text)
    }

    pub fn to_lowest_terms(self) -> Result<String, Overflow> {
        let (mut text, size) = self.signed("-")?;
        let mut common = self.denominator;
        let mut rest = size;
        while rest != 0.into() {
            (common, rest) = (rest, common.divide(rest).1);
        }
        push_digits(&mut text, size.divide(common).0);
        text.push('/');
        push_digits(&mut text, self.denominator.divide(common).0);
        Ok(text)
    }

    /// A text that holds the sign, if there is one, and the numerator without it.
    fn signed(self, minus: &str) -> Result<(String, N), Overflow> {
        let mut text = String::with_capacity(24);
        if self.numerator >= 0.into() {
            return Ok((text, self.numerator));
        }
        text += minus;
        Ok((text, self.numerator.times((-1).into())?))
    }
}

fn push_digits<N: Integer>(text: &mut String, value: N) {
    match value.to_u64() {
        Some(value) => text.push_str(itoa::Buffer::new().format(value)),
        None => {
            let (tens, digit) = value.divide(10.into());
            push_digits(text, tens);
            push_digits(text, digit);
        }
    }
}
