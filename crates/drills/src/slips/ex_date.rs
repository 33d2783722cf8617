use roundlot::internal::ex_date::{Action, EDITIONS, ExDateRequest};
use roundlot::internal::{Amount, Bend, Chosen, Detail, Exact, Question, Round, Rule, Unit};
use roundlot::{Direction, Side, Step};

use super::{Add, Slip, answer_to};
use crate::marking::{Figures, Outcome};

pub fn slips(request: &ExDateRequest, steps: &[Step], add: &mut Add) {
    misread(request, steps, add);
    miscalculated(request, steps, add);
}

fn changed(request: &ExDateRequest, change: impl FnOnce(&mut ExDateRequest)) -> Option<Figures> {
    let mut request = request.clone();
    change(&mut request);
    answer_to(Question::ExDate(request))
}

/// Each action on its own, from where the last left the order, on the side that `side_for` gives.
fn one_by_one<'a>(
    request: &ExDateRequest,
    actions: impl Iterator<Item = &'a Action>,
    side_for: impl Fn(&Action) -> Side,
) -> Option<Figures> {
    let mut step = request.clone();
    for action in actions {
        (step.actions, step.order.side) = (vec![*action], side_for(action));
        let answer = step.case().evaluate(Detail::FiguresOnly).ok()?;
        (step.order.size, step.order.price, step.order.stop_price) = (answer.size?, answer.price, answer.stop_price);
    }
    Some(Figures::after(request, Some(step.order.size), step.order.stop_price.or(step.order.price)))
}

/// The rule applied well, to something other than what was asked.
fn misread(request: &ExDateRequest, steps: &[Step], add: &mut Add) {
    let (order, actions, at_broker) = (request.order, &request.actions, request.chosen.edition.terms.is_broker());
    let applied = |id| steps.iter().any(|step| step.id == id && step.applied);
    if applied("order_of_actions") {
        let other_way = if at_broker {
            one_by_one(request, actions.iter(), |_| order.side)
        } else {
            changed(request, |request| request.actions.reverse())
        };
        add(Slip::WrongOrder, "order_of_actions", other_way);
    }
    if let Some(step) =
        ["cash_sell", "order_not_covered"].into_iter().find(|id| applied(id) && order.stop_price.is_none())
    {
        add(
            Slip::SellReduced,
            step,
            one_by_one(request, actions.iter(), |action| if action.cash().is_some() { Side::Buy } else { order.side }),
        );
    }
    if applied("cash_under_a_cent") {
        let a_cent = Action::CashDividend { amount: Amount::CENT };
        add(Slip::UnderACentApplied, "cash_under_a_cent", changed(request, |request| request.actions = vec![a_cent]));
    }
    add(Slip::OddLotMissed, "odd_lot", changed(request, |request| request.round_lot = Some(1)));
    if order.size < request.case().round_lot {
        let step = if at_broker { "order_not_covered" } else { "odd_lot" };
        add(Slip::OddLotCancelled, step, Some(Figures { outcome: Some(Outcome::Cancelled), ..Figures::default() }));
    }
    add(Slip::CancellationMissed, "day_order", changed(request, |request| request.order.time_in_force = None));
    add(Slip::CancellationMissed, "port_not_opted_in", changed(request, |request| request.order.port_opted_in = None));
    if applied("action_not_adjustable") {
        let adjustable = |action: &Action| action.cash().is_some() || action.changes_shares();
        add(
            Slip::CancellationMissed,
            "action_not_adjustable",
            changed(request, |request| request.actions.retain(adjustable)),
        );
    }
    if let (true, Ok(chosen)) = (applied("order_not_covered"), Chosen::pick(&EDITIONS, Some(Rule::Nasdaq), None, None))
    {
        add(Slip::ExchangeRuleAtBroker, "order_not_covered", changed(request, |request| request.chosen = chosen));
    }
    add(Slip::InstructionMissed, "do_not_reduce", changed(request, |request| request.order.do_not_reduce = None));
    add(Slip::InstructionMissed, "do_not_increase", changed(request, |request| request.order.do_not_increase = None));
}

/// The right clauses, with the arithmetic of some bent.
fn miscalculated(request: &ExDateRequest, steps: &[Step], add: &mut Add) {
    let bent = |bend: Bend| request.case().evaluate_bent(bend).ok().map(|answer| Figures::of_ex_date(&answer));
    let dividends = || request.actions.iter().filter_map(Action::cash);
    if dividends().count() > 1 {
        let each_rounded = dividends()
            .fold(Exact::ZERO, |sum, amount| sum + Round::new(amount.into(), Direction::Up, Unit::Cent).result());
        add(
            Slip::RoundedBeforeAdding,
            "cash_sum",
            bent(Box::new(
                move |id, round| if id == "cash_reduction" { Round { value: each_rounded, ..round } } else { round },
            )),
        );
    }

    let rounded: Vec<_> = steps
        .iter()
        .filter(|step| step.rounding.as_ref().is_some_and(|rounding| rounding.below != rounding.above))
        .map(|step| step.id)
        .collect();
    let redirected = |ids: Vec<&'static str>, to: fn(Direction) -> Direction| {
        bent(Box::new(
            move |id, round| if ids.contains(&id) { Round { direction: to(round.direction), ..round } } else { round },
        ))
    };
    let opposite = |direction| if direction == Direction::Up { Direction::Down } else { Direction::Up };
    for &id in &rounded {
        add(Slip::RoundedToNearest, id, redirected(vec![id], |_| Direction::Nearest));
    }
    // Someone who rounds to the nearest does so everywhere, and parts from the rule at the first step where it matters.
    let first_to_differ = steps.iter().find(|step| {
        step.rounding.as_ref().is_some_and(|rounding| {
            (rounding.position >= 500) == (rounding.direction == Direction::Down) && rounded.contains(&step.id)
        })
    });
    if let Some(step) = first_to_differ {
        add(Slip::RoundedToNearest, step.id, redirected(rounded.clone(), |_| Direction::Nearest));
    }
    for &id in &rounded {
        let slip = if id.starts_with("split_") && id != "split_size" {
            Slip::RoundedForOtherSide
        } else {
            Slip::RoundedWrongWay
        };
        add(slip, id, redirected(vec![id], opposite));
    }

    // As if the ratio were `times` what it is, for the size, the price or both.
    let rescaled = |times: Exact, size: bool, price: bool| {
        bent(Box::new(move |id, round| match id {
            "split_size" if size => Round { value: round.value * times, ..round },
            "split_price" | "split_stop_price" if price => Round { value: round.value / times, ..round },
            _ => round,
        }))
    };
    let Some((action, (new, old))) = request.actions.iter().find_map(|action| Some((action, action.shares()?))) else {
        return;
    };
    let price_step = if request.order.stop_price.is_some() { "split_stop_price" } else { "split_price" };
    for (size, price) in [(true, true), (true, false), (false, true)] {
        let step = if size && request.order.do_not_increase != Some(true) { "split_size" } else { price_step };
        add(Slip::RatioUpsideDown, step, rescaled(old * old / (new * new), size, price));
    }
    if let Action::StockDividend { additional, .. } = *action {
        add(Slip::StockDividendAsRatio, "stock_dividend_ratio", rescaled(Exact::from(additional) / new, true, true));
    }
}
