//! FINRA Rule 5330. Each source says whether its paragraph comes from a secondary one.

use super::shares::{Shares, still_positive};
use super::{Action, Ended, Evaluation, ExDateReason, Order, StepId, cash};
use crate::explain::{Clause, Round, Source, Trace, filings, notes};
use crate::text::Count;
use crate::value::{Direction, Exact, Figures, Price};

const OPEN_ORDERS: Source = filings::FINRA_5330.at("paragraph (a), opening");
const CASH: Source = filings::FINRA_5330.at("paragraph (a)(1), from a secondary source");
const SHARES: Source = filings::FINRA_5330.at("paragraph (a)(2), from secondary sources");
const OTHER: Source = filings::FINRA_5330.at("paragraphs (a)(3) to (5), from secondary sources");
const REVERSE_SPLIT: Source = filings::FINRA_5330.at("paragraph (b), from a secondary source");
const NOTICE: Source = filings::FINRA_5330.at("paragraph (c), from a secondary source");
const COVERED: Source = filings::FINRA_5330.at("paragraphs (d) and (e), from secondary sources");

pub(super) fn apply(case: &Evaluation, trace: &mut Trace) -> Result<Figures, Ended> {
    trace.note(&notes::SOURCE_NOT_READ_IN_FULL, &["rulebook"]);
    as_a_plain_stop(case.order, trace);
    survives(case, trace)?;
    if !is_covered(case.order, trace) {
        if let Some(split) = split_to_tell_of(case) {
            trace.apply(Clause::new(StepId::NotifyCustomer, NOTICE), || {
                format!(
                    "The broker must promptly notify the customer of the {split}. The order's price is still a \
                     pre-split one: replace the order if that is not what is wanted."
                )
            });
        }
        if meets_split_as_dividend(case) {
            trace.note(&notes::SPLIT_AS_DIVIDEND, &["actions"]);
        }
        return Ok(case.order.figures());
    }
    has_a_value(case, trace)?;
    let mut open = case.order.figures();
    apply_cash(case, &mut open, trace)?;
    for shares in case.actions.iter().enumerate().filter_map(|(index, action)| Shares::of(index, action)) {
        shares.begin(case.actions, SHARES, trace);
        apply_shares(case.order, &shares, &mut open, trace)?;
    }
    let resized = case.order.do_not_increase != Some(true) && case.actions.iter().any(Action::changes_shares);
    if resized && open.size.is_some_and(|size| !size.is_multiple_of(case.round_lot)) {
        trace.note(&notes::SIZE_TO_WHOLE_SHARE, &["order.size"]);
        for step in trace.steps.iter_mut().filter(|step| step.is(StepId::SplitSize)) {
            step.note = Some(notes::SIZE_TO_WHOLE_SHARE.id);
        }
    }
    Ok(open)
}

/// No source speaks of a trail.
fn as_a_plain_stop(order: &Order, trace: &mut Trace) {
    if order.kind.is_trailing() {
        trace.pass(Clause::new(StepId::TrailingStop, COVERED).resting_on(&notes::TRAIL_NOT_COVERED), || {
            "The trailing stop is treated as an ordinary stop at its present stop price.".into()
        });
        trace.note(&notes::TRAIL_NOT_COVERED, &["order.type"]);
    }
}

/// A day order has expired, and a reverse split cancels any order.
fn survives(case: &Evaluation, trace: &mut Trace) -> Result<(), Ended> {
    let clause = Clause::new(StepId::DayOrder, OPEN_ORDERS);
    case.outlives_its_day(clause, trace)?;
    trace.pass(clause, || "Good till canceled, so the broker still holds it on the ex-date.".into());
    if case.order.port_opted_in.is_some() {
        trace.pass(Clause::new(StepId::PortNotOptedIn, OPEN_ORDERS), || {
            "Ports belong to exchanges, so that setting has no effect.".into()
        });
    }
    if let Some(action) = case.actions.iter().find(|action| action.is_reverse_split()) {
        trace.apply(Clause::new(StepId::ActionNotAdjustable, REVERSE_SPLIT), || {
            format!("The {action} cancels every open order, buy or sell.")
        });
        return Err(Ended::Cancelled(ExDateReason::ActionNotAdjustable));
    }
    Ok(())
}

/// The split that an order which is left alone meets, and that its customer must be notified of.
pub(super) fn split_to_tell_of<'a>(case: &Evaluation<'a>) -> Option<&'a Action> {
    case.actions.iter().find(|action| is_left_alone(case) && matches!(action, Action::Split { .. }))
}

/// Whether an order that is left alone meets a stock dividend of 25% or more.
pub(super) fn meets_split_as_dividend(case: &Evaluation) -> bool {
    let is_large = |action: &Action| match *action {
        Action::StockDividend { additional, per } => Exact::from(additional) * 4.into() >= per.into(),
        _ => false,
    };
    is_left_alone(case) && case.actions.iter().any(is_large)
}

const fn is_left_alone(case: &Evaluation) -> bool {
    case.choice.terms().is_broker() && case.order.side.is_buy() == case.order.kind.has_stop()
}

