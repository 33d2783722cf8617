use super::{Percent, Percentages};
use crate::explain::filings;
use crate::value::Date;
use crate::version::{Edition, Rule, Version};

#[derive(Debug, PartialEq, Eq)]
pub struct Terms {
    /// The older text: a quarter of the pause trigger takes over where that is more than 4.
    pub quarter_of_pause_trigger: bool,
}

impl Terms {
    pub const FLAT_TRIGGER: Percent = Percent(40);

    /// How close the market must come to move the order.
    pub fn closeness(&self, percentages: Percentages) -> Percent {
        let quarter =
            percentages.pause_trigger.filter(|_| self.quarter_of_pause_trigger).map(|pause| Percent(pause.0 / 4));
        quarter.map_or(Self::FLAT_TRIGGER, |quarter| quarter.max(Self::FLAT_TRIGGER))
    }
}

pub static EDITIONS: [Edition<Terms>; 2] = [
    Edition {
        version: Version {
            id: "nasdaq-peg-2012-08",
            rule: Rule::Peg,
            starts: Date::on(2012, 8, 2),
            start_is_exact: false,
            filing: filings::NASDAQ_PEG_APPROVAL,
            read_at_first_hand: false,
            summary: "Too close is 4%, or a quarter of the trading pause trigger if that is more.",
        },
        terms: Terms { quarter_of_pause_trigger: true },
    },
    Edition {
        version: Version {
            id: "nasdaq-peg-2013-06",
            rule: Rule::Peg,
            starts: Date::on(2013, 6, 9),
            start_is_exact: false,
            filing: filings::NASDAQ_2013_077,
            read_at_first_hand: true,
            summary: "Too close is 4% for every stock.",
        },
        terms: Terms { quarter_of_pause_trigger: false },
    },
];
