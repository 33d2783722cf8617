//! The assumptions about an open order that, made another way, would give what was observed.

use super::{Case, doubt};
use crate::ex_date::{Action, ExDate, ExDateRule, Order, Rulebook, StepId};
use crate::explain::{Cause, notes};
use crate::slips::Effect;
use crate::slips::days::day_by_day;
use crate::slips::ex_date::{by_the_rule, in_turn, misread, rescaled};
use crate::value::Exact;

/// Another way to answer one day.
type Reading = fn(&ExDate) -> Option<Effect>;

const BROKER_CANCELLED: Cause = Cause::new(
    "broker_cancelled",
    "A broker may cancel instead",
    "The rule only bars executing an order that has not been adjusted. Several brokers cancel it instead.",
);
/// The cause that a page offers to try.
pub const SEPARATE_EX_DATES: Cause = Cause::new(
    "separate_ex_dates",
    "The actions may have had different ex-dates",
    "No dates were given, so the actions were taken to fall on one day. If each had its own ex-date, in the order \
     listed, these figures are right.",
);

pub(super) fn find(input: &ExDate, case: &Case) -> Vec<Cause> {
    if case.observed.is_cancelled() && input.rule.is_broker() {
        return vec![BROKER_CANCELLED];
    }
    let noted = |note, step| case.has_note(note).then(|| doubt(note, step));
    if case.observed.is_cancelled() {
        let port = noted(&notes::PORT_ASSUMED_OPTED_IN, StepId::PortNotOptedIn);
        let round_lot = noted(&notes::EXACTLY_ONE_ROUND_LOT, StepId::OddLot);
        let not_covered = noted(&notes::NOT_YET_COVERED, StepId::NotYetCovered);
        return [port, round_lot, not_covered].into_iter().flatten().collect();
    }
    if let Some(trail) = noted(&notes::TRAIL_NOT_COVERED, StepId::TrailingStop) {
        return vec![trail];
    }
    let read = |reading: Reading| day_by_day(input, |_, day| reading(day));
    let if_given_by = |note, step, reading| noted(note, step).filter(|_| case.is_given_by(read(reading)));
    // A reading that cannot be worked out may be the one that was followed.
    let may_be_given_by = |reading| read(reading).is_none_or(|effect| case.is_given_by(Some(effect)));
    let others = [
        noted(&notes::PRICE_NOT_POSITIVE, StepId::PriceNotPositive),
        noted(&notes::ROUNDED_AFTER_EACH, StepId::SplitPrice).filter(|_| may_be_given_by(rounded_once)),
        if_given_by(&notes::DIVIDENDS_SUMMED_AT_FIRST, StepId::CashSum, |day| {
            in_turn(day, day.actions.chunks(1), |_, _| {}, |_, _| {})
        }),
        if_given_by(&notes::LATER_FILING_NOT_MODELLED, StepId::ActionNotAdjustable, |day| {
            misread(day, |day| day.rule.choice = ExDateRule::new(Rulebook::Nasdaq).choice)
        }),
    ];
    let mut doubts: Vec<_> = unread_formulas(input, case).into_iter().chain(others.into_iter().flatten()).collect();
    doubts.extend(on_separate_days(input, case, doubts.is_empty()));
    doubts
}

/// At a broker, with no date anywhere. With `or_unread`, an unread formula may have been followed as well.
fn on_separate_days(input: &ExDate, case: &Case, or_unread: bool) -> Vec<Cause> {
    if !input.rule.is_broker() || input.rule.date().is_some() || input.has_days() || input.actions.len() < 2 {
        return Vec::new();
    }
    let apart = ExDate { actions: input.actions.one_a_day(), ..input.clone() };
    if case.is_given_by(day_by_day(&apart, |_, day| by_the_rule(day))) {
        return vec![SEPARATE_EX_DATES];
    }
    let unread = if or_unread { unread_formulas(&apart, case) } else { Vec::new() };
    if unread.is_empty() { unread } else { [vec![SEPARATE_EX_DATES], unread].concat() }
}

/// At a broker: the size taken down to a round lot, shares before cash, or both.
fn unread_formulas(input: &ExDate, case: &Case) -> Vec<Cause> {
    if !input.rule.is_broker() || !input.actions.iter().any(Action::changes_shares) {
        return Vec::new();
    }
    let with_cash_after = |count: usize, to_round_lot: bool| {
        case.is_given_by(day_by_day(input, |_, day| cash_after(day, count, to_round_lot)))
    };
    let others = input.actions.iter().filter(|action| action.cash().is_none()).count();
    let with_cash_later =
        |to_round_lot| others < input.actions.len() && (1..=others).any(|count| with_cash_after(count, to_round_lot));
    let round_lot = doubt(&notes::SIZE_TO_WHOLE_SHARE, StepId::SplitSize);
    let cash_first = doubt(&notes::CASH_FIRST, StepId::OrderOfActions);
    if with_cash_after(0, true) {
        vec![round_lot]
    } else if with_cash_later(false) {
        vec![cash_first]
    } else if with_cash_later(true) {
        vec![round_lot, cash_first]
    } else {
        Vec::new()
    }
}

/// With the cash after `count` of the other actions.
fn cash_after(day: &ExDate, count: usize, to_round_lot: bool) -> Option<Effect> {
    let (cash, others): (Vec<Action>, Vec<Action>) = day.actions.iter().partition(|action| action.cash().is_some());
    let (earlier, later) = others.split_at(count.min(others.len()));
    let turns = earlier.chunks(1).chain([&cash[..]]).chain(later.chunks(1));
    let down_to_a_lot = |order: &mut Order, actions: &[Action]| {
        if to_round_lot && actions.iter().any(Action::changes_shares) && !order.do_not_increase() {
            order.size -= order.size % day.rule.round_lot();
        }
    };
    in_turn(day, turns, |_, _| {}, down_to_a_lot)
}

/// The share actions as one, in the place of the first. `None` if they cannot be joined, or have too many digits.
fn rounded_once(day: &ExDate) -> Option<Effect> {
    let place = |is_it: fn(&Action) -> bool| day.actions.iter().position(is_it);
    let Some(first) = place(Action::changes_shares) else { return by_the_rule(day) };
    let last = day.actions.iter().rposition(Action::changes_shares)?;
    if !day.rule.is_broker()
        && place(|action| action.cash().is_some()).is_some_and(|cash| (first..last).contains(&cash))
    {
        return None;
    }
    let (start, rest) = day.actions.split_at(first + 1);
    let (later, others): (Vec<Action>, Vec<Action>) = rest.iter().partition(|action| action.changes_shares());
    let times = move || later.iter().filter_map(Action::shares).fold(Exact::ONE, |times, (new, old)| times * new / old);
    rescaled(&ExDate { actions: [start, &others].concat().into(), ..day.clone() }, times, true, true)
}
