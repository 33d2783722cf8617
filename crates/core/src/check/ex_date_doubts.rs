//! The assumptions about an open order that, made another way, would give what was observed.

use super::{Case, doubt};
use crate::ex_date::{Action, ExDate, ExDateRule, Order, Rulebook, StepId};
use crate::explain::{Cause, notes};
use crate::slips::Effect;
use crate::slips::ex_date::{in_turn, misread, rescaled};

const BROKER_CANCELLED: Cause = Cause {
    id: "broker_cancelled",
    title: "A broker may cancel instead",
    text: "The rule only bars executing an order that has not been adjusted. Several brokers cancel it instead.",
    step: None,
};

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
    let if_given_by = |note, step, effect: &dyn Fn() -> _| noted(note, step).filter(|_| case.is_given_by(effect()));
    let as_on_nasdaq = || misread(input, |input| input.rule.choice = ExDateRule::new(Rulebook::Nasdaq).choice);
    let others = [
        noted(&notes::PRICE_NOT_POSITIVE, StepId::PriceNotPositive),
        if_given_by(&notes::ROUNDED_AFTER_EACH, StepId::SplitPrice, &|| rounded_once(input)),
        if_given_by(&notes::DIVIDENDS_SUMMED_AT_FIRST, StepId::CashSum, &|| {
            in_turn(input, input.actions.chunks(1), |_, _| {}, |_, _| {})
        }),
        if_given_by(&notes::LATER_FILING_NOT_MODELLED, StepId::ActionNotAdjustable, &as_on_nasdaq),
    ];
    unread_formulas(input, case).into_iter().chain(others.into_iter().flatten()).collect()
}

/// At a broker: the size taken down to a round lot, shares before cash, or both.
fn unread_formulas(input: &ExDate, case: &Case) -> Vec<Cause> {
    let (cash, others): (Vec<Action>, Vec<Action>) = input.actions.iter().partition(|action| action.cash().is_some());
    if !input.rule.is_broker() || !others.iter().any(Action::changes_shares) {
        return Vec::new();
    }
    let with_cash_after = |count: usize, to_round_lot: bool| {
        let (earlier, later) = others.split_at(count);
        let turns = earlier.chunks(1).chain([&cash[..]]).chain(later.chunks(1));
        let down_to_a_lot = |order: &mut Order, actions: &[Action]| {
            if to_round_lot && actions.iter().any(Action::changes_shares) && !order.do_not_increase() {
                order.size -= order.size % input.rule.round_lot();
            }
        };
        case.is_given_by(in_turn(input, turns, |_, _| {}, down_to_a_lot))
    };
    let with_cash_later =
        |to_round_lot| !cash.is_empty() && (1..=others.len()).any(|count| with_cash_after(count, to_round_lot));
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

/// Two share actions as one, in the place of the first.
fn rounded_once(input: &ExDate) -> Option<Effect> {
    let mut actions = input.actions.clone();
    let last = actions.iter().rposition(Action::changes_shares)?;
    let (new, old) = actions.remove(last).short_shares()?;
    let is_pair = actions.iter().filter(|action| action.changes_shares()).count() == 1;
    rescaled(&ExDate { actions, ..input.clone() }, new / old, true, true).filter(|_| is_pair)
}
