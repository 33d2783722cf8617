//! Whether some figures are the ones that were observed. Only those given are compared.

use crate::explain::Difference;
use crate::slips::{Effect, Outcome};
use crate::value::{Exact, Figures, Keyword, Observed, OrderKind, OrderStatus, Price, Unit};

pub fn gives(effect: &Effect, observed: &Observed) -> bool {
    let (given, seen) = (effect.figures, observed.figures);
    effect.outcome != Some(Outcome::Reconfirm)
        && effect.is_gone() == observed.is_cancelled()
        && (seen.size.is_none() || seen.size == given.size)
        && (seen.price.is_none() || seen.price == given.price)
        && (seen.stop_price.is_none() || seen.stop_price == given.stop_price)
}

/// An order that the rule cancels or lets expire is expected to be gone.
pub fn differences(expected: &Effect, observed: &Observed) -> Vec<Difference> {
    let status = if expected.is_gone() { OrderStatus::Cancelled } else { OrderStatus::Open };
    if status != observed.status() {
        return Vec::from_iter(difference("status", Some(status.name()), Some(observed.status().name())));
    }
    let (expected, observed) = (expected.figures, observed.figures);
    let size = difference("size", expected.size, observed.size);
    let price = difference("price", expected.price, observed.price);
    let stop_price = difference("stop_price", expected.stop_price, observed.stop_price);
    [size, price, stop_price].into_iter().flatten().collect()
}

pub fn of_type(kind: OrderKind, observed: &Observed) -> Option<Difference> {
    difference("type", Some(kind.name()), observed.kind.map(OrderKind::name))
}

/// A sentence on the figures that were not given, with a space before it; empty if there are none.
pub fn unseen(expected: &Effect, observed: &Observed) -> String {
    let (expected, seen) = (expected.figures, observed.figures);
    let unseen = [
        ("size", expected.size.is_some() && seen.size.is_none()),
        ("price", expected.price.is_some() && seen.price.is_none()),
        ("stop price", expected.stop_price.is_some() && seen.stop_price.is_none()),
    ];
    let names: Vec<_> = unseen.into_iter().filter_map(|(name, is_unseen)| is_unseen.then_some(name)).collect();
    if names.is_empty() { String::new() } else { format!(" Not checked: {}.", names.join(", ")) }
}

fn difference<T: PartialEq + ToString>(
    field: &'static str,
    expected: Option<T>,
    observed: Option<T>,
) -> Option<Difference> {
    let observed = observed.filter(|observed| expected.as_ref() != Some(observed))?;
    Some(Difference { field, expected: expected.map(|value| value.to_string()), observed: observed.to_string() })
}

/// Whether the observed prices are the unrounded ones, to as many decimals as each has.
/// `unit` is the tick unless given.
pub fn gives_unrounded(exact: &Effect, observed: &Observed, unit: Option<Unit>) -> bool {
    let is_cut_short = |seen: Price, exact: Price| {
        let unit = unit.unwrap_or(Unit::tick(seen.into()));
        let last_place = [1000, 100, 10].into_iter().find(|&place| seen.micros().is_multiple_of(place));
        // The exact price was itself cut off at the sixth decimal.
        let is_near = seen.micros().abs_diff(exact.micros()) < last_place.unwrap_or(2);
        is_near && !Exact::from(seen).between(unit).is_whole()
    };
    let as_seen = |exact: Option<Price>, seen: Option<Price>| match exact.zip(seen) {
        Some((exact, seen)) if is_cut_short(seen, exact) => Some(seen),
        _ => exact,
    };
    let price = as_seen(exact.figures.price, observed.price());
    let stop_price = as_seen(exact.figures.stop_price, observed.stop_price());
    gives(&Effect { figures: Figures { price, stop_price, ..exact.figures }, ..*exact }, observed)
}

pub fn in_words(Difference { field, expected, observed }: &Difference) -> String {
    let name = field.replace('_', " ");
    match (*field, expected) {
        ("status", _) if observed == OrderStatus::Open.name() => "It is still open, where the rule ends it.".into(),
        ("status", _) => "It was canceled, where the rule keeps it open.".into(),
        ("type", Some(expected)) => {
            format!("It was a {expected} order, and is now a {observed} order.").replace('_', " ")
        }
        ("size", Some(expected)) => format!("The size is {observed}, where the rule gives {expected}."),
        (_, Some(expected)) => format!("The {name} is ${observed}, where the rule gives ${expected}."),
        ("price", None) => format!("It has a limit price of ${observed}, where the order had none."),
        (_, None) => format!("It has a {name} of ${observed}, where the order had none."),
    }
}
