use super::{Effect, Mistake, Mistakes, Slip};
use crate::closing_cross::{ClosingCross, CrossOrder, OrderType, StepId, TradeRole, role};
use crate::explain::Detail;

/// Every slip that could be made with this input.
pub fn mistakes(input: &ClosingCross) -> Vec<Mistake> {
    let mut found = Mistakes::default();
    let Some(earliest) = input.orders.iter().map(|order| order.time).min() else { return found.0 };
    let in_time = with_orders(input, |order| {
        if order.time >= input.hours().cutoff() {
            order.time = earliest;
        }
    });
    found.add(Slip::LateOrderCounted, StepId::Eligible, in_time);
    found.add(Slip::DayOrderCounted, StepId::Eligible, retyped(input, OrderType::Day, OrderType::Loc));
    found.add(Slip::LimitIgnored, StepId::Marketable, with_orders(input, |order| order.price = None));
    found.add(Slip::ImbalanceOnlyLeftOut, StepId::Paired, retyped(input, OrderType::Io, OrderType::Day));
    if let Some(io) = input.orders.iter().find(|order| order.kind == OrderType::Io) {
        // As if the other side could take all that is offered.
        let enlarged = with_orders(input, |order| order.size += if order.side == io.side { 0 } else { io.size });
        found.add(Slip::ImbalanceOnlyInFull, StepId::Paired, enlarged);
    }
    let close = input.hours().close();
    for trade in input.trades.iter().filter(|trade| role(trade, close) != TradeRole::SetsPrice) {
        let step = if trade.time >= close { StepId::TradeTooLate } else { StepId::TradeNotRegularWay };
        let mut misread = input.clone();
        misread.trades.iter_mut().for_each(|each| each.price = trade.price);
        found.add(Slip::WrongTrade, step, effect(&misread));
    }
    found.0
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
    input.evaluate_with(Detail::FiguresOnly).ok().map(|answer| Effect::from(&answer))
}
