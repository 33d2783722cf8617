//! A market maker's own quotes: Nasdaq Equity 2, Section 5(a).

mod answer;
mod input;
mod monitor;
mod own_quote;
mod standing;
mod steps;

pub use answer::{Lapse, LapseReason, QuoteCheckAnswer, QuoteSide, QuoteVerdict};
pub use input::{Obligation, QuoteCheck};
pub use monitor::QuoteMonitor;
pub use own_quote::{OwnQuote, Suspension};
pub use standing::Standing;
pub use steps::StepId;

use crate::explain::{Rule, Version, VersionTerms, filings};
use crate::value::Date;

pub static VERSIONS: [VersionTerms<()>; 1] = [VersionTerms {
    version: Version {
        id: "nasdaq-quoting-2021-02",
        rule: Rule::Quoting,
        starts: Date::on(2021, 2, 4),
        start_is_exact: false,
        filing: filings::NASDAQ_EQUITY_2,
        read_at_first_hand: true,
        summary: "A market maker shows a bid and an offer of a round lot, near the market, all through regular hours.",
    },
    terms: (),
}];
