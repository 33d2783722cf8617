//! When a resting order is repriced: too far from the reference, or too close to it.

use std::cmp::Ordering;

use super::{EXAMPLES, PegOrder, PegReason, PegSide, Percent, Percentages, RULE_TEXT, Trigger};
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
    let side = order.side;
    let (high, low) = side.choose((reference, price), (price, reference));
    let distance = distance(side, price, reference);

    // The rule text says "reaching", so the Defined Limit itself counts.
    let limit = percentages.defined_limit;
    let too_far = distance >= limit.into();
    trace.compute(Clause::new("defined_limit", RULE_TEXT), too_far, distance * 100.into(), Unit::Share, || {
        let verdict = if too_far { "Too far: it has reached" } else { "Not too far: it is inside" };
        let percent = Round::new(distance * 100.into(), Direction::Nearest, Unit::Cent).result();
        let about = if percent == distance * 100.into() { "" } else { "about " };
        let place = if high < low { "through" } else { "from" };
        let percent = percent.abs().to_text(0);
        let text =
            format!("The {side} is {about}{percent}% {place} the reference. {verdict} the Defined Limit of {limit}.");
        (text, format!("({high} − {low}) ÷ {reference} × 100"))
    });
    if too_far {
        return Some(PegReason::DefinedLimit);
    }

    let closeness = order.choice.terms().closeness(percentages);
    let round = threshold(order, price, closeness);
    let least = least_distance(percentages, closeness);
    let by_examples = Exact::from(reference).cmp(&round.result()) != side.choose(Ordering::Greater, Ordering::Less);
    let by_rule_text = distance <= least.into();
    let follows_examples = order.trigger != Some(Trigger::RuleText);
    let too_close = if follows_examples { by_examples } else { by_rule_text };

    let mut clause = Clause::new("too_close", if follows_examples { EXAMPLES } else { RULE_TEXT });
    if by_examples != by_rule_text {
        clause = clause.resting_on(&notes::TRIGGER_READINGS_DIFFER);
        trace.note_saying(&notes::TRIGGER_READINGS_DIFFER, || {
            let (moves, holds) = if by_examples { ("examples", "rule text") } else { ("rule text", "examples") };
            let text = format!(
                "With the {side} at ${price} and the reference at ${reference}, it is repriced by the filing's \
                 {moves} and held by its {holds}. This result follows the {}.",
                if follows_examples { "examples" } else { "rule text" }
            );
            (text.into(), vec!["trigger".into()])
        });
    }
    if follows_examples {
        trace.round(Clause::new("threshold", EXAMPLES), round, |threshold| {
            let beyond = side.choose("above", "below");
            let threshold = threshold.to_text(2);
            let text = format!(
                "The threshold for too close is {closeness} {beyond} the {side}: ${threshold}, to the nearest tick as \
                 in the filing's examples."
            );
            (text, threshold_formula(order, price, closeness))
        });
    }
    trace.check(clause, too_close, || match (follows_examples, too_close) {
        (true, true) => format!("Too close: the reference of ${reference} has reached that threshold."),
        (true, false) => {
            format!("Not too close: the reference of ${reference} has not reached that threshold, so the order holds.")
        }
        (false, true) => format!(
            "Too close: that distance is down to {least} or less, which is {} less {closeness}.",
            percentages.designated
        ),
        (false, false) => {
            format!(
                "Not too close: that distance is above {least}, which is {} less {closeness}, so the order holds.",
                percentages.designated
            )
        }
    });
    too_close.then_some(PegReason::TooClose)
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
