//! Rule 4702(b)(7)(A), in the order of its paragraphs. Pricing and the Defined Limit are shared with the older text.

use super::check::{Change, Moment, Reference, State, percentages};
use super::{FLAT_TRIGGER, PegAction, PegOrder, PegReason, Percent, ReferenceSource, StepId, TODAYS_TEXT};
use crate::explain::{Clause, Round, Trace, notes};
use crate::value::{Direction, Exact, Price};

fn clause(id: StepId) -> Clause {
    Clause::new(id, TODAYS_TEXT)
}

pub fn check(state: &mut State, order: &PegOrder, moment: Moment, trace: &mut Trace) -> (Change, Reference) {
    if order.has_offset() {
        trace.apply(clause(StepId::OffsetNotAccepted), || "A peg order with an offset is not accepted.".into());
        state.price = None;
        return (Some((PegAction::Rejected, PegReason::OffsetNotAccepted)), None);
    }
    if is_best_price_itself(state, order, moment.best, trace) {
        return (None, moment.best.map(|best| (best, ReferenceSource::Quote)));
    }
    let percentages = percentages(order, moment, trace);
    let Some(reference) = reference_price(state, order, moment.best, trace) else {
        return (state.price.is_none().then(|| state.end(PegReason::NoReference)), None);
    };
    if order.class.is_against(reference.0) {
        trace.note(&notes::CLASS_AGAINST_PRICE, &["class"]);
    }
    let change = state.follow(order, reference, percentages, trace);
    if moment.by_clock && change.is_some() {
        trace.note(&notes::CLOCK_ASSUMED, &["market"]);
        for step in trace.steps.iter_mut().filter(|step| step.is(StepId::Percentages)) {
            step.note = Some(notes::CLOCK_ASSUMED.id);
        }
    }
    (change, Some(reference))
}

/// The national best price on its side; or if none, the day's last sale; or if none, the previous close.
fn reference_price(state: &State, order: &PegOrder, best: Option<Price>, trace: &mut Trace) -> Reference {
    let sources = [
        (best, ReferenceSource::Quote),
        (state.last_sale, ReferenceSource::LastSale),
        (order.previous_close, ReferenceSource::PreviousClose),
    ];
    let reference = sources.into_iter().find_map(|(price, source)| Some((price?, source)));
    trace.apply(clause(StepId::Reference), || {
        let side = order.side;
        match reference {
            Some((best, ReferenceSource::Quote)) => format!("The reference is the national best {side}, ${best}."),
            Some((sale, ReferenceSource::LastSale)) => {
                format!("There is no best {side}, so the reference is the last sale, ${sale}.")
            }
            Some((close, _)) => {
                format!("There is no best {side} and no sale today, so the reference is the previous close, ${close}.")
            }
            None => format!("There is no best {side}, no sale today and no previous close, so the order is rejected."),
        }
    });
    reference
}

/// A bid is at least a tick above a price that is 4% under the reference, rounded up. An offer mirrors that.
pub fn is_too_close(order: &PegOrder, price: Price, reference: Price, trace: &mut Trace) -> bool {
    let side = order.side;
    let (outside, inside, sign) = side.choose(("below", "above", '−'), ("above", "below", '+'));
    let exact = Exact::from(reference) * side.outward(Exact::ONE, FLAT_TRIGGER.into());
    let threshold = trace.round(clause(StepId::Threshold), Round::to_tick(exact, side.toward()), |threshold| {
        let (at, way) = (threshold.to_text(2), side.toward());
        let text =
            format!("The threshold for too close is {FLAT_TRIGGER} {outside} the reference, rounded {way}: ${at}.");
        (text, format!("{reference} × (1 {sign} {FLAT_TRIGGER})"))
    });
    let is_too_close = side.choose(Exact::from(price) > threshold, Exact::from(price) < threshold);
    trace.check(clause(StepId::TooClose), is_too_close, || match is_too_close {
        true => format!("Too close: the {side} of ${price} is {inside} that threshold."),
        false => format!("Not too close: the {side} of ${price} is not {inside} that threshold, so it holds."),
    });
    is_too_close
}

/// A round lot that is itself the best price is not repriced until someone quotes a better one.
fn is_best_price_itself(state: &State, order: &PegOrder, best: Option<Price>, trace: &mut Trace) -> bool {
    let side = order.side;
    let is_unbeaten = |&price: &Price| best.is_none_or(|best| side.choose(best <= price, best >= price));
    let Some(price) = state.price.filter(is_unbeaten).filter(|_| !order.other_reading.is_odd_lot) else { return false };
    trace.apply(clause(StepId::BestPriceItself).resting_on(&notes::ROUND_LOT_ASSUMED), || {
        format!("At ${price} the order is itself the best {side}, so it holds until someone quotes a better price.")
    });
    trace.note(&notes::ROUND_LOT_ASSUMED, &["market"]);
    true
}

/// The nearest references, on the tick, that are too close and too far. The first is `None` if the order would be the
/// best price itself by then.
pub fn next_moves(order: &PegOrder, price: Price, limit: Percent, trace: &mut Trace) -> (Option<Exact>, Exact) {
    let side = order.side;
    let (inward, outward, sign) = side.choose(("or below", "or above", '−'), ("or above", "or below", '+'));
    let under = |price: Exact, distance: Percent| {
        let round = Round::to_tick(price / side.outward(Exact::ONE, distance.into()), side.away());
        (round, format!("{} ÷ (1 {sign} {distance})", price.to_text(2)))
    };
    let threshold = next_tick(price.into(), side.away());
    let (round, formula) = under(threshold, FLAT_TRIGGER);
    let close = side.choose(round.result() > price.into(), round.result() < price.into()).then(|| {
        trace.round(clause(StepId::NextTooClose), round, |at| {
            let (at, threshold) = (at.to_text(2), threshold.to_text(2));
            let text =
                format!("Too close at ${at} {inward}, where the threshold is ${threshold}, a tick past the {side}.");
            (text, formula)
        })
    });
    let (round, formula) = under(price.into(), limit);
    let far = next_tick(round.result(), side.toward());
    trace.round(clause(StepId::NextDefinedLimit), round, |last| {
        let (far, last) = (far.to_text(2), last.to_text(2));
        (format!("Too far at ${far} {outward}. At ${last} the distance is still within {limit}."), formula)
    });
    (close, far)
}

fn next_tick(price: Exact, direction: Direction) -> Exact {
    let half_a_small_tick = Exact::fraction(1, 20_000);
    let nudged = if direction == Direction::Up { price + half_a_small_tick } else { price - half_a_small_tick };
    Round::to_tick(nudged, direction).result()
}

/// What holds for any such order.
pub fn say_standing_terms(order: &PegOrder, trace: &mut Trace) {
    if order.limit_price.is_none() {
        trace.pass(clause(StepId::LimitRequired), || {
            "The rule requires a limit price. None was given, so it is taken not to get in the way.".into()
        });
    }
    trace.apply(clause(StepId::StandingTerms), || {
        "The order is always displayed. The market maker is still responsible for its quotes under Equity 2, Section 5."
            .into()
    });
}
