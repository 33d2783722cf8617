//! Who takes part, and what to tell each order.

use super::{ClosingCross, CrossOrder, CrossReason, Fill, OrderType};
use crate::text::{Count, counted};
use crate::value::{Keyword, MarketHours, Price, Time};

/// On-close orders must be in before 15:50, imbalance-only orders before the close.
const fn deadline(kind: OrderType, hours: MarketHours) -> Time {
    if matches!(kind, OrderType::Io) { hours.close() } else { hours.cutoff() }
}

/// Why an order stays out of the queues at this price, if it does.
pub fn left_out(order: &CrossOrder, price: Option<Price>, hours: MarketHours) -> Option<CrossReason> {
    let Some(price) = price else { return Some(CrossReason::NoClosingPrice) };
    if order.kind == OrderType::Day {
        Some(CrossReason::DayOrder)
    } else if order.time >= deadline(order.kind, hours) {
        Some(CrossReason::Late)
    } else if order.cancelled_at.is_some_and(|cancel| cancel < hours.cutoff()) {
        Some(CrossReason::Cancelled)
    } else if order.price.is_some_and(|limit| if order.side.is_buy() { limit < price } else { limit > price }) {
        Some(CrossReason::NotMarketable)
    } else {
        None
    }
}

impl ClosingCross {
    /// What one of these orders got at the closing price and why, in a sentence, even with explanations off.
    pub fn describe(&self, fill: &Fill, price: Option<Price>) -> String {
        let Some(order) = self.orders.get(fill.index) else { return String::new() };
        let hours = self.hours();
        let cutoff = hours.cutoff();
        let shown = |price: Option<Price>| price.map(|price| format!("${price}")).unwrap_or_default();
        let part = if fill.filled > 0 {
            format!("Filled {} of {}. ", Count(fill.filled), Count(fill.size))
        } else {
            String::new()
        };
        let text = match fill.reason {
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
                    deadline(order.kind, hours)
                )
            }
            Some(CrossReason::Cancelled) => {
                format!("Canceled at {}, before the {cutoff} cutoff.", order.cancelled_at.unwrap_or(cutoff))
            }
            Some(CrossReason::NotMarketable) => {
                let beyond = if order.side.is_buy() { "below" } else { "above" };
                format!("Its limit of {} is {beyond} the closing price of {}.", shown(order.price), shown(price))
            }
            Some(CrossReason::IoNotNeeded) if fill.rank.is_none() => {
                "Imbalance-only, and its side is not short of shares.".into()
            }
            Some(CrossReason::IoNotNeeded) => {
                format!("{part}Imbalance-only, and the shortfall was met without more of it.")
            }
            Some(CrossReason::Imbalance) => match fill.rank.unwrap_or(1) - 1 {
                0 => format!("{part}It is first in its queue, but the other side ran out of shares."),
                ahead => format!(
                    "{part}It is behind {} in priority, and the other side ran out of shares.",
                    counted(ahead as u64, "order")
                ),
            },
        };
        match order.cancelled_at.filter(|_| fill.eligible) {
            Some(cancel) => format!("{text} Its cancel at {cancel} came too late to remove it."),
            None => text,
        }
    }
}
