//! The assumptions about a peg order that, made another way, would give what was observed.

use super::{Case, doubt};
use crate::explain::{Cause, Rule, VersionChoice, notes};
use crate::peg::{OtherReading, Peg, PegRounding, PegSide, StepId, Trigger, VERSIONS};
use crate::slips::peg::misread;
use crate::value::{Keyword, MarketHours};

pub(super) fn find(input: &Peg, case: &Case) -> Vec<Cause> {
    let is_given_if = |change: &dyn Fn(&mut Peg)| case.is_given_by(Some(misread(input, change)));
    let mut doubts = if input.order.is_todays() { of_today(input, case) } else { of_2013(input, case) };

    // The filing does not say that any of these ends an order.
    for (note, step) in [
        (&notes::LIMIT_PRICE, StepId::LimitPrice),
        (&notes::OFFSET_NOT_TIGHTER, StepId::OffsetNotTighter),
        (&notes::PRICE_NOT_POSITIVE, StepId::PriceNotPositive),
    ] {
        // Today's rule does say so of the limit price.
        let is_open = !(input.order.is_todays() && step == StepId::LimitPrice);
        doubts.extend((is_open && case.has_note(note)).then(|| doubt(note, step)));
    }
    let under_the_flat_trigger = |peg: &mut Peg| peg.order.choice = VersionChoice::unasked(&VERSIONS, Rule::Peg);
    if case.has_note(&notes::SYSTEM_DIFFERED_FROM_TEXT) && is_given_if(&under_the_flat_trigger) {
        doubts.push(doubt(&notes::SYSTEM_DIFFERED_FROM_TEXT, StepId::TooClose));
    }
    if case.has_note(&notes::EARLY_CLOSE) && is_given_if(&|peg| peg.order.choice.hours = MarketHours::REGULAR) {
        doubts.push(doubt(&notes::EARLY_CLOSE, StepId::Percentages));
    }
    doubts
}

/// The fewest of today's assumptions that, made the other way, give it.
fn of_today(input: &Peg, case: &Case) -> Vec<Cause> {
    let causes = [
        doubt(&notes::OFFER_ROUNDING_INFERRED, StepId::PegPrice),
        doubt(&notes::CLOCK_ASSUMED, StepId::Percentages),
        doubt(&notes::ROUND_LOT_ASSUMED, StepId::BestPriceItself),
    ];
    let is_offer = input.order.side == PegSide::Offer;
    let gives_it = |&[rounds_outward, ignores_the_clock, is_odd_lot]: &[bool; 3]| {
        let reading = OtherReading { rounds_outward, ignores_the_clock, is_odd_lot };
        (is_offer || !rounds_outward) && case.is_given_by(Some(misread(input, |peg| peg.order.other_reading = reading)))
    };
    let found = [0b100, 0b010, 0b001, 0b110, 0b101, 0b011, 0b111].map(|set| [4, 2, 1].map(|bit| set & bit != 0));
    let found = found.into_iter().find(gives_it).unwrap_or_default();
    causes.into_iter().zip(found).filter_map(|(cause, is_needed)| is_needed.then_some(cause)).collect()
}

/// Another rounding, the other reading of the trigger, or both.
fn of_2013(input: &Peg, case: &Case) -> Vec<Cause> {
    let is_given_if = |change: &dyn Fn(&mut Peg)| case.is_given_by(Some(misread(input, change)));
    let own_trigger = input.order.trigger();
    let other_trigger = if own_trigger == Trigger::Examples { Trigger::RuleText } else { Trigger::Examples };
    let under_some_rounding = |trigger| {
        let mut roundings = PegRounding::ALL.iter().copied();
        roundings
            .any(|rounding| is_given_if(&|peg| peg.order = peg.order.with_trigger(trigger).with_rounding(rounding)))
    };
    let rounding = doubt(&notes::PEG_ROUNDING_ASSUMED, StepId::PegPrice);
    let reading = doubt(&notes::TRIGGER_READINGS_DIFFER, StepId::TooClose);
    if under_some_rounding(own_trigger) {
        vec![rounding]
    } else if is_given_if(&|peg| peg.order.trigger = Some(other_trigger)) {
        vec![reading]
    } else if under_some_rounding(other_trigger) {
        vec![rounding, reading]
    } else {
        Vec::new()
    }
}
