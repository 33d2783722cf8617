use super::{Percent, Percentages};
use crate::explain::{Rule, Version, VersionTerms, filings};
use crate::value::Date;

/// How close the market must come to move a peg order, under the newer text.
pub const FLAT_TRIGGER: Percent = Percent(40);

#[derive(Debug, PartialEq, Eq)]
pub struct Terms {
    /// The older text: a quarter of the pause trigger takes over where that is more than 4.
    pub quarter_of_pause_trigger: bool,
    /// Rule 4702(b)(7), whose clauses are in `today`.
    pub is_todays: bool,
}

impl Terms {
    /// How close the market must come to move the order.
    pub fn closeness(&self, percentages: Percentages) -> Percent {
        let quarter =
            percentages.pause_trigger.filter(|_| self.quarter_of_pause_trigger).map(|pause| Percent(pause.0 / 4));
        quarter.map_or(FLAT_TRIGGER, |quarter| quarter.max(FLAT_TRIGGER))
    }
}

pub static VERSIONS: [VersionTerms<Terms>; 3] = [
    VersionTerms {
        version: Version {
            id: "nasdaq-peg-2012-08",
            rule: Rule::Peg,
            starts: Date::on(2012, 8, 2),
            start_is_exact: false,
            filing: filings::NASDAQ_PEG_APPROVAL,
            read_at_first_hand: false,
            summary: "Too close is 4%, or a quarter of the trading pause trigger if that is more.",
        },
        terms: Terms { quarter_of_pause_trigger: true, is_todays: false },
    },
    VersionTerms {
        version: Version {
            id: "nasdaq-peg-2013-06",
            rule: Rule::Peg,
            starts: Date::on(2013, 6, 9),
            start_is_exact: false,
            filing: filings::NASDAQ_2013_077,
            read_at_first_hand: true,
            summary: "Too close is 4% for every stock.",
        },
        terms: Terms { quarter_of_pause_trigger: false, is_todays: false },
    },
    VersionTerms {
        version: Version {
            id: "nasdaq-peg-2021-02",
            rule: Rule::Peg,
            starts: Date::on(2021, 2, 4),
            start_is_exact: false,
            filing: filings::NASDAQ_EQUITY_4,
            read_at_first_hand: true,
            summary: "Rule 4702(b)(7). The price rounds toward the market, it holds at the Defined Limit, and offsets \
                      are gone.",
        },
        terms: Terms { quarter_of_pause_trigger: false, is_todays: true },
    },
];
