use super::{Effect, Mistakes, Outcome, Slip};
use crate::explain::{Detail, Round};
use crate::peg::{Class, Peg, PegRounding};
use crate::value::{Direction, Exact, Keyword};

pub fn find(input: &Peg, found: &mut Mistakes) {
    let right = Effect::of_peg(&input.answer(Detail::FiguresOnly));
    let last_change = input.checks().into_iter().rfind(|check| check.change.is_some());
    let pause = input.order.choice.hours.pause_hours();
    for time in [pause.start, pause.end] {
        let effect = misread(input, |peg| peg.market.iter_mut().for_each(|quote| quote.time = time));
        found.add(Slip::WrongTimeOfDay, "percentages", Some(effect));
    }
    for rounding in [PegRounding::Toward, PegRounding::Away] {
        let effect = misread(input, |peg| peg.order.rounding = Some(rounding));
        found.add(Slip::RoundedWrongWay, "peg_price", Some(effect));
    }
    if right.outcome == Some(Outcome::Holds) {
        let from_last_quote = misread(input, |peg| {
            peg.order.resting_price = None;
            peg.market.drain(..peg.market.len() - 1);
        });
        let followed = Effect { price: from_last_quote.price, ..Outcome::Repriced.into() };
        found.add(Slip::FollowedEveryMove, "too_close", Some(followed));
    } else if let Some((_, reason)) = last_change.and_then(|check| check.change) {
        let first_price = input.order.resting_price.or_else(|| misread(input, |peg| peg.market.truncate(1)).price);
        let held = first_price.map(|price| Effect { price: Some(price), ..Outcome::Holds.into() });
        found.add(Slip::TriggerMissed, reason.name(), held);
    }
    if let Some(check) = last_change
        && let Some((reference, _)) = check.reference
    {
        let gap = Exact::from(reference) * input.order.percentages(check.time()).defined_limit.into();
        let price = Round::to_tick(input.order.side.outward(reference.into(), gap), Direction::Nearest).result();
        found.add(Slip::DefinedLimitUsed, "percentages", Some(Effect { price: price.to_price(), ..right }));
    }
    for class in [Class::A, Class::B, Class::C] {
        found.add(Slip::WrongClass, "percentages", Some(misread(input, |peg| peg.order.class = class)));
    }
}

pub fn misread(input: &Peg, change: impl FnOnce(&mut Peg)) -> Effect {
    let mut changed = input.clone();
    change(&mut changed);
    Effect::of_peg(&changed.answer(Detail::FiguresOnly))
}
