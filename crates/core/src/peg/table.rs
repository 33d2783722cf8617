//! The percentages of Equity 2, Section 5(a)(2)(D) and (E), once Rule 4613, by class and time of day.

use std::fmt;
use std::ops::Range;

use rust_decimal::Decimal;

use crate::value::{Exact, MarketHours, Price, Time, keywords};

keywords! {
    /// A security's class. Today A is Tier 1 of the Limit Up-Limit Down Plan, and B and C are Tier 2.
    #[non_exhaustive]
    Class {
        A = "A", "A: S&P 500, Russell 1000, some ETPs", ["tier1", "t1", "1"];
        B = "B", "B: other stocks at $1 or more";
        C = "C", "C: other stocks under $1";
        Warrant = "warrant", "Rights and warrants", ["w", "warrants", "right", "rights"];
    }
}

/// A percentage from the rule, which prints as `9.5%`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Percent(
    /// In tenths.
    pub(super) u32,
);

/// One row of the rule's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Percentages {
    /// The move that pauses trading, while that is in effect.
    pub pause_trigger: Option<Percent>,
    /// How far from the reference the order is priced.
    pub designated: Percent,
    /// The distance at which it is repriced.
    pub defined_limit: Percent,
}

impl Class {
    /// The row that applies at a time of day.
    pub fn percentages(self, time: Time, hours: MarketHours) -> Percentages {
        let (pause_trigger, designated, defined_limit) = match self {
            Self::A if hours.pause_hours().contains(&time) => (Some(100), 80, 95),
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

    /// Its name under today's rules.
    #[doc(hidden)]
    pub const fn tier(self) -> &'static str {
        match self {
            Self::A => "Tier 1",
            Self::B => "Tier 2, $1 or more",
            Self::C => "Tier 2, under $1",
            Self::Warrant => "Rights and warrants",
        }
    }

    /// Whether the price is on the other side of $1 from the class.
    pub(crate) fn is_against(self, price: Price) -> bool {
        self == if Exact::from(price) < Exact::ONE { Self::B } else { Self::C }
    }

    /// The table row that applies, to begin a sentence.
    pub(crate) fn row(self, time: Time, hours: MarketHours, by_tier: bool) -> String {
        let Range { start, end } = hours.pause_hours();
        let name = match self {
            Self::Warrant => "A right or warrant".into(),
            Self::A if by_tier => "A Tier 1 stock".into(),
            Self::B if by_tier => "A Tier 2 stock at $1 or more".into(),
            Self::C if by_tier => "A Tier 2 stock under $1".into(),
            class => format!("Class {class}"),
        };
        match self {
            Self::A if hours.pause_hours().contains(&time) => format!("{name} from {start} until {end}"),
            Self::A => format!("{name} before {start} or from {end}"),
            _ => name,
        }
    }
}

/// Every row, for the rule reference.
pub fn table() -> [(String, Percentages); 5] {
    let hours = MarketHours::REGULAR;
    let Range { start, end } = hours.pause_hours();
    [(Class::A, start), (Class::A, end), (Class::B, start), (Class::C, start), (Class::Warrant, start)]
        .map(|(class, time)| (class.row(time, hours, true), class.percentages(time, hours)))
}

impl From<Percent> for Decimal {
    /// The number of percent: 9.5 for 9.5%.
    fn from(percent: Percent) -> Self {
        Self::new(percent.0.into(), 1)
    }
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

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_has_every_row() {
        assert_eq!(super::table().map(|(_, row)| row.designated.to_string()), ["8%", "20%", "28%", "30%", "30%"]);
    }
}
