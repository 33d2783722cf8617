use super::ConsolidatedTrade;
use crate::value::{Exact, MarketHours, Price, Time};

/// All that the rule needs of a security's trades, in constant memory.
#[derive(Clone, Copy, Debug, Default)]
pub struct TradeTally {
    /// Of the trades in the average: their worth in millionths of a dollar, their shares and their number.
    worth: i128,
    pub(super) shares: u64,
    pub(super) trades: u64,
    /// The last moment with a trade in regular hours, and the first and last prices at it.
    last: Option<(Time, [Price; 2])>,
}

impl TradeTally {
    /// Takes in the next trade.
    pub fn add(&mut self, trade: &ConsolidatedTrade, hours: MarketHours) {
        if trade.is_in_vwap(hours) {
            // A trade is under 2^74, and no file has the 2^34 rows that it would take to fill either sum.
            self.worth += i128::from(trade.price.micros()) * i128::from(trade.size);
            self.shares += trade.size;
            self.trades += 1;
        }
        if trade.counts() && hours.regular_session().contains(&trade.time) {
            match &mut self.last {
                Some((time, _)) if *time > trade.time => {}
                Some((time, [_, later])) if *time == trade.time => *later = trade.price,
                last => *last = Some((trade.time, [trade.price; 2])),
            }
        }
    }

    /// For trades that were given newest first, so that of two at one time the first is the later.
    pub fn reverse(&mut self) {
        self.last.iter_mut().for_each(|(_, prices)| prices.reverse());
    }

    /// The last trade that counts in regular hours.
    pub fn last_sale(&self) -> Option<(Time, Price)> {
        self.last.map(|(time, [_, price])| (time, price))
    }

    pub(crate) const fn dollars(&self) -> Exact {
        Exact::fraction(self.worth, 1_000_000)
    }
}
