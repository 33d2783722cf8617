use super::{Effect, Mistake, Mistakes, Outcome, Slip};
use crate::ex_date::{Action, ExDate, ExDateOutcome, ExDateRule, Order, Rulebook, StepId};
use crate::explain::{Detail, Round, Step};
use crate::value::{Amount, Direction, Exact, Keyword, Side, Unit};

/// Every slip that could be made with an input of one day.
pub fn mistakes(input: &ExDate) -> Vec<Mistake> {
    let mut found = Mistakes::default();
    let Ok(answer) = input.answer(Detail::Explained) else { return found.0 };
    misreadings(input, &answer.steps, &mut found);
    wrong_roundings(input, &answer.steps, &mut found);
    wrong_ratios(input, &mut found);
    // Nobody slips at a step that the order never reached.
    found.0.retain(|mistake| answer.steps.iter().any(|step| step.id == mistake.step));
    found.0
}

/// The rule applied well, to something other than what was asked.
fn misreadings(input: &ExDate, steps: &[Step], found: &mut Mistakes) {
    let order = input.order;
    let at_broker = input.rule.is_broker();
    let applied = |id: StepId| steps.iter().any(|step| step.is(id) && step.applied);
    let one_by_one =
        |before_each: &dyn Fn(&mut Order, &[Action])| in_turn(input, input.actions.chunks(1), before_each, |_, _| {});
    if applied(StepId::OrderOfActions) {
        let other_way =
            if at_broker { one_by_one(&|_, _| {}) } else { misread(input, |input| input.actions.list.reverse()) };
        found.add(Slip::WrongOrder, StepId::OrderOfActions, other_way);
    }
    let sell_left_alone = [StepId::CashSell, StepId::OrderNotCovered].into_iter().find(|&id| applied(id));
    if let Some(step) = sell_left_alone.filter(|_| !order.kind.has_stop()) {
        let reduced =
            one_by_one(&|it, action| it.side = if action[0].cash().is_some() { Side::Buy } else { order.side });
        found.add(Slip::SellReduced, step, reduced);
    }
    if applied(StepId::CashUnderACent) {
        let effect = misread(input, |input| input.actions.list = vec![Action::CashDividend { amount: Amount::CENT }]);
        found.add(Slip::UnderACentApplied, StepId::CashUnderACent, effect);
    }
    found.add(Slip::OddLotMissed, StepId::OddLot, misread(input, |input| input.rule.round_lot = Some(1)));
    if order.size < input.rule.round_lot() {
        let step = if at_broker { StepId::OrderNotCovered } else { StepId::OddLot };
        found.add(Slip::OddLotCancelled, step, Some(Effect::priced(Outcome::Cancelled, None)));
    }
    found.add(Slip::CancellationMissed, StepId::DayOrder, misread(input, |input| input.order.time_in_force = None));
    found.add(
        Slip::CancellationMissed,
        StepId::PortNotOptedIn,
        misread(input, |input| input.order.port_opted_in = None),
    );
    if applied(StepId::ActionNotAdjustable) {
        let adjustable = |action: &Action| action.cash().is_some() || action.changes_shares();
        let effect = misread(input, |input| input.actions.list.retain(adjustable));
        found.add(Slip::CancellationMissed, StepId::ActionNotAdjustable, effect);
    }
    if applied(StepId::OrderNotCovered) {
        let effect = misread(input, |input| input.rule.choice = ExDateRule::new(Rulebook::Nasdaq).choice);
        found.add(Slip::ExchangeRuleAtBroker, StepId::OrderNotCovered, effect);
    }
    found.add(Slip::InstructionMissed, StepId::DoNotReduce, misread(input, |input| input.order.do_not_reduce = None));
    found.add(
        Slip::InstructionMissed,
        StepId::DoNotIncrease,
        misread(input, |input| input.order.do_not_increase = None),
    );
}

