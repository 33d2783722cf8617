//! Who takes part, and what to tell each order.

use super::{CLOSE, CUTOFF, CrossOrder, CrossReason, Fill, OrderType};
use crate::text::{Count, counted};
use crate::value::{Keyword, Price, Time};

/// On-close orders must be in before 15:50, imbalance-only orders before the close.
const fn deadline(kind: OrderType) -> Time {
    if matches!(kind, OrderType::Io) { CLOSE } else { CUTOFF }
}

/// Why an order stays out of the queues at this price, if it does.
pub fn left_out(order: &CrossOrder, price: Option<Price>) -> Option<CrossReason> {
    let Some(price) = price else { return Some(CrossReason::NoClosingPrice) };
    if order.kind == OrderType::Day {
        Some(CrossReason::DayOrder)
    } else if order.time >= deadline(order.kind) {
        Some(CrossReason::Late)
    } else if order.is_cancelled() {
        Some(CrossReason::Cancelled)
    } else if order.price.is_some_and(|limit| if order.side.is_buy() { limit < price } else { limit > price }) {
        Some(CrossReason::NotMarketable)
    } else {
        None
    }
}

impl Fill {
    /// What the order got and why, in a sentence, even with explanations off.
    pub fn describe(&self, order: &CrossOrder, price: Option<Price>) -> String {
        let shown = |price: Option<Price>| price.map(|price| format!("${price}")).unwrap_or_default();
        let part = if self.filled > 0 {
            format!("Filled {} of {}. ", Count(self.filled), Count(self.size))
        } else {
            String::new()
        };
        let text = match self.reason {
            None => format!("Filled in full at {}.", shown(price)),
            Some(CrossReason::NoClosingPrice) => "With no closing price there is no cross.".into(),
            Some(CrossReason::DayOrder) => {
                "Day orders never take part: this cross runs apart from the live book.".into()
            }
            Some(CrossReason::Late) => {
                format!(
                    "Entered at {}. {} orders must be in before {}.",
                    order.time,
                    order.kind.label(),
                    deadline(order.kind)
                )
            }
            Some(CrossReason::Cancelled) => {
                format!("Cancelled at {}, before the {CUTOFF} cutoff.", order.cancelled_at.unwrap_or(CUTOFF))
            }
            Some(CrossReason::NotMarketable) => {
                let beyond = if order.side.is_buy() { "below" } else { "above" };
                format!("Its limit of {} is {beyond} the closing price of {}.", shown(order.price), shown(price))
            }
            Some(CrossReason::IoNotNeeded) if self.rank.is_none() => {
                "Imbalance-only, and its side is not short of shares.".into()
            }
            Some(CrossReason::IoNotNeeded) => {
                format!("{part}Imbalance-only, and the shortfall was met without more of it.")
            }
            Some(CrossReason::Imbalance) => match self.rank.unwrap_or(1) - 1 {
                0 => format!("{part}It is first in its queue, but the other side ran out of shares."),
                ahead => format!(
                    "{part}It is behind {} in priority, and the other side ran out of shares.",
                    counted(ahead as u64, "order")
                ),
            },
        };
        match order.cancelled_at.filter(|_| self.eligible) {
            Some(cancel) => format!("{text} Its cancel at {cancel} came too late to remove it."),
            None => text,
        }
    }
}

impl CrossOrder {
    /// Whether its cancel, if it has one, came in time.
    pub fn is_cancelled(&self) -> bool {
        self.cancelled_at.is_some_and(|cancel| cancel < CUTOFF)
    }
}
