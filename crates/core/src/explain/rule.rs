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
        Peg = "peg", "Market Maker Peg Order, Nasdaq Rule 4751(f)(15)";
        ClosingCross = "closing-cross", "Contingency Closing Cross, Nasdaq Rule 4754";
        FindExDate = "finra-11140", "Finding the ex-date, FINRA Rule 11140";
    }
}

impl Rule {
    /// The filings that came after the versions here, as far as their numbers are known. The last ended the rule.
    pub const fn later_filings(self) -> &'static [Filing] {
        match self {
            Self::Nasdaq => &[filings::NASDAQ_2025_105],
            Self::Psx => &[filings::PHLX_STOCK_DIVIDENDS, filings::PHLX_2025_73],
            Self::ClosingCross => &[filings::NASDAQ_2019_035],
            Self::Finra | Self::Peg | Self::FindExDate => &[],
        }
    }

    /// The day from which the versions here are no longer the whole story, and what is known of the change.
    pub fn what_came_later(self) -> Option<(Date, &'static str)> {
        Some(match self {
            Self::Nasdaq => (
                Date::on(2025, 12, 12),
                "In December 2025 Nasdaq filed to discontinue good-till-cancelled orders: SR-NASDAQ-2025-105 \
                 (34-104442). For an order that a broker holds, see FINRA Rule 5330.",
            ),
            Self::Psx => (
                Date::on(2025, 12, 16),
                "In December 2025 PSX filed to discontinue good-till-cancelled orders: SR-PHLX-2025-73 (34-104431). \
                 For an order that a broker holds, see FINRA Rule 5330.",
            ),
            Self::Peg => (
                Date::on(2015, 3, 16),
                "The order type lives on as Nasdaq Rule 4702(b)(7). Filings of 2015, 2018 and 2020 touched it and are \
                 not modelled.",
            ),
            Self::ClosingCross => (
                Date::on(2019, 4, 26),
                "SR-NASDAQ-2019-035 (34-85806) removed this cross in 2019. A failed close is now taken from an \
                 alternate exchange, or from a volume-weighted average over five minutes.",
            ),
            Self::Finra | Self::FindExDate => return None,
        })
    }
}
