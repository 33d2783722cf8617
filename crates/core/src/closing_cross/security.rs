//! The cross in one security, from its price to its executions.

use std::collections::BTreeMap;

use super::eligibility::left_out;
use super::pairing::{Queue, pair};
use super::price::closing_price;
use super::{
    ClosingCross, Cross, CrossOrder, CrossReason, ELIGIBLE, Fill, INVOKING, Imbalance, OrderType, PAIRING, REPORTING,
    StepId,
};
use crate::explain::{Clause, Trace, notes};
use crate::text::{Count, counted};
use crate::value::{MarketHours, Price, Side, Unit};

/// The places of one symbol's orders and trades in the request.
pub struct Security<'a> {
    symbol: &'a str,
    orders: Vec<usize>,
    trades: Vec<usize>,
}

impl ClosingCross {
    /// Each symbol that has orders, as first met.
    pub(super) fn securities(&self) -> Vec<Security<'_>> {
        let mut securities = Vec::new();
        let mut places = BTreeMap::<String, usize>::new();
        for (index, symbol) in self.orders.iter().map(CrossOrder::symbol).enumerate() {
            let place = places.get(symbol).copied().unwrap_or(securities.len());
            if place == securities.len() {
                places.insert(symbol.into(), place);
                securities.push(Security { symbol, orders: Vec::new(), trades: Vec::new() });
            }
            securities[place].orders.push(index);
        }
        for (index, trade) in self.trades.iter().enumerate() {
            if let Some(&place) = places.get(&trade.symbol) {
                securities[place].trades.push(index);
            }
        }
        securities
    }
}

impl Security<'_> {
    /// `matches` counts the executions so far. `None` past the limit on them.
    pub fn cross(&self, request: &ClosingCross, matches: &mut u64, trace: &mut Trace) -> Option<Cross> {
        trace.apply(Clause::new(StepId::Invoked, INVOKING), || {
            "The normal cross cannot run. Nasdaq's President, or an Executive Vice President named for it, invokes \
             this one and members are alerted. It runs offline, from stored orders."
                .into()
        });
        let hours = request.hours();
        let close = hours.close();
        let (price, trades) = closing_price(&request.trades, &self.trades, close, trace);
        let (orders, queues) = self.admit(request, price, trace);
        let mut cross = Cross {
            symbol: self.symbol.to_owned(),
            summary: String::new(),
            price,
            paired: 0,
            imbalance: None,
            steps: Vec::new(),
            trades,
            orders,
            executions: Vec::new(),
        };
        if let Some(price) = price {
            say_who_takes_part(&cross.orders, &queues, price, hours, trace);
            execute(&mut cross, queues, matches, trace)?;
            trace.apply(Clause::new(StepId::Reporting, REPORTING), || {
                format!(
                    "Nasdaq reports the closing price and one bulk trade, and sends members their executions in a \
                     DROP file. After-hours trading starts at {close}, or when the disruption ends."
                )
            });
        }
        for fill in &mut cross.orders {
            fill.text = trace.words(|| request.describe(fill, price));
        }
        cross.summary = trace.words(|| cross.describe());
        cross.steps = std::mem::take(&mut trace.steps);
        Some(cross)
    }

    /// Gives every order its entry in the result, and puts the marketable ones in the buy or the sell queue.
    fn admit(&self, request: &ClosingCross, price: Option<Price>, trace: &mut Trace) -> (Vec<Fill>, [Queue; 2]) {
        let mut queues = [Queue::default(), Queue::default()];
        let fills = self.orders.iter().enumerate().map(|(place, &index)| {
            let order = &request.orders[index];
            let reason = left_out(order, price, request.hours());
            let eligible = matches!(reason, None | Some(CrossReason::NotMarketable));
            for (arises, note, field) in [
                (order.cancelled_at.is_some(), &notes::LATE_CANCEL_IGNORED, "cancelled_at"),
                (order.kind == OrderType::Io, &notes::IO_NOT_REPRICED, "price"),
            ] {
                if eligible && arises {
                    trace.note_saying(note, || (note.reason.into(), vec![format!("orders[{index}].{field}")]));
                }
            }
            if reason.is_none() {
                queues[usize::from(!order.side.is_buy())].join(order, place);
            }
            let CrossOrder { side, kind, size, .. } = *order;
            Fill {
                id: order.id().into(),
                index,
                side,
                kind,
                size,
                filled: 0,
                reason,
                eligible,
                rank: None,
                text: String::new(),
            }
        });
        (fills.collect(), queues)
    }
}