fn wrong_roundings(input: &ExDate, steps: &[Step], found: &mut Mistakes) {
    let dividends = || input.actions.iter().filter_map(Action::cash);
    if dividends().count() > 1 {
        let rounded = dividends().map(|amount| Round::new(amount.into(), Direction::Up, Unit::Cent).result());
        let value = rounded.fold(Exact::ZERO, |sum, amount| sum + amount);
        let effect = overridden(
            input,
            move |id, round| if id == StepId::CashReduction { Round { value, ..round } } else { round },
        );
        found.add(Slip::RoundedBeforeAdding, StepId::CashSum, effect);
    }

    let moved = |step: &&Step| step.rounding.as_ref().is_some_and(|rounding| rounding.below != rounding.above);
    let rounded: Vec<_> = steps.iter().filter(moved).filter_map(|step| StepId::named(step.id)).collect();
    for &id in &rounded {
        found.add(Slip::RoundedToNearest, id, redirected(input, vec![id], |_| Direction::Nearest));
    }
    // Someone who rounds to the nearest does so everywhere, and parts from the rule at the first step where it matters.
    let went_far = |step: &&Step| {
        let rounding = step.rounding.as_ref();
        rounding.is_some_and(|rounding| (rounding.position >= 500) == (rounding.direction == Direction::Down))
    };
    if let Some(id) = steps.iter().filter(moved).find(went_far).and_then(|step| StepId::named(step.id)) {
        found.add(Slip::RoundedToNearest, id, redirected(input, rounded.clone(), |_| Direction::Nearest));
    }
    let opposite = |direction| if direction == Direction::Up { Direction::Down } else { Direction::Up };
    for &id in &rounded {
        let slip = if id.splits_a_price() { Slip::RoundedForOtherSide } else { Slip::RoundedWrongWay };
        found.add(slip, id, redirected(input, vec![id], opposite));
    }
}

fn wrong_ratios(input: &ExDate, found: &mut Mistakes) {
    let Some((action, (new, old))) = input.actions.iter().find_map(|action| Some((action, action.shares()?))) else {
        return;
    };
    let price_step = if input.order.kind.has_stop() { StepId::SplitStopPrice } else { StepId::SplitPrice };
    for (size, price) in [(true, true), (true, false), (false, true)] {
        let step = if size && !input.order.do_not_increase() { StepId::SplitSize } else { price_step };
        found.add(Slip::RatioUpsideDown, step, rescaled(input, move || old * old / (new * new), size, price));
    }
    if let Action::StockDividend { additional, .. } = *action {
        let effect = rescaled(input, move || Exact::from(additional) / new, true, true);
        found.add(Slip::StockDividendAsRatio, StepId::StockDividendRatio, effect);
    }
}

/// As if the ratio were `times` what it is, for the size, the price or both. `None` if that has too many digits.
pub fn rescaled(input: &ExDate, times: impl Fn() -> Exact + 'static, size: bool, price: bool) -> Option<Effect> {
    overridden(input, move |id, round| match id {
        StepId::SplitSize if size => Round { value: round.value * times(), ..round },
        _ if price && id.splits_a_price() => Round { value: round.value / times(), ..round },
        _ => round,
    })
}

pub fn misread(input: &ExDate, change: impl FnOnce(&mut ExDate)) -> Option<Effect> {
    let mut changed = input.clone();
    change(&mut changed);
    changed.evaluation().answer(Detail::FiguresOnly).ok().map(|answer| Effect::from(&answer))
}

/// Each group of actions on its own, from where the last left the order, which may be changed before and after each.
pub fn in_turn<'a>(
    input: &ExDate,
    turns: impl Iterator<Item = &'a [Action]>,
    before: impl Fn(&mut Order, &[Action]),
    after: impl Fn(&mut Order, &[Action]),
) -> Option<Effect> {
    let mut order = input.order;
    for actions in turns.filter(|actions| !actions.is_empty()) {
        before(&mut order, actions);
        let answer = input.rule.apply(&order, actions, Detail::FiguresOnly).ok()?;
        order = order.with_figures(answer.figures())?;
        if answer.outcome == ExDateOutcome::Adjusted {
            after(&mut order, actions);
        }
    }
    Some(Effect::of_change(&input.order, order.figures()))
}

/// With the named steps rounded in another direction.
fn redirected(input: &ExDate, ids: Vec<StepId>, to: fn(Direction) -> Direction) -> Option<Effect> {
    overridden(
        input,
        move |id, round| {
            if ids.contains(&id) { Round { direction: to(round.direction), ..round } } else { round }
        },
    )
}

pub fn overridden(input: &ExDate, change: impl Fn(StepId, Round) -> Round + 'static) -> Option<Effect> {
    let change = move |id: &str, round| StepId::named(id).map_or(round, |id| change(id, round));
    input.evaluation().answer_with_override(Box::new(change)).ok().map(|answer| Effect::from(&answer))
}
