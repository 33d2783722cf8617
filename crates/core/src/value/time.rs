use std::fmt;

use super::string_on_the_wire;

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

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (seconds, mut fraction, mut width) = (self.0 / SECOND, self.0 % SECOND, 9);
        write!(f, "{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)?;
        if fraction == 0 {
            return Ok(());
        }
        while fraction.is_multiple_of(10) {
            (fraction, width) = (fraction / 10, width - 1);
        }
        write!(f, ".{fraction:0width$}")
    }
}

string_on_the_wire!(Time, r"^\d\d:\d\d:\d\d(\.\d{1,9})?$", number_too: false, "US Eastern, such as \"15:49:59.5\".");
