//! When a resting order is repriced: too far from the reference, or too close to it.

use std::cmp::Ordering;

use super::{EXAMPLES, PegOrder, PegReason, PegSide, Percent, Percentages, RULE_TEXT, StepId, Trigger, today};
use crate::explain::{Clause, Round, Trace, notes};
use crate::value::{Direction, Exact, Price, Unit};

/// The trigger that this reference trips, if any.
pub fn tripped(
    order: &PegOrder,
    price: Price,
    reference: Price,
    percentages: Percentages,
    trace: &mut Trace,
) -> Option<PegReason> {
    if is_too_far(order, price, reference, percentages.defined_limit, trace) {
        return Some(PegReason::DefinedLimit);
    }
    let is_too_close = match order.is_todays() {
        true => today::is_too_close(order, price, reference, trace),
        false => is_too_close(order, price, reference, percentages, trace),
    };
    is_too_close.then_some(PegReason::TooClose)
}

/// Today the distance must exceed the Defined Limit. The 2013 text says "reaching", so the limit itself counted.
pub fn is_past(order: &PegOrder, distance: Exact, limit: Percent) -> bool {
    if order.is_todays() { distance > limit.into() } else { distance >= limit.into() }
}

fn is_too_far(order: &PegOrder, price: Price, reference: Price, limit: Percent, trace: &mut Trace) -> bool {
    let side = order.side;
    let (high, low) = side.choose((reference, price), (price, reference));
    let distance = distance(side, price, reference);
    let too_far = is_past(order, distance, limit);
    trace.compute(
        Clause::new(StepId::DefinedLimit, order.source()),
        too_far,
        distance * 100.into(),
        Unit::Share,
        || {
            let verdict = match (too_far, order.is_todays()) {
                (true, true) => "Too far: it exceeds",
                (true, false) => "Too far: it has reached",
                (false, true) => "Not too far: it does not exceed",
                (false, false) => "Not too far: it is inside",
            };
            let percent = Round::new(distance * 100.into(), Direction::Nearest, Unit::Cent).result();
            let about = if percent == distance * 100.into() { "" } else { "about " };
            let place = if high < low { "through" } else { "from" };
            let percent = percent.abs().to_text(0);
            let text = format!(
                "The {side} is {about}{percent}% {place} the reference. {verdict} the Defined Limit of {limit}."
            );
            (text, format!("({high} − {low}) ÷ {reference} × 100"))
        },
    );
    too_far
}

/// The filing can be read in two ways. Both are worked out, so that a note can say where they part.
fn is_too_close(order: &PegOrder, price: Price, reference: Price, percentages: Percentages, trace: &mut Trace) -> bool {
    let side = order.side;
    let closeness = order.choice.terms().closeness(percentages);
    let least = least_distance(percentages, closeness);
    let threshold = threshold(order, price, closeness).result();
    let by_examples = Exact::from(reference).cmp(&threshold) != side.choose(Ordering::Greater, Ordering::Less);
    let by_rule_text = distance(side, price, reference) <= least.into();
    let follows_examples = order.trigger() == Trigger::Examples;
    let mut clause = Clause::new(StepId::TooClose, if follows_examples { EXAMPLES } else { RULE_TEXT });
    if by_examples != by_rule_text {
        clause = clause.resting_on(&notes::TRIGGER_READINGS_DIFFER);
        note_readings_differ(order, price, reference, by_examples, trace);
    }
    let (verdict, holds) = match if follows_examples { by_examples } else { by_rule_text } {
        true => ("Too close", ""),
        false => ("Not too close", ", so the order holds"),
    };
    if follows_examples {
        show_threshold(order, price, closeness, trace);
        let has = if by_examples { "has" } else { "has not" };
        trace.check(clause, by_examples, || {
            format!("{verdict}: the reference of ${reference} {has} reached that threshold{holds}.")
        });
        return by_examples;
    }
    trace.check(clause, by_rule_text, || {
        let distance = if by_rule_text { format!("down to {least} or less") } else { format!("above {least}") };
        format!("{verdict}: that distance is {distance}, which is {} less {closeness}{holds}.", percentages.designated)
    });
    by_rule_text
}

fn note_readings_differ(order: &PegOrder, price: Price, reference: Price, examples_reprice: bool, trace: &mut Trace) {
    trace.note_saying(&notes::TRIGGER_READINGS_DIFFER, || {
        let (moves, holds) = if examples_reprice { ("examples", "rule text") } else { ("rule text", "examples") };
        let followed = if order.trigger() == Trigger::Examples { "examples" } else { "rule text" };
        let text = format!(
            "With the {} at ${price} and the reference at ${reference}, it is repriced by the filing's {moves} and \
             held by its {holds}. This result follows the {followed}.",
            order.side
        );
        (text.into(), vec!["trigger".into()])
    });
}

fn show_threshold(order: &PegOrder, price: Price, closeness: Percent, trace: &mut Trace) {
    trace.round(Clause::new(StepId::Threshold, EXAMPLES), threshold(order, price, closeness), |threshold| {
        let (side, beyond, at) = (order.side, order.side.choose("above", "below"), threshold.to_text(2));
        let text = format!(
            "The threshold for too close is {closeness} {beyond} the {side}: ${at}, to the nearest tick as in the \
             filing's examples."
        );
        (text, threshold_formula(order, price, closeness))
    });
}

/// The gap as a share of the reference. It is negative once the market has gone through the order.
pub fn distance(side: PegSide, price: Price, reference: Price) -> Exact {
    let (high, low) = side.choose((reference, price), (price, reference));
    Exact::fraction(i128::from(high.micros()) - i128::from(low.micros()), reference.micros())
}

/// The examples' reading: the order's price moved toward the market by `closeness` of itself, to the nearest tick.
pub fn threshold(order: &PegOrder, price: Price, closeness: Percent) -> Round {
    let value = Exact::from(price) * order.side.inward(Exact::ONE, closeness.into());
    Round { tie: order.side.toward(), ..Round::to_tick(value, Direction::Nearest) }
}

pub fn threshold_formula(order: &PegOrder, price: Price, closeness: Percent) -> String {
    format!("{price} × (1 {} {closeness})", order.side.choose('+', '−'))
}

/// The rule text's reading: the distance has shrunk by `closeness`, in percentage points.
pub const fn least_distance(percentages: Percentages, closeness: Percent) -> Percent {
    Percent(percentages.designated.0 - closeness.0)
}
