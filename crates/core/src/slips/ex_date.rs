use super::{Effect, Mistakes, Outcome, Slip};
use crate::ex_date::{Action, ExDate, ExDateRule, Rulebook};
use crate::explain::{Detail, Round, Step};
use crate::value::{Amount, Direction, Exact, Side, Unit};

pub fn find(input: &ExDate, found: &mut Mistakes) {
    let Ok(answer) = input.answer(Detail::Explained) else { return };
    misreadings(input, &answer.steps, found);
    wrong_roundings(input, &answer.steps, found);
    wrong_ratios(input, found);
    // Nobody slips at a step that the order never reached.
    found.0.retain(|mistake| answer.steps.iter().any(|step| step.id == mistake.step));
}

/// The rule applied well, to something other than what was asked.
fn misreadings(input: &ExDate, steps: &[Step], found: &mut Mistakes) {
    let order = input.order;
    let at_broker = input.rule.is_broker();
    let applied = |id| steps.iter().any(|step| step.id == id && step.applied);
    if applied("order_of_actions") {
        let other_way =
            if at_broker { one_by_one(input, |_| order.side) } else { misread(input, |input| input.actions.reverse()) };
        found.add(Slip::WrongOrder, "order_of_actions", other_way);
    }
    let sell_left_alone = ["cash_sell", "order_not_covered"].into_iter().find(|id| applied(id));
    if let Some(step) = sell_left_alone.filter(|_| order.stop_price.is_none()) {
        let reduced = one_by_one(input, |action| if action.cash().is_some() { Side::Buy } else { order.side });
        found.add(Slip::SellReduced, step, reduced);
    }
    if applied("cash_under_a_cent") {
        let effect = misread(input, |input| input.actions = vec![Action::CashDividend { amount: Amount::CENT }]);
        found.add(Slip::UnderACentApplied, "cash_under_a_cent", effect);
    }
    found.add(Slip::OddLotMissed, "odd_lot", misread(input, |input| input.rule.round_lot = Some(1)));
    if order.size < input.rule.round_lot() {
        let step = if at_broker { "order_not_covered" } else { "odd_lot" };
        found.add(Slip::OddLotCancelled, step, Some(Outcome::Cancelled.into()));
    }
    found.add(Slip::CancellationMissed, "day_order", misread(input, |input| input.order.time_in_force = None));
    found.add(Slip::CancellationMissed, "port_not_opted_in", misread(input, |input| input.order.port_opted_in = None));
    if applied("action_not_adjustable") {
        let adjustable = |action: &Action| action.cash().is_some() || action.changes_shares();
        let effect = misread(input, |input| input.actions.retain(adjustable));
        found.add(Slip::CancellationMissed, "action_not_adjustable", effect);
    }
    if applied("order_not_covered") {
        let effect = misread(input, |input| input.rule.choice = ExDateRule::new(Rulebook::Nasdaq).choice);
        found.add(Slip::ExchangeRuleAtBroker, "order_not_covered", effect);
    }
    found.add(Slip::InstructionMissed, "do_not_reduce", misread(input, |input| input.order.do_not_reduce = None));
    found.add(Slip::InstructionMissed, "do_not_increase", misread(input, |input| input.order.do_not_increase = None));
}

