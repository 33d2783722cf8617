//! The percentages of Rule 4613(a)(2)(D) and (E), by class and time of day.

use std::fmt;
use std::ops::Range;

use crate::value::{Exact, Time, words};

words! {
    /// A security's class under Rule 4120(a)(11): A is the S&P 500, the Russell 1000 and some ETPs, B other stocks at $1 or more, C those below.
    Class {
        A = "A", "A: S&P 500, Russell 1000, some ETPs";
        B = "B", "B: other stocks at $1 or more";
        C = "C", "C: other stocks under $1";
        Warrant = "warrant", "Rights and warrants", ["w", "warrants", "right", "rights"];
    }
}

/// A percentage, in tenths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Percent(pub(super) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Percentages {
    pub pause_trigger: Option<Percent>,
    pub designated: Percent,
    pub defined_limit: Percent,
}

/// While the single-stock trading pause is in effect.
pub const PAUSE_HOURS: Range<Time> = Time::at(9, 45)..Time::at(15, 35);
pub const REGULAR_HOURS: Range<Time> = Time::at(9, 30)..Time::at(16, 0);

impl Class {
    pub fn percentages(self, time: Time) -> Percentages {
        let (pause_trigger, designated, defined_limit) = match self {
            Self::A if PAUSE_HOURS.contains(&time) => (Some(100), 80, 95),
            Self::A => (None, 200, 215),
            Self::B => (Some(300), 280, 295),
            Self::C => (Some(500), 300, 315),
            Self::Warrant => (None, 300, 315),
        };
        Percentages {
            pause_trigger: pause_trigger.map(Percent),
            designated: Percent(designated),
            defined_limit: Percent(defined_limit),
        }
    }

    /// The table row that applies, to begin a sentence.
    pub(super) fn row(self, time: Time) -> String {
        let Range { start, end } = PAUSE_HOURS;
        match self {
            Self::A if PAUSE_HOURS.contains(&time) => format!("Class A from {start} until {end}"),
            Self::A => format!("Class A before {start} or from {end}"),
            Self::Warrant => "A right or warrant".into(),
            class => format!("Class {class}"),
        }
    }
}

/// Every row, for the rule reference.
pub fn table() -> [(String, Percentages); 5] {
    let Range { start, end } = PAUSE_HOURS;
    [(Class::A, start), (Class::A, end), (Class::B, start), (Class::C, start), (Class::Warrant, start)]
        .map(|(class, time)| (class.row(time), class.percentages(time)))
}

impl From<Percent> for Exact {
    fn from(percent: Percent) -> Self {
        Self::fraction(percent.0.into(), 1000)
    }
}

impl fmt::Display for Percent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}%", Exact::fraction(self.0.into(), 10).to_text(0))
    }
}
