//! The rules, and what came after them.

use super::{Filing, filings};
use crate::value::{Date, keywords};

keywords! {
    /// A rule, across its versions.
    #[non_exhaustive]
    Rule {
        Nasdaq = "nasdaq-4761", "Nasdaq Rule 4761";
        Psx = "psx-3311", "PSX Rule 3311";
        Finra = "finra-5330", "FINRA Rule 5330";
        Peg = "peg", "Market Maker Peg Order";
        ClosingCross = "closing-cross", "Contingency Closing Cross, Nasdaq Rule 4754";
        FindExDate = "finra-11140", "Finding the ex-date, FINRA Rule 11140";
        ClosingPrice = "closing-price", "Closing price when the cross fails, Nasdaq Rule 4754(b)(8)";
        Quoting = "quoting", "Quoting obligation, Nasdaq Equity 2, Section 5(a)";
    }
}

impl Rule {
    /// The version for a request with neither a date nor a version, where that is not the newest: the one that the
    /// first release gave it.
    pub(crate) const fn unasked_version(self) -> Option<&'static str> {
        match self {
            Self::Nasdaq => Some("nasdaq-2015-01"),
            Self::Peg => Some("nasdaq-peg-2013-06"),
            _ => None,
        }
    }

    /// The filings that came after its superseded versions, as far as their numbers are known.
    pub const fn later_filings(self) -> &'static [Filing] {
        match self {
            Self::Nasdaq => &[filings::NASDAQ_2025_105],
            Self::Psx => &[filings::PHLX_STOCK_DIVIDENDS, filings::PHLX_2025_73],
            Self::ClosingCross => &[filings::NASDAQ_2019_035],
            _ => &[],
        }
    }

    /// The day from which the versions that start before it are superseded, and what is known of the change.
    pub fn what_came_later(self) -> Option<(Date, &'static str)> {
        Some(match self {
            Self::Nasdaq => (
                Date::on(2026, 1, 11),
                "Nasdaq ended good-till-canceled orders and this adjustment in January 2026: SR-NASDAQ-2025-105 \
                 (34-104442). For today's rule, ask for the version “latest”. For an order at a broker, see FINRA \
                 Rule 5330.",
            ),
            Self::Psx => (
                Date::on(2025, 12, 16),
                "In December 2025 PSX filed to discontinue good-till-canceled orders: SR-PHLX-2025-73 (34-104431). \
                 For an order that a broker holds, see FINRA Rule 5330.",
            ),
            Self::Peg => (
                Date::on(2015, 3, 16),
                "The order is now Nasdaq Rule 4702(b)(7), which rounds and reprices differently. For today's rule, \
                 ask for the version “latest”. The texts of 2015 to 2020 are not modeled.",
            ),
            Self::ClosingCross => (
                Date::on(2019, 4, 26),
                "SR-NASDAQ-2019-035 (34-85806) removed this cross in 2019. Rule 4754(b)(8) now sets the price: see \
                 the closing price calculator, or the request “closing_price”.",
            ),
            _ => return None,
        })
    }
}
