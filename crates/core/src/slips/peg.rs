use super::{Effect, Mistake, Mistakes, Outcome, Slip};
use crate::explain::{Detail, Round};
use crate::peg::{Class, Peg, PegReason, PegRounding, StepId};
use crate::value::{Direction, Exact, Figures, Keyword};

/// Every slip that could be made with this input.
pub fn mistakes(input: &Peg) -> Vec<Mistake> {
    let mut found = Mistakes::default();
    let right = Effect::from(&input.answer(Detail::FiguresOnly));
    let last_change = input.checks().into_iter().rfind(|check| check.change.is_some());
    let pause = input.order.choice.hours.pause_hours();
    for time in [pause.start, pause.end] {
        let effect = misread(input, |peg| peg.market.iter_mut().for_each(|quote| quote.time = time));
        found.add(Slip::WrongTimeOfDay, StepId::Percentages, Some(effect));
    }
    for rounding in [PegRounding::Toward, PegRounding::Away] {
        let effect = misread(input, |peg| peg.order.rounding = Some(rounding));
        found.add(Slip::RoundedWrongWay, StepId::PegPrice, Some(effect));
    }
    if input.order.is_todays() {
        let effect = misread(input, |peg| peg.order.other_reading.rounds_outward = true);
        found.add(Slip::RoundedOutward, StepId::PegPrice, Some(effect));
    }
    if right.outcome == Some(Outcome::Holds) {
        let from_last_quote = misread(input, |peg| {
            peg.order.resting_price = None;
            peg.market.drain(..peg.market.len() - 1);
        });
        let followed = Effect::priced(Outcome::Repriced, from_last_quote.figures.price);
        found.add(Slip::FollowedEveryMove, StepId::TooClose, Some(followed));
    } else if let Some((_, reason)) = last_change.and_then(|check| check.change) {
        let first_price =
            input.order.resting_price.or_else(|| misread(input, |peg| peg.market.truncate(1)).figures.price);
        let held = first_price.map(|price| Effect::priced(Outcome::Holds, Some(price)));
        let step = match reason {
            PegReason::Offset => StepId::PegPrice,
            reason => StepId::named(reason.name()).unwrap_or(StepId::Reference),
        };
        found.add(Slip::TriggerMissed, step, held);
    }
    if let Some(check) = last_change
        && let Some((reference, _)) = check.reference
    {
        let gap = Exact::from(reference) * input.order.percentages(check.time()).defined_limit.into();
        let side = input.order.side;
        let direction = if input.order.is_todays() { side.toward() } else { Direction::Nearest };
        let price = Round::to_tick(side.outward(reference.into(), gap), direction).result();
        found.add(
            Slip::DefinedLimitUsed,
            StepId::Percentages,
            Some(Effect { figures: Figures { price: price.to_price(), ..right.figures }, ..right }),
        );
    }
    for class in [Class::A, Class::B, Class::C] {
        found.add(Slip::WrongClass, StepId::Percentages, Some(misread(input, |peg| peg.order.class = class)));
    }
    found.0
}

pub fn misread(input: &Peg, change: impl FnOnce(&mut Peg)) -> Effect {
    let mut changed = input.clone();
    change(&mut changed);
    Effect::from(&changed.answer(Detail::FiguresOnly))
}
