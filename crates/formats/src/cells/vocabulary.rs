//! Brokers' words for an order's status and type. The single characters are FIX's codes.

use super::{ORDER_TYPE, STATUS, is_among};
use crate::table::Table;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    PartlyFilled,
    /// Filled or expired.
    Finished,
    Cancelled,
    /// Rejected, or replaced by another order.
    Void,
}

impl Status {
    pub fn of(table: &Table) -> Option<Self> {
        let words = [
            (Self::PartlyFilled, "partiallyfilled partial partialfill partfilled partlyfilled 1"),
            (Self::Finished, "filled executed expired closed 2 c"),
            (Self::Cancelled, "cancelled canceled 4"),
            (Self::Void, "rejected replaced 5 8"),
        ];
        meaning(table.text(&STATUS), &words)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pricing {
    Market,
    Limit,
    Stop,
    StopLimit,
}

impl Pricing {
    pub fn of(table: &Table) -> Option<Self> {
        let words = [
            (Self::Limit, "limit lmt l 2"),
            (Self::Market, "market mkt moc 1"),
            (Self::Stop, "stop stp stopmarket stoploss 3"),
            (Self::StopLimit, "stoplimit stplmt stoplmt stoplosslimit 4"),
        ];
        meaning(table.text(&ORDER_TYPE), &words)
    }
}

#[inline]
fn meaning<T: Copy>(text: &str, words: &[(T, &str)]) -> Option<T> {
    if text.is_empty() {
        return None;
    }
    words.iter().find(|(_, words)| is_among(text, words)).map(|&(meaning, _)| meaning)
}
