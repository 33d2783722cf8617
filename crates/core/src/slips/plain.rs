//! Slips that need no misreading of the rule: a figure left alone, not rounded, or adjusted twice.
//!
//! They are apart from the others because the first edition of the drills draws its questions by those.

use super::ex_date::{misread, overridden, rescaled};
use super::{Effect, Mistake, Mistakes, Outcome, Slip};
use crate::ex_date::{Action, ExDate};
use crate::explain::{Detail, Round, Step};
use crate::peg::Peg;
use crate::value::{Direction, Unit};

pub fn ex_date(input: &ExDate) -> Vec<Mistake> {
    let Ok(answer) = input.answer(Detail::Explained) else { return Vec::new() };
    let mut found = Mistakes(Vec::new());
    let right = Effect::of_ex_date(&answer);
    let before = Effect::of_change(&input.order, &input.order);
    let first = |is_it: &dyn Fn(&Step) -> bool| answer.steps.iter().find(|step| is_it(step)).map(|step| step.id);

    let ending = first(&|step| right.is_gone() && step.applied && step.result.is_none());
    if let Some(step) = ending.or(first(&|step| moves_a_price(step) || step.id == "split_size")) {
        found.add(Slip::NotAdjusted, step, Some(before));
    }
    found.add(Slip::CancellationMissed, "action_not_adjustable", reverse_split_adjusted(input));
    if right.outcome != Some(Outcome::Adjusted) {
        return found.0;
    }
    // Where only one figure moves, leaving it alone is leaving the order alone.
    let mut partly = |slip, step: Option<_>, effect: Effect| {
        let is_untouched = effect == Effect { outcome: right.outcome, ..before };
        if let Some(step) = step.filter(|_| !is_untouched) {
            found.add(slip, step, Some(effect));
        }
    };
    let of_stop = first(&|step| step.id.ends_with("stop_price"));
    partly(Slip::SizeNotAdjusted, first(&|step| step.id == "split_size"), Effect { size: before.size, ..right });
    partly(
        Slip::PriceNotAdjusted,
        first(&moves_a_price),
        Effect { size: right.size, outcome: right.outcome, ..before },
    );
    partly(Slip::PriceNotAdjusted, first(&moves_a_price), Effect { price: before.price, ..right });
    partly(Slip::PriceNotAdjusted, of_stop, Effect { stop_price: before.stop_price, ..right });

    let rounds_money = |step: &Step| step.rounding.as_ref().is_some_and(|it| it.to != "1" && it.below != it.above);
    if let Some(step) = first(&rounds_money) {
        found.add(Slip::NotRounded, step, overridden(input, unrounded));
    }
    if let Some((last, size)) = answer.steps.iter().rfind(|step| step.result.is_some()).zip(right.size) {
        let twice = misread(input, |input| {
            input.order.size = size;
            input.order.price = right.price;
            input.order.stop_price = right.stop_price;
        });
        found.add(Slip::AppliedTwice, last.id, twice);
    }
    found.0
}

pub fn peg(input: &Peg) -> Vec<Mistake> {
    let mut found = Mistakes(Vec::new());
    let Some(check) = input.checks().into_iter().rfind(|check| check.change.is_some()) else { return found.0 };
    let resting_at = |price: Option<_>| price.map(|_| Effect { price, ..Outcome::Repriced.into() });
    found.add(Slip::NotAdjusted, "peg_price", resting_at(input.order.resting_price));
    let only_the_price = |id: &str, round| if id == "peg_price" { unrounded(id, round) } else { round };
    let price = check.price_with_override(&input.order, Box::new(only_the_price));
    found.add(Slip::NotRounded, "peg_price", resting_at(price));
    found.0
}

fn moves_a_price(step: &Step) -> bool {
    step.result.is_some() && step.id.ends_with("_price")
}

/// Money is cut off at the sixth decimal, which is all that a price holds.
fn unrounded(_: &str, round: Round) -> Round {
    if round.unit == Unit::Share { round } else { Round::new(round.value, Direction::Down, Unit::Millionth) }
}

/// As if a reverse split were adjusted for like a forward one.
fn reverse_split_adjusted(input: &ExDate) -> Option<Effect> {
    let [Action::Split { new, old }] = input.actions[..] else { return None };
    let (fewer, more) = input.actions[0].short_shares().filter(|_| input.actions[0].is_reverse_split())?;
    let forward = ExDate { actions: vec![Action::Split { new: old, old: new }], ..input.clone() };
    rescaled(&forward, fewer * fewer / (more * more), true, true)
}
