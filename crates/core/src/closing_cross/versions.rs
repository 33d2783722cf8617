use crate::explain::{Rule, Version, VersionTerms, filings};
use crate::value::Date;

/// The most shares that a line of the DROP file can hold.
pub const LARGEST_EXECUTION: u64 = 999_999;

pub static VERSIONS: [VersionTerms<()>; 1] = [VersionTerms {
    version: Version {
        id: "nasdaq-cross-2013-06",
        rule: Rule::ClosingCross,
        starts: Date::on(2013, 6, 20),
        start_is_exact: true,
        filing: filings::NASDAQ_2013_090,
        read_at_first_hand: true,
        summary: "If the normal cross fails, on-close orders are paired offline at the last trade's price.",
    },
    terms: (),
}];