fn say_who_takes_part(fills: &[Fill], [buys, sells]: &[Queue; 2], price: Price, hours: MarketHours, trace: &mut Trace) {
    let cutoff = hours.cutoff();
    let close = hours.close();
    trace.apply(Clause::new(StepId::Eligible, ELIGIBLE), || {
        let eligible = Count(fills.iter().filter(|fill| fill.eligible).count() as u64);
        format!(
            "Eligible: {eligible} of {}. On-close orders must be in before {cutoff}, and imbalance-only orders before \
             {close}. Day orders, and any canceled before {cutoff}, are out.",
            counted(fills.len() as u64, "order")
        )
    });
    trace.apply(Clause::new(StepId::Marketable, PAIRING), || {
        format!(
            "At ${price}, marketable on-close orders would buy {} and sell {}.",
            counted(buys.on_close, "share"),
            Count(sells.on_close)
        )
    });
}

/// Pairs the most shares possible, by price and then time. Imbalance-only orders make up the short side.
fn execute(cross: &mut Cross, mut queues: [Queue; 2], matches: &mut u64, trace: &mut Trace) -> Option<()> {
    let [buys, sells] = &mut queues;
    buys.rank(buys.on_close < sells.on_close);
    sells.rank(sells.on_close < buys.on_close);
    let (side, long, short) =
        if buys.on_close > sells.on_close { (Side::Buy, &*buys, &*sells) } else { (Side::Sell, &*sells, &*buys) };
    let shortfall = long.on_close - short.on_close;
    let joined = short.imbalance_only.min(shortfall);
    cross.imbalance = (shortfall > 0).then_some(Imbalance { side, size: shortfall });
    cross.paired = short.on_close + joined;

    if shortfall == 0 {
        trace.pass(Clause::new(StepId::Imbalance, PAIRING), || {
            "The two sides match, so no imbalance-only order is needed.".into()
        });
    } else {
        trace.compute(Clause::new(StepId::Imbalance, PAIRING), true, shortfall.into(), Unit::Share, || {
            (
                format!("That is a {side} imbalance of {}.", counted(shortfall, "share")),
                format!("{} − {}", long.on_close, short.on_close),
            )
        });
        trace.compute(Clause::new(StepId::Paired, PAIRING), true, cross.paired.into(), Unit::Share, || {
            let other = if side.is_buy() { "sell" } else { "buy" };
            let offered = Count(short.imbalance_only);
            let text = format!(
                "Imbalance-only orders may join the {other} side, up to the shortfall. They offer {offered}, of which \
                 {} are used, so {} shares pair.",
                Count(joined),
                Count(cross.paired)
            );
            (text, format!("{} + {joined}", short.on_close))
        });
    }

    let holds = |kind| long.places().any(|place| cross.orders[place].kind == kind);
    let mut priority = Clause::new(StepId::Priority, PAIRING);
    if cross.paired < long.on_close && holds(OrderType::Moc) && holds(OrderType::Loc) {
        priority = priority.resting_on(&notes::MOC_RANKS_FIRST);
        trace.note(&notes::MOC_RANKS_FIRST, &["orders"]);
    }
    cross.executions = pair(&queues, &mut cross.orders, matches)?;
    trace.apply(priority, || {
        format!(
            "Each side queues market-on-close first, then by better price, then by earlier time, with imbalance-only \
             orders last. Walking both queues makes {}.",
            counted(cross.executions.len() as u64, "execution")
        )
    });
    for (rank, place) in queues.iter().flat_map(|queue| queue.places().enumerate()) {
        cross.orders[place].rank = Some(rank + 1);
    }
    for fill in cross.orders.iter_mut().filter(|fill| fill.reason.is_none() && fill.filled < fill.size) {
        fill.reason = Some(if fill.kind == OrderType::Io { CrossReason::IoNotNeeded } else { CrossReason::Imbalance });
    }
    Some(())
}

impl Cross {
    /// The cross in one line.
    pub(super) fn describe(&self) -> String {
        match self.price {
            Some(price) => format!("{} closes at ${price} with {} paired", self.symbol, counted(self.paired, "share")),
            None => format!("{} has no closing price, so there is no cross", self.symbol),
        }
    }
}
