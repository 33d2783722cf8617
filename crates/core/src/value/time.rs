use std::fmt;

use super::figure::push_decimals;
use super::{Figure, string_on_the_wire};

const SECOND: u64 = 1_000_000_000;

/// A time of day, US Eastern, to the nanosecond. It prints as `HH:MM:SS`, with a fraction only if there is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(u64);

impl Time {
    pub(crate) const fn at(hour: u64, minute: u64) -> Self {
        Self((hour * 60 + minute) * 60 * SECOND)
    }

    /// The time so many nanoseconds past midnight; `None` from 24 hours on.
    pub fn from_nanos(nanos: u64) -> Option<Self> {
        (nanos < Self::at(24, 0).0).then_some(Self(nanos))
    }

    /// Nanoseconds past midnight.
    pub const fn nanos(self) -> u64 {
        self.0
    }
}

impl Figure for Time {
    fn push_to(&self, text: &mut String) {
        let seconds = self.0 / SECOND;
        for (part, colon) in [(seconds / 3600, ""), (seconds / 60 % 60, ":"), (seconds % 60, ":")] {
            text.push_str(colon);
            text.extend([part / 10, part % 10].map(|digit| char::from(b'0' + digit as u8)));
        }
        push_decimals(text, self.0 % SECOND, SECOND, 0);
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text())
    }
}

string_on_the_wire!(Time, r"^\d\d:\d\d:\d\d(\.\d{1,9})?$", number_too: false, "US Eastern, such as \"15:49:59.5\".");
