//! The price that the order takes from a reference.

use std::fmt;

use super::{PegOrder, PegReason, PegRounding, PegSide, Percent, StepId};
use crate::explain::{Clause, NoteEntry, Round, Trace, notes};
use crate::value::{Amount, Direction, Exact, Price};

/// How far from the reference the order sits.
#[derive(Clone, Copy)]
enum Gap {
    Designated(Percent),
    OffsetPercent(Amount),
    OffsetDollars(Amount),
}

impl Gap {
    fn dollars(self, reference: Price) -> Exact {
        match self {
            Self::Designated(percent) => Exact::from(reference) * percent.into(),
            Self::OffsetPercent(percent) => Exact::from(reference) * percent.into() * Exact::CENT,
            Self::OffsetDollars(amount) => amount.into(),
        }
    }
}

impl fmt::Display for Gap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Designated(percent) => percent.fmt(f),
            Self::OffsetPercent(percent) => write!(f, "{percent}%"),
            Self::OffsetDollars(amount) => write!(f, "${}", Exact::from(amount).to_text(2)),
        }
    }
}

/// The new price, or why there can be none. `old` is `None` at entry.
pub fn price(
    order: &PegOrder,
    old: Option<Price>,
    reference: Price,
    designated: Percent,
    trace: &mut Trace,
) -> Result<Price, PegReason> {
    let gap = gap(order, old.is_none(), reference, Gap::Designated(designated), trace)?;
    let end = if old.is_some() { "canceled" } else { "rejected" };
    let Some(price) = rounded(order, reference, gap, trace).to_price() else {
        assume(order, StepId::PriceNotPositive, &notes::PRICE_NOT_POSITIVE, "market", trace, || {
            format!("That leaves no price above zero, so the order is {end}.")
        });
        return Err(PegReason::PriceNotPositive);
    };
    if let Some(limit) = order.limit_price.filter(|_| old != Some(price)) {
        if order.side.choose(price > limit, price < limit) {
            assume(order, StepId::LimitPrice, &notes::LIMIT_PRICE, "limit_price", trace, || {
                format!("${price} is past its limit of ${limit}, so the order is {end}.")
            });
            return Err(PegReason::LimitPrice);
        }
        trace.pass(Clause::new(StepId::LimitPrice, order.source()), || {
            format!("${price} is within its limit of ${limit}.")
        });
    }
    Ok(price)
}

/// The rule allows only an offset that is closer to the market than the Designated Percentage.
fn gap(order: &PegOrder, at_entry: bool, reference: Price, widest: Gap, trace: &mut Trace) -> Result<Gap, PegReason> {
    let (offset, field) = match (order.offset_percent, order.offset_amount) {
        (Some(percent), _) => (Gap::OffsetPercent(percent), "offset_percent"),
        (_, Some(amount)) => (Gap::OffsetDollars(amount), "offset_amount"),
        _ => return Ok(widest),
    };
    if at_entry && offset.dollars(reference) >= widest.dollars(reference) {
        assume(order, StepId::OffsetNotTighter, &notes::OFFSET_NOT_TIGHTER, field, trace, || {
            format!("An offset of {offset} is not tighter than {widest} of ${reference}, so the order is rejected.")
        });
        return Err(PegReason::OffsetNotTighter);
    }
    if offset.dollars(reference) > widest.dollars(reference) {
        assume(order, StepId::OffsetCapped, &notes::OFFSET_CAPPED, field, trace, || {
            format!("The offset of {offset} is now wider than {widest} of ${reference}, so {widest} is used.")
        });
        return Ok(widest);
    }
    Ok(offset)
}

/// The gap away from the reference, on a tick.
fn rounded(order: &PegOrder, reference: Price, gap: Gap, trace: &mut Trace) -> Exact {
    let side = order.side;
    let (direction, how) = match order.rounding() {
        _ if order.other_reading.rounds_outward => (side.away(), "away from the reference"),
        _ if order.is_todays() => (side.toward(), "toward the reference, to stay inside the Designated Percentage"),
        PegRounding::Nearest => (Direction::Nearest, "to the nearest tick"),
        PegRounding::Toward => (side.toward(), "toward the reference, as chosen"),
        PegRounding::Away => (side.away(), "away from the reference, as chosen"),
    };
    let exact = side.outward(reference.into(), gap.dollars(reference));
    let round = Round { tie: side.toward(), ..Round::to_tick(exact, direction) };
    let between = exact.between(round.unit);
    let mut clause = Clause::new(StepId::PegPrice, order.source());
    let assumed = match side {
        _ if !order.is_todays() => Some((&notes::PEG_ROUNDING_ASSUMED, "rounding")),
        PegSide::Bid => None,
        PegSide::Offer => Some((&notes::OFFER_ROUNDING_INFERRED, "side")),
    };
    if let Some((note, field)) = assumed.filter(|_| !between.is_whole()) {
        clause = clause.resting_on(note);
        trace.note(note, &[field]);
    }
    trace.round(clause, round, |rounded| {
        let how = match direction {
            _ if between.is_whole() => "It lands on a tick.".into(),
            Direction::Nearest if between.part == Exact::HALF => {
                "It is half way between ticks, and a tie goes toward the reference.".into()
            }
            _ => format!("It rounds {how}."),
        };
        let (beyond, sign) = side.choose(("below", '−'), ("above", '+'));
        let formula = match gap {
            Gap::OffsetDollars(amount) => format!("{reference} {sign} {amount}"),
            _ => format!("{reference} × (1 {sign} {gap})"),
        };
        (format!("The {side} is priced {gap} {beyond} the reference, at ${}. {how}", rounded.to_text(2)), formula)
    })
}

/// A step that the source does not settle, with its note.
fn assume(
    order: &PegOrder,
    id: StepId,
    note: &'static NoteEntry,
    field: &str,
    trace: &mut Trace,
    text: impl FnOnce() -> String,
) {
    trace.apply(Clause::new(id, order.source()).resting_on(note), text);
    trace.note(note, &[field]);
}
