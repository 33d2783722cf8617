use super::{Effect, Mistakes, Slip};
use crate::closing_cross::{ClosingCross, CrossOrder, OrderType, TradeRole, role};
use crate::explain::Detail;

pub fn find(input: &ClosingCross, found: &mut Mistakes) {
    let Some(earliest) = input.orders.iter().map(|order| order.time).min() else { return };
    let in_time = with_orders(input, |order| {
        if order.time >= input.hours().cutoff() {
            order.time = earliest;
        }
    });
    found.add(Slip::LateOrderCounted, "eligible", in_time);
    found.add(Slip::DayOrderCounted, "eligible", retyped(input, OrderType::Day, OrderType::Loc));
    found.add(Slip::LimitIgnored, "marketable", with_orders(input, |order| order.price = None));
    found.add(Slip::ImbalanceOnlyLeftOut, "paired", retyped(input, OrderType::Io, OrderType::Day));
    if let Some(io) = input.orders.iter().find(|order| order.kind == OrderType::Io) {
        // As if the other side could take all that is offered.
        let enlarged = with_orders(input, |order| order.size += if order.side == io.side { 0 } else { io.size });
        found.add(Slip::ImbalanceOnlyInFull, "paired", enlarged);
    }
    let close = input.hours().close();
    for trade in input.trades.iter().filter(|trade| role(trade, close) != TradeRole::SetsPrice) {
        let step = if trade.time >= close { "trade_too_late" } else { "trade_not_regular_way" };
        let mut misread = input.clone();
        misread.trades.iter_mut().for_each(|each| each.price = trade.price);
        found.add(Slip::WrongTrade, step, effect(&misread));
    }
}

fn retyped(input: &ClosingCross, from: OrderType, to: OrderType) -> Option<Effect> {
    with_orders(input, |order| {
        if order.kind == from {
            order.kind = to;
        }
    })
}

fn with_orders(input: &ClosingCross, change: impl Fn(&mut CrossOrder)) -> Option<Effect> {
    let mut misread = input.clone();
    misread.orders.iter_mut().for_each(change);
    effect(&misread)
}

fn effect(input: &ClosingCross) -> Option<Effect> {
    input.evaluate_with(Detail::FiguresOnly).ok().map(|answer| Effect::of_cross(&answer))
}
