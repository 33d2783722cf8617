use std::fmt;

use super::figure::push_decimals;
use super::{Exact, Figure, Unit, string_on_the_wire};

/// A price in dollars, above zero and exact to six decimals.
///
/// It prints with two decimals, and more only where they are not zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Price(u64);

impl Price {
    pub(crate) const DECIMALS: u32 = 6;
    pub(crate) const DOLLAR: u64 = 1_000_000;

    /// The price in millionths of a dollar.
    pub const fn micros(self) -> u64 {
        self.0
    }

    /// `None` for zero.
    pub(crate) fn from_micros(micros: u64) -> Option<Self> {
        (micros > 0).then_some(Self(micros))
    }

    pub(crate) fn is_on_tick(self) -> bool {
        self.0.is_multiple_of(Unit::tick(Exact::from(self)).micros())
    }
}

impl Figure for Price {
    fn push_to(&self, text: &mut String) {
        (self.0 / Self::DOLLAR).push_to(text);
        push_decimals(text, self.0 % Self::DOLLAR, Self::DOLLAR, 2);
    }
}

impl fmt::Display for Price {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text())
    }
}

string_on_the_wire!(Price, r"^\d+(\.\d+)?$", number_too: true, "Dollars, such as \"10.95\".");
