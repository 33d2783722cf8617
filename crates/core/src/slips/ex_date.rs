use super::{Effect, Mistake, Mistakes, Outcome, Slip};
use crate::ex_date::{Action, Evaluation, ExDate, ExDateOutcome, ExDateRule, Order, Rulebook, StepId};
use crate::explain::{BareStep, Round, Trace};
use crate::value::{Amount, Direction, Exact, Keyword, Side, Unit};

/// One day as the rule has it, with the steps that it took.
pub struct Right<'a> {
    pub input: &'a ExDate,
    pub effect: Effect,
    pub steps: Vec<(StepId, BareStep)>,
}

impl<'a> Right<'a> {
    pub fn of(input: &'a ExDate) -> Option<Self> {
        let mut trace = Trace::dry(None);
        trace.bare_steps = Some(Vec::with_capacity(16));
        let effect = input.evaluation().dry_run(&mut trace)?.into();
        let steps = trace.bare_steps?.into_iter().filter_map(|step| Some((StepId::named(step.id)?, step))).collect();
        Some(Self { input, effect, steps })
    }

    pub fn first(&self, is_it: impl Fn(StepId, &BareStep) -> bool) -> Option<StepId> {
        self.steps.iter().find(|(id, step)| is_it(*id, step)).map(|&(id, _)| id)
    }
}

/// Every slip that could be made on one day.
pub fn mistakes(right: &Right) -> Vec<Mistake> {
    let mut found = Mistakes::default();
    misreadings(right, &mut found);
    wrong_roundings(right, &mut found);
    wrong_ratios(right.input, &mut found);
    // Nobody slips at a step that the order never reached.
    found.0.retain(|mistake| right.steps.iter().any(|(_, step)| step.id == mistake.step));
    found.0
}

/// The rule applied well, to something other than what was asked.
fn misreadings(right: &Right, found: &mut Mistakes) {
    let input = right.input;
    let order = input.order;
    let at_broker = input.rule.is_broker();
    let applied = |wanted: StepId| right.first(|id, step| id == wanted && step.applied).is_some();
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
    if order.size < input.rule.round_lot() {
        let step = if at_broker { StepId::OrderNotCovered } else { StepId::OddLot };
        found.add(Slip::OddLotCancelled, step, Some(Effect::priced(Outcome::Cancelled, None)));
    }
    // Each overlooks a clause, so it can be made only where that clause applied.
    let mut overlook = |slip, step, change: fn(&mut ExDate)| {
        if applied(step) {
            found.add(slip, step, misread(input, change));
        }
    };
    overlook(Slip::OddLotMissed, StepId::OddLot, |it| it.rule.round_lot = Some(1));
    overlook(Slip::CancellationMissed, StepId::DayOrder, |it| it.order.time_in_force = None);
    overlook(Slip::CancellationMissed, StepId::PortNotOptedIn, |it| it.order.port_opted_in = None);
    overlook(Slip::CancellationMissed, StepId::ActionNotAdjustable, |it| {
        it.actions.list.retain(|action| action.cash().is_some() || action.changes_shares())
    });
    overlook(Slip::ExchangeRuleAtBroker, StepId::OrderNotCovered, |it| {
        it.rule.choice = ExDateRule::new(Rulebook::Nasdaq).choice
    });
    overlook(Slip::InstructionMissed, StepId::DoNotReduce, |it| it.order.do_not_reduce = None);
    overlook(Slip::InstructionMissed, StepId::DoNotIncrease, |it| it.order.do_not_increase = None);
}

fn wrong_roundings(right: &Right, found: &mut Mistakes) {
    let input = right.input;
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

    let rounded = || right.steps.iter().filter(|(_, step)| step.was_rounded);
    // A step that already went to the nearest gives the right answer again.
    let far = || rounded().filter(|(_, step)| step.went_far).map(|&(id, _)| id);
    for id in far() {
        found.add(Slip::RoundedToNearest, id, redirected(input, move |step| step == id, |_| Direction::Nearest));
    }
    // Someone who rounds to the nearest does so everywhere, and parts from the rule at the first step where it matters.
    if let Some(id) = far().next().filter(|_| rounded().count() > 1) {
        let all: Vec<_> = rounded().map(|&(id, _)| id).collect();
        found.add(
            Slip::RoundedToNearest,
            id,
            redirected(input, move |step| all.contains(&step), |_| Direction::Nearest),
        );
    }
    let opposite = |direction| if direction == Direction::Up { Direction::Down } else { Direction::Up };
    for &(id, _) in rounded() {
        let slip = if id.splits_a_price() { Slip::RoundedForOtherSide } else { Slip::RoundedWrongWay };
        found.add(slip, id, redirected(input, move |step| step == id, opposite));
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
    by_the_rule(&changed)
}

/// One day, as the rule has it.
pub fn by_the_rule(day: &ExDate) -> Option<Effect> {
    day.evaluation().dry_run(&mut Trace::dry(None)).map(Effect::from)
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
        let (outcome, figures) =
            Evaluation { order: &order, actions, ..input.evaluation() }.dry_run(&mut Trace::dry(None))?;
        order = order.with_figures(figures)?;
        if outcome == ExDateOutcome::Adjusted {
            after(&mut order, actions);
        }
    }
    Some(Effect::of_change(&input.order, order.figures()))
}

/// With the named steps rounded in another direction.
fn redirected(
    input: &ExDate,
    is_named: impl Fn(StepId) -> bool + 'static,
    to: fn(Direction) -> Direction,
) -> Option<Effect> {
    overridden(
        input,
        move |id, round| if is_named(id) { Round { direction: to(round.direction), ..round } } else { round },
    )
}

pub fn overridden(input: &ExDate, change: impl Fn(StepId, Round) -> Round + 'static) -> Option<Effect> {
    let change = move |id: &str, round| StepId::named(id).map_or(round, |id| change(id, round));
    input.evaluation().dry_run(&mut Trace::dry(Some(Box::new(change)))).map(Effect::from)
}
