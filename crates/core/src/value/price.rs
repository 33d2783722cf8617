use std::fmt;

use rust_decimal::Decimal;

use super::{Exact, Unit, serialize_as_string};
use crate::error::{FieldError, ValueError};
use crate::limits;
use crate::text::Count;

/// A price in dollars, above zero and exact to six decimals.
///
/// It prints with two decimals, and more only where they are not zero.
///
/// ```
/// use roundlot::{Decimal, Price};
/// use rust_decimal::dec;
///
/// let price = Price::try_from(dec!(10.5))?;
/// assert_eq!(price.to_string(), "10.50");
/// assert_eq!(Decimal::from(price), dec!(10.5));
/// assert!(Price::try_from(dec!(0)).is_err());
/// # Ok::<(), roundlot::ValueError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Price(u64);

impl Price {
    pub(crate) const DECIMALS: u32 = 6;
    pub(crate) const DOLLAR: u64 = 1_000_000;

    /// The price in millionths of a dollar.
    pub const fn micros(self) -> u64 {
        self.0
    }

    /// For a price that a rule has worked out, which no input limit binds. `None` for zero.
    pub(crate) fn from_micros(micros: u64) -> Option<Self> {
        (micros > 0).then_some(Self(micros))
    }

    /// For a price that a user has given.
    pub(crate) fn checked(micros: u64) -> Result<Self, ValueError> {
        if micros > limits::PRICE_DOLLARS * Self::DOLLAR {
            return Err(ValueError::over_limit(format!("The limit for a price is ${}.", Count(limits::PRICE_DOLLARS))));
        }
        Self::from_micros(micros).ok_or_else(ValueError::not_positive)
    }

    pub(crate) fn too_many_decimals() -> ValueError {
        ValueError::new("too_many_decimals", "A price may have six decimals at most.")
    }

    /// The price that was given as the input named `field`.
    pub(crate) fn of_field(price: impl Into<Decimal>, field: &str) -> Result<Self, FieldError> {
        Self::try_from(price.into()).map_err(|error| error.at(field))
    }

    /// A price that an order may carry, as the input named `field`.
    pub(crate) fn of_order(price: impl Into<Decimal>, field: &str) -> Result<Self, FieldError> {
        Self::of_field(price, field)?.on_tick().map_err(|error| error.at(field))
    }

    /// Refuses a price that no order may carry.
    pub(crate) fn on_tick(self) -> Result<Self, ValueError> {
        let tick = Unit::tick(self.into());
        if self.0.is_multiple_of(tick.micros()) {
            return Ok(self);
        }
        let near = Exact::from(self).between(tick);
        let range = if tick == Unit::Cent { "From $1.00 up" } else { "Below $1.00" };
        let below = near.below.max(Exact::fraction(1, 10_000)).to_text(2);
        let above = near.above.to_text(2);
        let choices = if below == above { above } else { format!("{below} or {above}") };
        let message = format!("{range}, an order's price moves in steps of ${}. Try {choices}.", tick.text());
        Err(ValueError::new("off_tick", message))
    }

    /// The digits after the point, and how many places they fill.
    fn decimals(self) -> (u64, u32) {
        let mut digits = self.0 % Self::DOLLAR;
        let mut places = Self::DECIMALS;
        while places > 2 && digits.is_multiple_of(10) {
            digits /= 10;
            places -= 1;
        }
        (digits, places)
    }
}

impl TryFrom<Decimal> for Price {
    type Error = ValueError;

    fn try_from(dollars: Decimal) -> Result<Self, ValueError> {
        let dollars = if dollars.scale() > Self::DECIMALS { dollars.normalize() } else { dollars };
        if dollars.mantissa() <= 0 {
            return Err(ValueError::not_positive());
        }
        let missing_places = Self::DECIMALS.checked_sub(dollars.scale()).ok_or_else(Self::too_many_decimals)?;
        let micros = dollars.mantissa() * 10i128.pow(missing_places);
        Self::checked(micros.try_into().unwrap_or(u64::MAX))
    }
}

impl From<Price> for Decimal {
    /// With as many decimals as the price prints with.
    fn from(price: Price) -> Self {
        let (digits, places) = price.decimals();
        let mantissa = price.0 / Price::DOLLAR * 10u64.pow(places) + digits;
        Self::from_i128_with_scale(mantissa.into(), places)
    }
}

impl fmt::Display for Price {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, places) = self.decimals();
        f.write_str(itoa::Buffer::new().format(self.0 / Self::DOLLAR))?;
        f.write_str(".")?;
        // The leading 1 keeps the zeros after the point.
        f.write_str(&itoa::Buffer::new().format(10u64.pow(places) + digits)[1..])
    }
}

serialize_as_string!(Price, r"^\d+(\.\d+)?$", number_too: true, "Dollars, such as \"10.95\".");
