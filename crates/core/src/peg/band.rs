//! The two references at which a resting order would next move.

use super::triggers::{least_distance, threshold, threshold_formula};
use super::{EXAMPLES, PegOrder, PegReason, Percent, Percentages, RULE_TEXT, StepId, Trigger, pricing, today};
use crate::explain::{Clause, Detail, Round, Trace};
use crate::value::{Exact, Price, Time};

/// The nearest references, on the tick, that trip a trigger.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Band {
    /// The highest lower reference that would move the order.
    pub at_or_below: Option<Price>,
    /// The lowest higher one.
    pub at_or_above: Option<Price>,
}

impl Band {
    /// Empty for an order that is gone, or that follows every move by its offset.
    pub(super) fn around(order: &PegOrder, price: Option<Price>, time: Time, trace: &mut Trace) -> Self {
        let Some(price) = price.filter(|_| !order.has_offset()) else { return Self::default() };
        let percentages = order.percentages(time);
        let (close, far) = match order.is_todays() {
            true => today::next_moves(order, price, percentages.defined_limit, trace),
            false => next_moves_in_2013(order, price, percentages, trace),
        };
        if trace.explains()
            && let Some((limit, far)) = order.limit_price.zip(far.to_price())
            && pricing::price(order, Some(price), far, percentages.designated, &mut Trace::new(Detail::FiguresOnly))
                == Err(PegReason::LimitPrice)
        {
            trace.apply(Clause::new(StepId::NextLimitPrice, order.source()), || {
                format!("At ${far} its new price would pass its limit of ${limit}, which is taken to cancel it.")
            });
        }
        let (close, far) = (close.and_then(Exact::to_price), far.to_price());
        let (at_or_below, at_or_above) = order.side.choose((close, far), (far, close));
        Self { at_or_below, at_or_above }
    }
}

fn next_moves_in_2013(
    order: &PegOrder,
    price: Price,
    percentages: Percentages,
    trace: &mut Trace,
) -> (Option<Exact>, Exact) {
    let side = order.side;
    let closeness = order.choice.terms().closeness(percentages);
    let limit = percentages.defined_limit;
    let (inward, outward) = side.choose(("or below", "or above"), ("or above", "or below"));
    let at_distance = |distance: Percent| Exact::from(price) / side.outward(Exact::ONE, distance.into());
    let formula = |distance: Percent| format!("{price} ÷ (1 {} {distance})", side.choose('−', '+'));

    let close = if order.trigger() == Trigger::RuleText {
        let least = least_distance(percentages, closeness);
        trace.round(
            Clause::new(StepId::NextTooClose, RULE_TEXT),
            Round::to_tick(at_distance(least), side.away()),
            |at| {
                (
                    format!(
                        "Too close at ${} {inward}: the first tick at which the distance is down to {least}.",
                        at.to_text(2)
                    ),
                    formula(least),
                )
            },
        )
    } else {
        trace.round(Clause::new(StepId::NextTooClose, EXAMPLES), threshold(order, price, closeness), |at| {
            let text =
                format!("Too close at ${} {inward}: {closeness} from the {side}, to the nearest tick.", at.to_text(2));
            (text, threshold_formula(order, price, closeness))
        })
    };
    let far = trace.round(
        Clause::new(StepId::NextDefinedLimit, RULE_TEXT),
        Round::to_tick(at_distance(limit), side.toward()),
        |at| {
            (
                format!(
                    "Too far at ${} {outward}: the first tick at which the distance reaches {limit}.",
                    at.to_text(2)
                ),
                formula(limit),
            )
        },
    );

    (Some(close), far)
}
