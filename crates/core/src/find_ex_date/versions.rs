use crate::explain::{Rule, Source, Version, VersionTerms, filings};
use crate::value::Date;

/// From this share of the security's value up, the ex-date waits for the payable date.
pub const LARGE_PERCENT: u64 = 25;

#[derive(Debug, PartialEq, Eq)]
pub struct Terms {
    /// How many delivery days before the record date the ex-date is.
    pub days_back: usize,
    pub source: Source,
}

const TODAY: Source = filings::FINRA_11140.at("paragraph (b), from a secondary source");
const EARLIER: Source = filings::FINRA_11140.at("paragraph (b), from secondary sources");

/// Each starts with a record date.
pub static VERSIONS: [VersionTerms<Terms>; 3] = [
    VersionTerms {
        version: Version {
            id: "finra-11140-2010-12",
            rule: Rule::FindExDate,
            starts: Date::on(2010, 12, 15),
            start_is_exact: true,
            filing: filings::FINRA_11140,
            read_at_first_hand: false,
            summary: "The ex-date is two delivery days before the record date.",
        },
        terms: Terms { days_back: 2, source: EARLIER },
    },
    VersionTerms {
        version: Version {
            id: "finra-11140-2017-09",
            rule: Rule::FindExDate,
            starts: Date::on(2017, 9, 7),
            start_is_exact: true,
            filing: filings::FINRA_11140,
            read_at_first_hand: false,
            summary: "The ex-date is one delivery day before the record date.",
        },
        terms: Terms { days_back: 1, source: EARLIER },
    },
    VersionTerms {
        version: Version {
            id: "finra-11140-2024-05",
            rule: Rule::FindExDate,
            starts: Date::on(2024, 5, 29),
            start_is_exact: true,
            filing: filings::FINRA_11140,
            read_at_first_hand: false,
            summary: "The ex-date is the record date.",
        },
        terms: Terms { days_back: 0, source: TODAY },
    },
];
