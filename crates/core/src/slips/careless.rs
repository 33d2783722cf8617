//! Slips that need no misreading of the rule: a figure left alone, not rounded, or adjusted twice.
//!
//! They are apart from the others because the first edition of the drills draws its questions by those.

use super::ex_date::{Right, misread, overridden, rescaled};
use super::{Effect, Mistake, Mistakes, Outcome, Slip};
use crate::ex_date::{Action, ExDate, StepId};
use crate::explain::Round;
use crate::peg::{self, Peg};
use crate::value::{Direction, Figures, Keyword, Unit};

pub fn ex_date(day: &Right) -> Vec<Mistake> {
    let Right { input, effect: right, .. } = *day;
    let mut found = Mistakes::default();
    let (before, after) = (input.order.figures(), right.figures);
    let ending = day.first(|_, step| right.is_gone() && step.applied && !step.has_result);
    if let Some(step) = ending.or(day.first(|id, _| id.moves_a_price() || id == StepId::SplitSize)) {
        found.add(Slip::NotAdjusted, step, Some(Effect::new(Outcome::Unchanged, before)));
    }
    found.add(Slip::CancellationMissed, StepId::ActionNotAdjustable, reverse_split_adjusted(input));
    if right.outcome != Some(Outcome::Adjusted) {
        return found.0;
    }

    // Where only one figure moves, leaving it alone is leaving the order alone.
    let mut partly = |slip, step: Option<StepId>, figures| {
        if let Some(step) = step.filter(|_| figures != before) {
            found.add(slip, step, Some(Effect { figures, ..right }));
        }
    };
    let of_price = day.first(|id, _| id.moves_a_price());
    let of_stop = day.first(|id, _| matches!(id, StepId::CashStopPrice | StepId::SplitStopPrice));
    partly(Slip::SizeNotAdjusted, day.first(|id, _| id == StepId::SplitSize), Figures { size: before.size, ..after });
    partly(Slip::PriceNotAdjusted, of_price, Figures { size: after.size, ..before });
    partly(Slip::PriceNotAdjusted, of_price, Figures { price: before.price, ..after });
    partly(Slip::PriceNotAdjusted, of_stop, Figures { stop_price: before.stop_price, ..after });

    if let Some(step) = day.first(|id, step| id != StepId::SplitSize && step.was_rounded) {
        found.add(Slip::NotRounded, step, overridden(input, |_, round| unrounded(round)));
    }
    if let Some((&(last, _), once)) =
        day.steps.iter().rfind(|(_, step)| step.has_result).zip(input.order.with_figures(after))
    {
        found.add(Slip::AppliedTwice, last, misread(input, |input| input.order = once));
    }
    found.0
}

pub fn peg(input: &Peg) -> Vec<Mistake> {
    let mut found = Mistakes::default();
    let Some(check) = input.checks().into_iter().rfind(|check| check.change.is_some()) else { return found.0 };
    let resting_at = |price: Option<_>| price.map(|_| Effect::priced(Outcome::Repriced, price));
    found.add(Slip::NotAdjusted, peg::StepId::PegPrice, resting_at(input.order.resting_price));
    let only_the_price = |id: &str, round| if id == peg::StepId::PegPrice.name() { unrounded(round) } else { round };
    let price = check.price_with_override(&input.order, Box::new(only_the_price));
    found.add(Slip::NotRounded, peg::StepId::PegPrice, resting_at(price));
    found.0
}

/// Money is cut off at the sixth decimal, which is all that a price holds.
fn unrounded(round: Round) -> Round {
    if round.unit == Unit::Share { round } else { Round::new(round.value, Direction::Down, Unit::Millionth) }
}

/// As if a reverse split were adjusted for like a forward one.
fn reverse_split_adjusted(input: &ExDate) -> Option<Effect> {
    let [Action::Split { new, old }] = input.actions[..] else { return None };
    let (fewer, more) = input.actions[0].shares().filter(|_| input.actions[0].is_reverse_split())?;
    let forward = ExDate { actions: vec![Action::Split { new: old, old: new }].into(), ..input.clone() };
    rescaled(&forward, move || fewer * fewer / (more * more), true, true)
}
