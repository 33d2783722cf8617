//! The price that the order takes from a reference.

use super::{PegOrder, PegReason, PegRounding, Percentages, RULE_TEXT};
use crate::explain::{Clause, NoteEntry, Round, Trace, notes};
use crate::value::{Amount, Direction, Exact, Price};

/// How far from the reference the order sits.
#[derive(Clone, Copy)]
enum Gap {
    Designated,
    OffsetPercent(Amount),
    OffsetDollars(Amount),
}

/// The new price, or why there can be none. `old` is `None` at entry.
pub fn price(
    order: &PegOrder,
    old: Option<Price>,
    reference: Price,
    percentages: Percentages,
    trace: &mut Trace,
) -> Result<Price, PegReason> {
    let side = order.side;
    let designated = percentages.designated;
    let end = if old.is_some() { "cancelled" } else { "rejected" };
    let dollars = |gap| match gap {
        Gap::Designated => Exact::from(reference) * designated.into(),
        Gap::OffsetPercent(percent) => Exact::from(reference) * percent.into() * Exact::CENT,
        Gap::OffsetDollars(amount) => amount.into(),
    };
    let written = |gap| match gap {
        Gap::Designated => designated.to_string(),
        Gap::OffsetPercent(percent) => format!("{percent}%"),
        Gap::OffsetDollars(amount) => format!("${}", Exact::from(amount).to_text(2)),
    };

    // The rule allows only an offset that is closer to the market than the Designated Percentage.
    let mut gap = order
        .offset_percent
        .map(Gap::OffsetPercent)
        .or(order.offset_amount.map(Gap::OffsetDollars))
        .unwrap_or(Gap::Designated);
    if order.has_offset() {
        let field = if order.offset_percent.is_some() { "offset_percent" } else { "offset_amount" };
        let offset = dollars(gap);
        let widest = dollars(Gap::Designated);
        if old.is_none() && offset >= widest {
            assume(&notes::OFFSET_NOT_TIGHTER, field, trace, || {
                format!(
                    "An offset of {} is not tighter than {designated} of ${reference}, so the order is rejected.",
                    written(gap)
                )
            });
            return Err(PegReason::OffsetNotTighter);
        }
        if offset > widest {
            assume(&notes::OFFSET_CAPPED, field, trace, || {
                format!(
                    "The offset of {} is now wider than {designated} of ${reference}, so {designated} is used.",
                    written(gap)
                )
            });
            gap = Gap::Designated;
        }
    }

    let (direction, how) = match order.rounding.unwrap_or(PegRounding::Nearest) {
        PegRounding::Nearest => (Direction::Nearest, "to the nearest tick"),
        PegRounding::Toward => (side.toward(), "toward the reference, as chosen"),
        PegRounding::Away => (side.away(), "away from the reference, as chosen"),
    };
    let round = Round { tie: side.toward(), ..Round::to_tick(side.outward(reference.into(), dollars(gap)), direction) };
    let between = round.value.between(round.unit);
    let mut clause = Clause::new("peg_price", RULE_TEXT);
    if !between.is_whole() {
        clause = clause.resting_on(&notes::PEG_ROUNDING_ASSUMED);
        trace.note(&notes::PEG_ROUNDING_ASSUMED, &["rounding"]);
    }
    let rounded = trace.round(clause, round, |rounded| {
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
            _ => format!("{reference} × (1 {sign} {})", written(gap)),
        };
        (
            format!("The {side} is priced {} {beyond} the reference, at ${}. {how}", written(gap), rounded.to_text(2)),
            formula,
        )
    });

    let Some(price) = rounded.to_price() else {
        assume(&notes::PRICE_NOT_POSITIVE, "market", trace, || {
            format!("That leaves no price above zero, so the order is {end}.")
        });
        return Err(PegReason::PriceNotPositive);
    };
    if let Some(limit) = order.limit_price.filter(|_| old != Some(price)) {
        if side.choose(price > limit, price < limit) {
            assume(&notes::LIMIT_PRICE, "limit_price", trace, || {
                format!("${price} is past its limit of ${limit}, so the order is {end}.")
            });
            return Err(PegReason::LimitPrice);
        }
        trace.pass(Clause::new("limit_price", RULE_TEXT), || format!("${price} is within its limit of ${limit}."));
    }
    Ok(price)
}

/// A step that the filing does not settle, with its note.
fn assume(note: &'static NoteEntry, field: &str, trace: &mut Trace, text: impl FnOnce() -> String) {
    trace.apply(Clause::new(note.id, RULE_TEXT).resting_on(note), text);
    trace.note(note, &[field]);
}
