//! The Official Closing Price when the cross fails: Nasdaq Rule 4754(b)(8).

mod answer;
mod input;
mod ladder;
mod tally;
mod trade;

pub use answer::{Basis, ClosingPriceAnswer};
pub use input::ClosingPrice;
pub use tally::TradeTally;
pub use trade::ConsolidatedTrade;

use crate::explain::{Rule, Version, VersionTerms, filings};
use crate::value::Date;

pub static VERSIONS: [VersionTerms<()>; 1] = [VersionTerms {
    version: Version {
        id: "nasdaq-close-2019-04",
        rule: Rule::ClosingPrice,
        starts: Date::on(2019, 4, 26),
        start_is_exact: false,
        filing: filings::NASDAQ_EQUITY_4,
        read_at_first_hand: true,
        summary: "An alternate exchange's close, or else the last five minutes' average, the last sale or the prior \
                  close.",
    },
    terms: (),
}];
