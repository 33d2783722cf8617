//! Vendors' lists of corporate actions.

use super::Column::{Absent, Headed};
use super::Field::*;
use super::Layout;
use super::Quirk::{DailyHistory, RatioIsNewPerOld, RestatedDividends, SpinOffsAsSplits};

pub const LAYOUTS: &[&Layout] = &[
    &POLYGON, &NASDAQ, &YAHOO_HISTORY, &YAHOO_SPLITS, &ALPHA_VANTAGE, &TIINGO_HISTORY, &TIINGO_ACTIONS, &QUANDL,
    &TWELVE_DATA,
];

const POLYGON: Layout = Layout {
    name: "Polygon's corporate actions",
    recognised_by: &[&["execution_date", "split_from", "split_to"], &["ex_dividend_date", "cash_amount"]],
    columns: &[(Type, Headed("adjustment_type"))],
    words: &[(Type, &["recurring", "supplemental"], "cash")],
    ..Layout::GENERAL
};

const NASDAQ: Layout = Layout {
    name: "a nasdaq.com calendar",
    recognised_by: &[
        &["dividend_Ex_Date", "dividend_Rate"],
        &["exOrEffDate", "amount"],
        &["ratio", "executionDate", "name"],
        &["RATIO", "PAYABLE ON", "EX-DATE"],
    ],
    columns: &[(Date, Headed("exOrEffDate")), (Amount, Headed("dividend_Rate"))],
    ..Layout::GENERAL
};

const YAHOO_HISTORY: Layout = Layout {
    name: "a Yahoo history",
    recognised_by: &[&["Stock Splits", "Date"], &["Stock Splits", "Datetime"], &["Dividends", "Date"]],
    quirks: &[DailyHistory, RatioIsNewPerOld, RestatedDividends, SpinOffsAsSplits],
    ..Layout::GENERAL
};

const YAHOO_SPLITS: Layout = Layout {
    name: "Yahoo's splits",
    recognised_by: &[&["numerator", "denominator", "splitRatio"]],
    columns: &[(New, Headed("numerator")), (Old, Headed("denominator")), (Ratio, Absent)],
    quirks: &[SpinOffsAsSplits],
    ..Layout::GENERAL
};

const ALPHA_VANTAGE: Layout = Layout {
    name: "an Alpha Vantage history",
    recognised_by: &[&["dividend_amount", "split_coefficient"], &["effective_date", "split_factor"]],
    columns: &[(Date, Headed("timestamp"))],
    quirks: &[DailyHistory, RatioIsNewPerOld, SpinOffsAsSplits],
    ..Layout::GENERAL
};

const TIINGO_HISTORY: Layout = Layout {
    name: "a Tiingo history",
    recognised_by: &[&["divCash", "splitFactor"]],
    quirks: &[DailyHistory, RatioIsNewPerOld, SpinOffsAsSplits],
    ..Layout::GENERAL
};

const TIINGO_ACTIONS: Layout = Layout {
    name: "Tiingo's corporate actions",
    recognised_by: &[&["exDate", "splitStatus"], &["exDate", "distribution", "distributionFrequency"]],
    // A cancelled distribution has the frequency c.
    columns: &[
        (Amount, Headed("distribution")),
        (Status, Headed("splitStatus")),
        (Status, Headed("distributionFrequency")),
    ],
    rewrite: Some(|row| row.set(Status, if row.get(Status) == "c" { "cancelled" } else { "active" })),
    ..Layout::GENERAL
};

const QUANDL: Layout = Layout {
    name: "a Quandl history",
    recognised_by: &[&["ex-dividend", "split_ratio"], &["Dividend", "Split", "Adj_Open"]],
    columns: &[(Amount, Headed("ex-dividend"))],
    quirks: &[DailyHistory, RatioIsNewPerOld, SpinOffsAsSplits],
    ..Layout::GENERAL
};

const TWELVE_DATA: Layout = Layout {
    name: "Twelve Data's splits",
    recognised_by: &[&["description", "ratio", "from_factor", "to_factor"]],
    // Its ratio is the price's factor, and rounded. A 4-for-1 split is from 4 to 1, which its description confirms.
    columns: &[(New, Headed("from_factor")), (Old, Headed("to_factor")), (Ratio, Absent)],
    ..Layout::GENERAL
};