/// Only orders that a fall in price could set off are adjusted: buy limits and sell stops.
fn is_covered(order: &Order, trace: &mut Trace) -> bool {
    let (kind, covered) = match (order.side.is_buy(), order.kind.has_stop()) {
        (true, false) => ("buy limit", true),
        (false, true) => ("sell stop", true),
        (true, true) => ("buy stop", false),
        (false, false) => ("sell limit", false),
    };
    trace.check(Clause::new(StepId::OrderNotCovered, COVERED), !covered, || {
        if covered {
            format!("A {kind} is covered, whatever its size: the ex-date's drop in price could trigger it.")
        } else {
            format!(
                "Only buy limits and sell stops are adjusted. A {kind} waits above the market, and is not adjusted."
            )
        }
    });
    covered
}

/// A distribution with no known value leaves nothing to compute from. Symbol and listing changes change nothing.
fn has_a_value(case: &Evaluation, trace: &mut Trace) -> Result<(), Ended> {
    if let Some(action) = case.actions.iter().find(|action| matches!(action, Action::Other | Action::SpinOff)) {
        trace.apply(Clause::new(StepId::Reconfirm, OTHER), || {
            let why = match action {
                Action::SpinOff => "A spin-off pays shares of another company, whose value the market has yet to set",
                _ => "The distribution has no set value",
            };
            format!("{why}. With no amount to adjust by, the broker must reconfirm the order with the customer.")
        });
        return Err(Ended::Reconfirm);
    }
    if let Some(action) =
        case.actions.iter().find(|action| matches!(action, Action::SymbolChange | Action::ListingChange))
    {
        trace.pass(Clause::new(StepId::NotADistribution, OPEN_ORDERS), || {
            format!("The {action} pays nothing out, so it changes nothing.")
        });
    }
    Ok(())
}

/// Cash goes first: subtract the sum and round down to the tick.
fn apply_cash(case: &Evaluation, open: &mut Figures, trace: &mut Trace) -> Result<(), Ended> {
    let Some(sum) = cash::sum(case.actions) else { return Ok(()) };
    if case.order.do_not_reduce == Some(true) {
        trace.apply(Clause::new(StepId::DoNotReduce, CASH), || {
            "It is marked Do Not Reduce, so the price is not reduced for the dividend.".into()
        });
        return Ok(());
    }
    if !cash::reaches_a_cent(
        case.actions,
        sum,
        [Clause::new(StepId::CashSum, CASH), Clause::new(StepId::CashUnderACent, OPEN_ORDERS)],
        trace,
    ) {
        return Ok(());
    }
    let formula = |price| format!("{price} − {}", sum.to_text(2));
    move_prices(
        open,
        [StepId::CashPrice, StepId::CashStopPrice],
        CASH,
        "dividend",
        |price| Exact::from(price) - sum,
        formula,
        trace,
    )?;
    if case.actions.iter().any(Action::changes_shares) {
        trace.apply(Clause::new(StepId::OrderOfActions, OTHER).resting_on(&notes::CASH_FIRST), || {
            "The cash is applied before the shares, whatever the order of the notice.".into()
        });
        trace.note(&notes::CASH_FIRST, &["actions"]);
    }
    Ok(())
}

/// Size × new ÷ old down to a share, unless Do Not Increase; price × old ÷ new down to the tick.
fn apply_shares(order: &Order, shares: &Shares, open: &mut Figures, trace: &mut Trace) -> Result<(), Ended> {
    if order.do_not_increase == Some(true) {
        trace.apply(Clause::new(StepId::DoNotIncrease, SHARES), || {
            format!("It is marked Do Not Increase, so the {} leaves the size at {}.", shares.action, Count(order.size))
        });
    } else {
        shares.resize(open, SHARES, trace)?;
    }
    let exact = |price| shares.price(price);
    let formula = |price| shares.price_formula(price);
    move_prices(open, [StepId::SplitPrice, StepId::SplitStopPrice], SHARES, "ratio", exact, formula, trace)
}

/// The limit and the stop price move alike, each down to its tick.
fn move_prices(
    open: &mut Figures,
    ids: [StepId; 2],
    source: Source,
    cause: &str,
    exact: impl Fn(Price) -> Exact,
    formula: impl Fn(Price) -> String,
    trace: &mut Trace,
) -> Result<(), Ended> {
    for ((slot, name), id) in [(&mut open.price, "limit"), (&mut open.stop_price, "stop")].into_iter().zip(ids) {
        let Some(price) = *slot else { continue };
        let round = Round::to_tick(exact(price), Direction::Down);
        let rounded = trace.round(Clause::new(id, source), round, |rounded| {
            let how = if rounded == round.value {
                "It lands on a tick."
            } else {
                "It rounds down to the tick, away from the market."
            };
            let how = if rounded > Exact::ZERO { how } else { "" };
            let to = rounded.to_price().map_or("zero or less".into(), |price| format!("${price}"));
            (
                format!("The {cause} takes the {name} price from ${price} to {to}. {how}").trim_end().into(),
                formula(price),
            )
        });
        *slot = Some(still_positive(rounded, source, trace)?);
    }
    Ok(())
}
