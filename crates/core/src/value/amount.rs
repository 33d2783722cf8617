use std::fmt;

use rust_decimal::Decimal;

use super::{Exact, string_on_the_wire};

/// A dividend, an offset or one term of a ratio: above zero, with its decimals as written.
///
/// It only holds the number. Arithmetic goes through [`Exact`], because `Decimal` rounds quotients silently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Amount(Decimal);

impl Amount {
    pub const ONE: Self = Self(Decimal::ONE);
    pub const CENT: Self = Self(Decimal::from_parts(1, 0, 0, false, 2));
    pub const HUNDRED: Self = Self(Decimal::ONE_HUNDRED);

    /// `digits` ÷ 10^`decimals`; `None` for zero or more than 28 digits.
    pub(crate) fn new(digits: u128, decimals: u32) -> Option<Self> {
        let digits = i128::try_from(digits).ok().filter(|&digits| digits > 0)?;
        Decimal::try_from_i128_with_scale(digits, decimals).ok().map(Self)
    }

    pub(crate) fn digits(self) -> u128 {
        self.0.mantissa().unsigned_abs()
    }

    pub fn decimals(self) -> u32 {
        self.0.scale()
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Exact::from(*self).to_text(self.decimals()))
    }
}

string_on_the_wire!(Amount, r"^\d+(\.\d+)?$", number_too: true, "A decimal above zero, such as \"0.381\".");
