//! The rule itself: forward from the payable date, or back from the record date.

use std::iter::successors;

use super::{FindExDate, LARGE_PERCENT, StepId};
use crate::error::{FieldError, ValueError};
use crate::ex_date::Action;
use crate::explain::{Clause, Detail, Trace, notes};
use crate::text::counted;
use crate::value::{Amount, Date, Exact, Unit, calendar};

const NEAR_PERCENTS: (u64, u64) = (20, 30);

pub fn ex_date(notice: &FindExDate, trace: &mut Trace) -> Result<Date, FieldError> {
    let is_large = is_large(notice, trace);
    note_if_near_the_line(notice, is_large, trace);
    counted_as(is_large, notice, trace)
}

pub fn business_day_before(day: Date) -> Result<Date, FieldError> {
    let mut earlier = successors(day.previous(), |day| day.previous());
    earlier.find(|&day| calendar::closure(day).is_none()).ok_or_else(|| off_the_calendar().at("record_date"))
}

fn counted_as(is_large: bool, notice: &FindExDate, trace: &mut Trace) -> Result<Date, FieldError> {
    if is_large { after_payable_date(notice, trace) } else { from_record_date(notice, trace) }
}

/// Near 25%, a small move in the price changes the date.
fn note_if_near_the_line(notice: &FindExDate, is_large: bool, trace: &mut Trace) {
    let Some((amount, price)) = notice.action.cash().zip(notice.price) else { return };
    let percent = Exact::from(amount) * Exact::from(100) / price.into();
    if percent < NEAR_PERCENTS.0.into() || percent > NEAR_PERCENTS.1.into() {
        return;
    }
    trace.note_saying(&notes::NEAR_25_PERCENT, || {
        let other = counted_as(!is_large, notice, &mut Trace::new(Detail::FiguresOnly));
        let other = other.map_or("the first business day after the payable date".into(), |day| day.in_words());
        let line = price_at_the_line(amount);
        let prices = if is_large { format!("above ${line}") } else { format!("of ${line} or less") };
        let text = format!("At a stock price {prices}, the ex-date would be {other}. Check the announced date.");
        (text.into(), vec!["price".into()])
    });
}

/// The price of which a dividend is exactly 25%.
fn price_at_the_line(amount: Amount) -> String {
    (Exact::from(amount) * Exact::from(100) / LARGE_PERCENT.into()).to_text(2)
}

/// Whether it is 25% of the security's value or more. Shares count by the extra for each one held.
fn is_large(notice: &FindExDate, trace: &mut Trace) -> bool {
    let clause = Clause::new(StepId::SizeOfDistribution, notice.choice.terms().source);
    let action = notice.action;
    let (part, whole, of_what): (Exact, Exact, String) = match (action, notice.price) {
        (Action::Split { new, old }, _) => (Exact::from(new) - old.into(), old.into(), "the shares held".into()),
        (Action::StockDividend { additional, per }, _) => (additional.into(), per.into(), "the shares held".into()),
        (Action::CashDividend { amount }, Some(price)) => {
            (amount.into(), price.into(), format!("the price of ${price}"))
        }
        _ => {
            trace.apply(clause.resting_on(&notes::UNDER_25_PERCENT_ASSUMED), || {
                format!("With no price given, the {action} is taken as under {LARGE_PERCENT}% of it.")
            });
            trace.note_saying(&notes::UNDER_25_PERCENT_ASSUMED, || {
                let line = action.cash().map(price_at_the_line).unwrap_or_default();
                let text = format!(
                    "No price was given. If the stock is at ${line} or less, it goes ex after the payable date \
                     instead."
                );
                (text.into(), vec!["price".into()])
            });
            return false;
        }
    };
    let percent = part * Exact::from(100) / whole;
    let is_large = percent >= Exact::from(LARGE_PERCENT);
    trace.compute(clause, true, percent, Unit::Share, || {
        let size = if is_large { "at least" } else { "under" };
        let unused =
            if action.changes_shares() && notice.price.is_some() { " The price does not matter here." } else { "" };
        let text = format!("The {action} is {size} {LARGE_PERCENT}% of {of_what}.{unused}");
        (text, format!("100 × {} ÷ {}", part.to_text(0), whole.to_text(0)))
    });
    is_large
}

/// 25% or more: the first business day after the payable date.
fn after_payable_date(notice: &FindExDate, trace: &mut Trace) -> Result<Date, FieldError> {
    let wanted = format!("the payable date: from {LARGE_PERCENT}% of the security's value up, the ex-date follows it");
    let payable_date = notice.payable_date.ok_or_else(|| ValueError::required(&wanted).at("payable_date"))?;
    let clause = |id| Clause::new(id, notice.choice.terms().source);
    trace.apply(clause(StepId::AfterPayableDate), || {
        format!("So the ex-date is the first business day after the payable date, {}.", payable_date.in_words())
    });
    for day in successors(payable_date.next(), |day| day.next()) {
        match calendar::closure(day) {
            Some(why) => trace.pass(clause(StepId::DayPassedOver), || closed(day, why)),
            None => return Ok(found(day, clause(StepId::ExDate), trace)),
        }
    }
    Err(off_the_calendar().at("payable_date"))
}

/// Less: so many delivery days back from the record date, and one more if that is not a delivery day itself.
fn from_record_date(notice: &FindExDate, trace: &mut Trace) -> Result<Date, FieldError> {
    let terms = notice.choice.terms();
    let clause = |id| Clause::new(id, terms.source);
    let record_date = notice.record_date.in_words();
    trace.apply(clause(StepId::FromRecordDate), || match terms.days_back {
        0 => format!(
            "So the ex-date is the record date, {record_date}, or the delivery day before if that is not one itself."
        ),
        days => format!(
            "So the ex-date is {} before the record date, {record_date}, and one more if that is not one itself.",
            counted(days as u64, "delivery day")
        ),
    });
    // Counting the record date only where it is a delivery day gives the extra day where it is not.
    let mut delivery_days = 0;
    for day in successors(Some(notice.record_date), |day| day.previous()) {
        if let Some(why) = calendar::closure(day) {
            trace.pass(clause(StepId::DayPassedOver), || closed(day, why));
        } else if let Some(holiday) = calendar::bank_holiday(day) {
            trace.apply(clause(StepId::BankHoliday).resting_on(&notes::DELIVERY_DAYS_ASSUMED), || {
                format!("{} is {holiday}: the market is open, but it is not a delivery day.", day.in_words())
            });
            trace.note(&notes::DELIVERY_DAYS_ASSUMED, &["record_date"]);
        } else if delivery_days == terms.days_back {
            return Ok(found(day, clause(StepId::ExDate), trace));
        } else {
            delivery_days += 1;
        }
    }
    Err(off_the_calendar().at("record_date"))
}

fn found(day: Date, clause: Clause, trace: &mut Trace) -> Date {
    trace.apply(clause, || format!("That gives {}.", day.in_words()));
    day
}

fn closed(day: Date, why: &str) -> String {
    format!("The market is closed on {}, for {why}.", day.in_words())
}

fn off_the_calendar() -> ValueError {
    ValueError::over_limit("The ex-date would be outside the years 1 to 9999.".into())
}
