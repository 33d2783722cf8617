//! Slips over several ex-dates: a day missed, the days run together, or one day's slip carried forward.

use super::ex_date::{self, Right, by_the_rule, misread};
use super::{Effect, Mistake, Outcome, Slip, careless};
use crate::ex_date::{ExDate, StepId};
use crate::value::Keyword;

/// Takes the order through its days, with `each` in place of the rule. It is given each day's number, from 1.
pub fn day_by_day(input: &ExDate, mut each: impl FnMut(usize, &ExDate) -> Option<Effect>) -> Option<Effect> {
    if !input.has_days() {
        return each(1, input);
    }
    let mut order = input.order;
    for (day, number) in input.days().into_iter().zip(1..) {
        let effect = each(number, &ExDate { order, ..day })?;
        let Some(left) = order.with_figures(effect.figures) else { return Some(effect) };
        order = left;
    }
    Some(Effect::of_change(&input.order, order.figures()))
}

/// Every slip that a reader of the rule could make, over one day or several.
pub fn mistakes(input: &ExDate) -> Vec<Mistake> {
    if !input.has_days() {
        return Right::of(input).map(|day| ex_date::mistakes(&day)).unwrap_or_default();
    }
    [summed(input), missed(input), every_day(input, ex_date::mistakes)].concat()
}

/// Those, and the careless ones.
pub fn all_mistakes(input: &ExDate) -> Vec<Mistake> {
    if !input.has_days() {
        return Right::of(input).map(|day| any_slip(&day)).unwrap_or_default();
    }
    [every_day(input, careless::ex_date), mistakes(input)].concat()
}

fn any_slip(day: &Right) -> Vec<Mistake> {
    let mut slips = careless::ex_date(day);
    slips.extend(ex_date::mistakes(day));
    slips
}

/// Each slip, made on one of several days and on no other.
pub fn on_one_day(input: &ExDate) -> Vec<Mistake> {
    if !input.has_days() {
        return Vec::new();
    }
    let carried = |mistake: Mistake| {
        let each =
            |number, day: &ExDate| if Some(number) == mistake.day { Some(mistake.effect) } else { by_the_rule(day) };
        Some(Mistake { effect: day_by_day(input, each)?, ..mistake })
    };
    of_each_day(input, any_slip).into_iter().filter_map(carried).collect()
}

/// Each day's own slips, on the order as the rule brings it to that day.
fn of_each_day(input: &ExDate, slips: fn(&Right) -> Vec<Mistake>) -> Vec<Mistake> {
    let mut found = Vec::new();
    day_by_day(input, |number, day| {
        let right = Right::of(day)?;
        let wrong = slips(&right).into_iter().filter(|mistake| mistake.effect != right.effect);
        found.extend(wrong.map(|mistake| Mistake { day: Some(number), ..mistake }));
        Some(right.effect)
    });
    found
}

/// A system that makes a slip makes it whenever it can.
fn every_day(input: &ExDate, slips: fn(&Right) -> Vec<Mistake>) -> Vec<Mistake> {
    let mut firsts = of_each_day(input, slips);
    firsts.sort_unstable_by_key(|mistake| (mistake.slip as usize, mistake.step, mistake.day));
    firsts.dedup_by_key(|mistake| (mistake.slip, mistake.step));
    let repeated = |first: Mistake| {
        let each = |_, day: &ExDate| {
            let right = Right::of(day)?;
            let again =
                slips(&right).into_iter().filter(|it| it.slip == first.slip).max_by_key(|it| it.step == first.step);
            Some(again.map_or(right.effect, |it| it.effect))
        };
        Some(Mistake { effect: day_by_day(input, each)?, ..first })
    };
    firsts.into_iter().filter_map(repeated).collect()
}

/// One day missed, or every day from one on, or every day up to one. Missing them all is another slip.
fn missed(input: &ExDate) -> Vec<Mistake> {
    let mut telling = of_each_day(input, careless::ex_date);
    telling.retain(|mistake| mistake.slip == Slip::NotAdjusted);
    let count = telling.len();
    let runs = (1..count).rev().map(|first| first..count).chain((0..count).map(|only| only..only + 1));
    let runs = runs.chain((2..count).map(|end| 0..end)).filter(|run| run.len() < count);
    let without = |run: &[Mistake]| {
        let each = |number, day: &ExDate| match run.iter().any(|it| it.day == Some(number)) {
            true => Some(Effect::new(Outcome::Unchanged, day.order.figures())),
            false => by_the_rule(day),
        };
        Some(Mistake { slip: Slip::ExDateMissed, effect: day_by_day(input, each)?, ..*run.first()? })
    };
    runs.filter_map(|run| without(&telling[run])).collect()
}

/// All the actions as if they fell on the last day.
fn summed(input: &ExDate) -> Vec<Mistake> {
    let days = input.days();
    let as_one = |last: &mut ExDate| last.actions.list = days.iter().flat_map(|day| day.actions.to_vec()).collect();
    let effect = days.last().and_then(|last| misread(last, as_one));
    let mut parting = None;
    day_by_day(input, |number, day| {
        let right = Right::of(day)?;
        let step = right.first(|id, _| id.moves_a_price() || id == StepId::CashUnderACent);
        parting = parting.or(step.map(|step| (step.name(), Some(number))));
        Some(right.effect)
    });
    Vec::from_iter(parting.zip(effect).map(|((step, day), effect)| Mistake {
        slip: Slip::SummedAcrossDays,
        step,
        day,
        effect,
    }))
}
