use std::fmt;

use super::serialize_as_string;

const SECOND: u64 = 1_000_000_000;

/// A time of day, US Eastern, to the nanosecond. It prints as `HH:MM:SS`, with a fraction only if there is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(u64);

impl Time {
    pub(crate) const fn at(hour: u64, minute: u64) -> Self {
        Self((hour * 60 + minute) * 60 * SECOND)
    }

    /// A whole second of the day; `None` for one that a 24-hour clock does not have.
    pub fn new(hour: u32, minute: u32, second: u32) -> Option<Self> {
        let is_real = hour < 24 && minute < 60 && second < 60;
        is_real.then(|| Self(u64::from((hour * 60 + minute) * 60 + second) * SECOND))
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
        let seconds = self.0 / SECOND;
        write!(f, "{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)?;
        match self.0 % SECOND {
            0 => Ok(()),
            nanos => f.write_str(format!(".{nanos:09}").trim_end_matches('0')),
        }
    }
}

serialize_as_string!(Time, r"^\d\d:\d\d:\d\d(\.\d{1,9})?$", number_too: false, "US Eastern, such as \"15:49:59.5\".");
