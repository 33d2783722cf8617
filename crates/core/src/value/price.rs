use std::fmt;

use super::{Exact, Unit, string_on_the_wire};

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

impl fmt::Display for Price {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Filled from the right by hand: a book of orders prints millions of these.
        let mut text = [b'0'; 24];
        let (mut start, mut rest) = (text.len(), self.0);
        let point = text.len() - 1 - Self::DECIMALS as usize;
        while rest > 0 || start >= point {
            start -= 1;
            if start == point {
                text[start] = b'.';
            } else {
                text[start] = b'0' + (rest % 10) as u8;
                rest /= 10;
            }
        }
        let spare_zeros = text[point + 3..].iter().rev().take_while(|&&digit| digit == b'0').count();
        f.write_str(str::from_utf8(&text[start..text.len() - spare_zeros]).map_err(|_| fmt::Error)?)
    }
}

string_on_the_wire!(Price, r"^\d+(\.\d+)?$", number_too: true, "Dollars, such as \"10.95\".");
