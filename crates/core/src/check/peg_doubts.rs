//! The assumptions about a peg order that, made another way, would give what was observed.

use super::{Case, doubt};
use crate::explain::{Cause, Rule, VersionChoice, notes};
use crate::peg::{Peg, PegRounding, StepId, Trigger, VERSIONS};
use crate::slips::peg::misread;
use crate::value::{Keyword, MarketHours};

pub(super) fn find(input: &Peg, case: &Case) -> Vec<Cause> {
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
    let mut doubts = if under_some_rounding(own_trigger) {
        vec![rounding]
    } else if is_given_if(&|peg| peg.order.trigger = Some(other_trigger)) {
        vec![reading]
    } else if under_some_rounding(other_trigger) {
        vec![rounding, reading]
    } else {
        Vec::new()
    };

    // The filing does not say that any of these ends an order.
    for (note, step) in [
        (&notes::LIMIT_PRICE, StepId::LimitPrice),
        (&notes::OFFSET_NOT_TIGHTER, StepId::OffsetNotTighter),
        (&notes::PRICE_NOT_POSITIVE, StepId::PriceNotPositive),
    ] {
        doubts.extend(case.has_note(note).then(|| doubt(note, step)));
    }
    let under_the_flat_trigger = |peg: &mut Peg| peg.order.choice = VersionChoice::newest(&VERSIONS, Rule::Peg);
    if case.has_note(&notes::SYSTEM_DIFFERED_FROM_TEXT) && is_given_if(&under_the_flat_trigger) {
        doubts.push(doubt(&notes::SYSTEM_DIFFERED_FROM_TEXT, StepId::TooClose));
    }
    if case.has_note(&notes::EARLY_CLOSE) && is_given_if(&|peg| peg.order.choice.hours = MarketHours::REGULAR) {
        doubts.push(doubt(&notes::EARLY_CLOSE, StepId::Percentages));
    }
    doubts
}
