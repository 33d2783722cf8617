use serde::Serialize;

use super::{PegOrder, triggers};
use crate::explain::{Round, Trace};
use crate::value::{Direction, Exact, Price, Time, Unit};

/// Where an order that was already on the book stood at the first quote.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Resting {
    /// The price that it was measured from.
    pub reference: Price,
    /// Its distance from that in percent, cut off at two decimals. Negative if the market had gone through it.
    pub distance_percent: String,
    /// Whether the exact distance was inside the Defined Limit. Exactly at it is inside only today.
    pub inside_defined_limit: bool,
    /// The same in a sentence. Empty with explanations off.
    pub text: String,
}

impl Resting {
    pub(super) fn new(order: &PegOrder, price: Price, reference: Price, time: Time, trace: &Trace) -> Self {
        let distance = triggers::distance(order.side, price, reference);
        let limit = order.percentages(time).defined_limit;
        let is_inside = !triggers::is_past(order, distance, limit);
        let is_through = distance < Exact::ZERO;
        // Cut off and not rounded, so that a distance just inside the limit never prints as the limit.
        let exact = distance.abs() * Exact::from(100);
        let shown = Round::new(exact, Direction::Down, Unit::Cent).result();
        let percent = shown.to_text(0);
        let text = trace.words(|| {
            let about = if shown == exact { "" } else { "about " };
            let place = if is_through { "through" } else { "from" };
            let verdict = match is_inside {
                _ if distance == limit.into() => "at",
                true => "inside",
                false => "outside",
            };
            format!(
                "${price} is {about}{percent}% {place} the reference of ${reference}: {verdict} the Defined Limit of \
                 {limit}."
            )
        });
        let distance_percent = if is_through && shown > Exact::ZERO { format!("-{percent}") } else { percent };
        Self { reference, distance_percent, inside_defined_limit: is_inside, text }
    }
}