fn wrong_roundings(input: &ExDate, steps: &[Step], found: &mut Mistakes) {
    let dividends = || input.actions.iter().filter_map(Action::cash);
    if dividends().count() > 1 {
        let rounded = dividends().map(|amount| Round::new(amount.into(), Direction::Up, Unit::Cent).result());
        let value = rounded.fold(Exact::ZERO, |sum, amount| sum + amount);
        let effect =
            overridden(input, move |id, round| if id == "cash_reduction" { Round { value, ..round } } else { round });
        found.add(Slip::RoundedBeforeAdding, "cash_sum", effect);
    }

    let moved = |step: &&Step| step.rounding.as_ref().is_some_and(|rounding| rounding.below != rounding.above);
    let rounded: Vec<_> = steps.iter().filter(moved).map(|step| step.id).collect();
    for &id in &rounded {
        found.add(Slip::RoundedToNearest, id, redirected(input, vec![id], |_| Direction::Nearest));
    }
    // Someone who rounds to the nearest does so everywhere, and parts from the rule at the first step where it matters.
    let went_far = |step: &&Step| {
        let rounding = step.rounding.as_ref();
        rounding.is_some_and(|rounding| (rounding.position >= 500) == (rounding.direction == Direction::Down))
    };
    if let Some(step) = steps.iter().filter(moved).find(went_far) {
        found.add(Slip::RoundedToNearest, step.id, redirected(input, rounded.clone(), |_| Direction::Nearest));
    }
    let opposite = |direction| if direction == Direction::Up { Direction::Down } else { Direction::Up };
    for &id in &rounded {
        let is_split_price = matches!(id, "split_price" | "split_stop_price");
        let slip = if is_split_price { Slip::RoundedForOtherSide } else { Slip::RoundedWrongWay };
        found.add(slip, id, redirected(input, vec![id], opposite));
    }
}

fn wrong_ratios(input: &ExDate, found: &mut Mistakes) {
    let Some((action, (new, old))) = input.actions.iter().find_map(|action| Some((action, action.short_shares()?)))
    else {
        return;
    };
    let price_step = if input.order.stop_price.is_some() { "split_stop_price" } else { "split_price" };
    for (size, price) in [(true, true), (true, false), (false, true)] {
        let step = if size && !input.order.do_not_increase() { "split_size" } else { price_step };
        found.add(Slip::RatioUpsideDown, step, rescaled(input, old * old / (new * new), size, price));
    }
    if let Action::StockDividend { additional, .. } = *action {
        let effect = rescaled(input, Exact::from(additional) / new, true, true);
        found.add(Slip::StockDividendAsRatio, "stock_dividend_ratio", effect);
    }
}

/// As if the ratio were `times` what it is, for the size, the price or both.
pub fn rescaled(input: &ExDate, times: Exact, size: bool, price: bool) -> Option<Effect> {
    if input.actions.iter().any(|action| action.changes_shares() && action.short_shares().is_none()) {
        return None;
    }
    overridden(input, move |id, round| match id {
        "split_size" if size => Round { value: round.value * times, ..round },
        "split_price" | "split_stop_price" if price => Round { value: round.value / times, ..round },
        _ => round,
    })
}

pub fn misread(input: &ExDate, change: impl FnOnce(&mut ExDate)) -> Option<Effect> {
    let mut changed = input.clone();
    change(&mut changed);
    changed.evaluation().answer(Detail::FiguresOnly).ok().map(|answer| Effect::of_ex_date(&answer))
}

/// Each action on its own, from where the last left the order, on the side that `side_for` gives.
fn one_by_one(input: &ExDate, side_for: impl Fn(&Action) -> Side) -> Option<Effect> {
    let mut order = input.order;
    for action in &input.actions {
        order.side = side_for(action);
        let answer = input.rule.apply(&order, &[*action], Detail::FiguresOnly).ok()?;
        order.size = answer.size?;
        order.price = answer.price;
        order.stop_price = answer.stop_price;
    }
    Some(Effect::of_change(&input.order, &order))
}

/// With the named steps rounded in another direction.
fn redirected(input: &ExDate, ids: Vec<&'static str>, to: fn(Direction) -> Direction) -> Option<Effect> {
    overridden(
        input,
        move |id, round| {
            if ids.contains(&id) { Round { direction: to(round.direction), ..round } } else { round }
        },
    )
}

pub fn overridden(input: &ExDate, change: impl Fn(&str, Round) -> Round + 'static) -> Option<Effect> {
    input.evaluation().answer_with_override(Box::new(change)).ok().map(|answer| Effect::of_ex_date(&answer))
}
