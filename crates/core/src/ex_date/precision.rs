//! Cautions about numbers that have been through a float.
//!
//! The rule runs on them as written, then again on what was likely meant.

use super::answer::afterwards;
use super::{Action, Ended, Evaluation, cash};
use crate::explain::{Round, Trace, notes};
use crate::value::{Amount, Direction, Exact, Figures, Unit};

const STRAY_AFTER_DECIMALS: u32 = 6;
const STRAY_DIGITS: Exact = Exact::fraction(1, 10u64.pow(STRAY_AFTER_DECIMALS));
const FEWEST_DECIMALS: u32 = 4;
const LARGEST_DENOMINATOR: u64 = 20;

pub(super) fn note(case: &Evaluation, end: &Result<Figures, Ended>, trace: &mut Trace) {
    let instead = |actions: &[Action]| {
        let meant = afterwards(case, &Evaluation { actions, ..*case }.run(&mut Trace::dry(None)));
        if meant == afterwards(case, end) {
            "the result would be the same".into()
        } else {
            format!("the order would be {meant}")
        }
    };
    let fields = |about: fn(&Action) -> bool| {
        case.actions
            .iter()
            .enumerate()
            .filter(|(_, action)| about(action))
            .map(|(index, _)| format!("actions[{index}]"))
            .collect()
    };
    // A sum with fewer decimals is on a cent, or too far from one.
    let has_stray_digits = case.actions.iter().filter_map(Action::cash).any(|it| it.decimals() > STRAY_AFTER_DECIMALS);
    if has_stray_digits
        && let Some(sum) = cash::sum(case.actions)
        && let Some(cents) = nearly_whole_cents(sum)
    {
        trace.note_saying(&notes::DIVIDEND_PRECISION, || {
            let written = sum.to_text(2);
            let round = cents.to_text(2);
            let result = instead(&with_cash(case.actions, cents));
            let text = format!(
                "${written} is used as written, but it looks like ${round} with a floating-point error. With \
                 ${round}, {result}."
            );
            (text.into(), fields(|action| action.cash().is_some()))
        });
    }
    if let Some((written, meant)) = case.actions.iter().find_map(|action| Some((action, as_meant(action)?))) {
        trace.note_saying(&notes::RATIO_PRECISION, || {
            let result =
                instead(&case.actions.iter().map(|action| as_meant(action).unwrap_or(*action)).collect::<Vec<_>>());
            let text =
                format!("The {written} is used as written, but it looks like a rounded {meant}. With that, {result}.");
            (text.into(), fields(|action| as_meant(action).is_some()))
        });
    }
}

fn nearly_whole_cents(sum: Exact) -> Option<Exact> {
    let cents = Round::new(sum, Direction::Nearest, Unit::Cent).result();
    (cents != sum && (cents - sum).abs() < STRAY_DIGITS).then_some(cents)
}

/// The actions with one dividend of `cents` in place of all the cash.
fn with_cash(actions: &[Action], cents: Exact) -> Vec<Action> {
    let amount = (cents / Exact::CENT).to_whole().and_then(|cents| Amount::new(cents.into(), 2));
    let mut dividend = amount.map(|amount| Action::CashDividend { amount });
    actions.iter().filter_map(|action| if action.cash().is_some() { dividend.take() } else { Some(*action) }).collect()
}

/// The action in the terms that a rounded one stands for, if either term looks rounded.
fn as_meant(action: &Action) -> Option<Action> {
    let (Action::Split { new: first, old: second } | Action::StockDividend { additional: first, per: second }) =
        *action
    else {
        return None;
    };
    if first.decimals().max(second.decimals()) < FEWEST_DECIMALS {
        return None;
    }
    let fractions = [first, second].map(simple_fraction);
    fractions.iter().flatten().next()?;
    let [(first, first_parts), (second, second_parts)] =
        [fractions[0].unwrap_or((first, 1)), fractions[1].unwrap_or((second, 1))];
    let times = |term: Amount, parts: u64| Amount::new(term.digits() * u128::from(parts), term.decimals());
    let first = times(first, second_parts)?;
    let second = times(second, first_parts)?;
    Some(match action {
        Action::Split { .. } => Action::Split { new: first, old: second },
        _ => Action::StockDividend { additional: first, per: second },
    })
}

/// The numerator and denominator of a simple fraction that the term misses by at most one in its last place.
fn simple_fraction(term: Amount) -> Option<(Amount, u64)> {
    if term.decimals() < FEWEST_DECIMALS {
        return None;
    }
    let last_place = Exact::fraction(1, 10u64.pow(term.decimals()));
    (1..=LARGEST_DENOMINATOR).find_map(|parts| {
        let numerator = Round::new(Exact::from(term) * parts.into(), Direction::Nearest, Unit::Share).result();
        let miss = (numerator / parts.into() - term.into()).abs();
        (miss != Exact::ZERO && miss <= last_place).then_some((Amount::new(numerator.to_whole()?.into(), 0)?, parts))
    })
}

/// Whether one action could be the other, rounded.
pub fn are_alike(first: &Action, second: &Action) -> bool {
    let within = |first: Exact, second: Exact, parts: u64| (first - second).abs() * parts.into() <= first;
    if let Some((first, second)) = first.cash().zip(second.cash()) {
        let last_place = Exact::fraction(1, 10u64.pow(first.decimals().min(second.decimals())));
        // One is the other cut short, and they are close: 0.2 is not 0.2268.
        return (Exact::from(first) - second.into()).abs() < last_place && within(first.into(), second.into(), 20);
    }
    let ratios = first.shares().zip(second.shares());
    ratios.is_some_and(|((new, old), (other_new, other_old))| within(new * other_old, other_new * old, 1000))
}
