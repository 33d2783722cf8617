//! The two queues, and how far each of them fills.

use super::{CrossOrder, Execution, Fill, LARGEST_EXECUTION, OrderType};
use crate::limits;

/// One side's marketable orders.
#[derive(Debug, Default)]
pub struct Queue {
    /// The sort key: imbalance-only last, then market-on-close first and the better price, then time, then input order.
    /// Its last part is also the order's place among the security's fills.
    entries: Vec<(u64, u64, usize)>,
    /// Market- and limit-on-close shares.
    pub on_close: u64,
    pub imbalance_only: u64,
}

/// Above any price's key, so that imbalance-only orders sort after all others.
const IMBALANCE_ONLY: u64 = 1 << 62;
const HIGHEST_PRICE: u64 = 1 << 61;

impl Queue {
    pub fn join(&mut self, order: &CrossOrder, place: usize) {
        let price = order
            .price
            .map_or(0, |price| if order.side.is_buy() { HIGHEST_PRICE - price.micros() } else { price.micros() });
        let (class, total) = match order.kind {
            OrderType::Io => (IMBALANCE_ONLY, &mut self.imbalance_only),
            _ => (0, &mut self.on_close),
        };
        *total += order.size;
        self.entries.push((class + price, order.time.nanos(), place));
    }

    /// Imbalance-only orders stay in only on the short side, so they never meet each other.
    pub fn rank(&mut self, is_short: bool) {
        self.entries.retain(|&(key, ..)| is_short || key < IMBALANCE_ONLY);
        self.entries.sort_unstable();
    }

    pub fn places(&self) -> impl Iterator<Item = usize> {
        self.entries.iter().map(|&(.., place)| place)
    }
}

/// Walks both ranked queues until either runs out. `None` if that would pass the limit on executions.
pub fn pair([buys, sells]: &[Queue; 2], fills: &mut [Fill], matches: &mut u64) -> Option<Vec<Execution>> {
    // Sizes first and ids after, so that a request over the limit is refused before it takes much memory.
    let mut pairs = Vec::new();
    let mut last_match = *matches;
    let mut buys = buys.places().peekable();
    let mut sells = sells.places().peekable();
    while let (Some(&buy), Some(&sell)) = (buys.peek(), sells.peek()) {
        let size = (fills[buy].size - fills[buy].filled).min(fills[sell].size - fills[sell].filled);
        fills[buy].filled += size;
        fills[sell].filled += size;
        pairs.push((buy, sell, size));
        last_match += size.div_ceil(LARGEST_EXECUTION);
        buys.next_if(|&buy| fills[buy].filled == fills[buy].size);
        sells.next_if(|&sell| fills[sell].filled == fills[sell].size);
    }
    if last_match > limits::EXECUTIONS as u64 {
        return None;
    }
    let mut executions = Vec::with_capacity(pairs.len());
    for (buy, sell, mut rest) in pairs {
        let buy = &fills[buy];
        let sell = &fills[sell];
        while rest > 0 {
            let size = rest.min(LARGEST_EXECUTION);
            rest -= size;
            *matches += 1;
            let indices = [buy.index, sell.index];
            executions.push(Execution { number: *matches, buy: buy.id.clone(), sell: sell.id.clone(), size, indices });
        }
    }
    Some(executions)
}
