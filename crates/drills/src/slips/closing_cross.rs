use roundlot::OrderType;
use roundlot::internal::Question;
use roundlot::internal::closing_cross::{CLOSE, CUTOFF, ClosingCrossRequest, CrossOrder};

use super::{Add, Slip, answer_to};

pub fn slips(request: &ClosingCrossRequest, add: &mut Add) {
    let Some(early) = request.orders.iter().map(|order| order.time).min() else { return };
    let with_orders = |change: &dyn Fn(&mut CrossOrder)| {
        let mut request = request.clone();
        request.orders.iter_mut().for_each(change);
        answer_to(Question::ClosingCross(request))
    };
    let retyped = |from, to| with_orders(&|order| order.kind = if order.kind == from { to } else { order.kind });
    add(
        Slip::LateOrderCounted,
        "eligible",
        with_orders(&|order| order.time = if order.time >= CUTOFF { early } else { order.time }),
    );
    add(Slip::DayOrderCounted, "eligible", retyped(OrderType::Day, OrderType::Loc));
    add(Slip::LimitIgnored, "marketable", with_orders(&|order| order.price = None));
    add(Slip::ImbalanceOnlyLeftOut, "paired", retyped(OrderType::Io, OrderType::Day));
    // As if the other side could take all that is offered.
    if let Some(io) = request.orders.iter().find(|order| order.kind == OrderType::Io) {
        add(
            Slip::ImbalanceOnlyInFull,
            "paired",
            with_orders(&|order| order.size += if order.side == io.side { 0 } else { io.size }),
        );
    }
    for trade in request.trades.iter().filter(|trade| !trade.can_set_price()) {
        let step = if trade.time >= CLOSE { "trade_too_late" } else { "trade_not_regular_way" };
        let mut misread = request.clone();
        misread.trades.iter_mut().for_each(|each| each.price = trade.price);
        add(Slip::WrongTrade, step, answer_to(Question::ClosingCross(misread)));
    }
}
