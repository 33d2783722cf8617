use std::fmt;

use rust_decimal::Decimal;

use super::{Exact, serialize_as_string};
use crate::error::{FieldError, ValueError};
use crate::limits::AMOUNT_DIGITS;

/// A dividend, an offset or one term of a ratio: above zero, with its decimals as written.
///
/// It only holds the number. The rules divide exact fractions, because `Decimal` rounds quotients silently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Amount(Decimal);

impl Amount {
    pub(crate) const ONE: Self = Self(Decimal::ONE);
    pub(crate) const CENT: Self = Self(Decimal::from_parts(1, 0, 0, false, 2));
    pub(crate) const HUNDRED: Self = Self(Decimal::ONE_HUNDRED);

    /// `digits` ÷ 10^`decimals`; `None` for zero or more than 28 digits.
    pub(crate) fn new(digits: u128, decimals: u32) -> Option<Self> {
        let digits = i128::try_from(digits).ok().filter(|&digits| digits > 0)?;
        Decimal::try_from_i128_with_scale(digits, decimals).ok().map(Self)
    }

    pub(crate) fn digits(self) -> u128 {
        self.0.mantissa().unsigned_abs()
    }

    pub(crate) fn decimals(self) -> u32 {
        self.0.scale()
    }

    /// The amount that was given as the input named `field`.
    pub(crate) fn of_field(amount: impl Into<Decimal>, field: &str) -> Result<Self, FieldError> {
        Self::try_from(amount.into()).map_err(|error| error.at(field))
    }

    pub(crate) fn too_many_digits() -> ValueError {
        ValueError::over_limit(format!("The limit is {AMOUNT_DIGITS} significant digits and {AMOUNT_DIGITS} decimals."))
    }
}

impl TryFrom<Decimal> for Amount {
    type Error = ValueError;

    fn try_from(amount: Decimal) -> Result<Self, ValueError> {
        if amount.mantissa() <= 0 {
            return Err(ValueError::not_positive());
        }
        let fits = |amount: &Decimal| amount.scale() <= AMOUNT_DIGITS && amount.mantissa() < 10i128.pow(AMOUNT_DIGITS);
        // Written zeros are kept if they fit: they say how precise a ratio claims to be.
        [amount, amount.normalize()].into_iter().find(fits).map(Self).ok_or_else(Self::too_many_digits)
    }
}

impl From<Amount> for Decimal {
    fn from(amount: Amount) -> Self {
        amount.0
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Exact::from(*self).to_text(self.decimals()))
    }
}

serialize_as_string!(Amount, r"^\d+(\.\d+)?$", number_too: true, "A decimal above zero, such as \"0.381\".");
