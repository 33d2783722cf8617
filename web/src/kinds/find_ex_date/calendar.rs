//! The weeks around an ex-date, with the days that do not count marked.

use std::iter::successors;

use roundlot::reference::{bank_holiday, market_closure};
use roundlot::{Date, FindExDate, FindExDateAnswer};
use yew::prelude::*;

const WEEKDAYS: [&str; 7] = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
/// Between dates that are further apart, the weeks are left out.
const LONGEST_GAP_DAYS: i64 = 28;

#[derive(Clone, Copy, PartialEq, Properties)]
pub struct Props {
    pub record_date: Date,
    pub payable_date: Option<Date>,
    pub ex_date: Date,
    pub last_day_to_buy: Date,
}

impl Props {
    pub const fn of(
        notice: &FindExDate,
        &FindExDateAnswer { ex_date, last_day_to_buy, .. }: &FindExDateAnswer,
    ) -> Self {
        Self { record_date: notice.record_date(), payable_date: notice.payable_date(), ex_date, last_day_to_buy }
    }

    fn has_due_bills(&self, day: Date) -> bool {
        (self.record_date..=self.last_day_to_buy).contains(&day)
    }
}

#[component]
pub fn Calendar(dates: &Props) -> Html {
    let spans = spans(
        [dates.record_date, dates.last_day_to_buy, dates.ex_date].into_iter().chain(dates.payable_date).collect(),
    );
    let holidays = spans.iter().flatten().filter_map(|&day| holiday_in_words(day));
    html! {
        <figure class="calendar">
            <table aria-label="Calendar">
                <thead><tr>for weekday in WEEKDAYS { <th>{weekday}</th> }</tr></thead>
                for days in &spans {
                    <tbody>
                        <tr><th colspan="7" scope="rowgroup">{span_in_words(days)}</th></tr>
                        for week in days.chunks(WEEKDAYS.len()) {
                            <tr>for &day in week { {cell(day, dates)} }</tr>
                        }
                    </tbody>
                }
            </table>
            <figcaption>
                <span>{"The market is closed on hatched days."}</span>
                if dates.has_due_bills(dates.record_date) { <span>{"Underlined days are the due-bill period."}</span> }
                for holiday in holidays { <span>{holiday}</span> }
            </figcaption>
        </figure>
    }
}

fn cell(day: Date, dates: &Props) -> Html {
    let is_closed = market_closure(day).is_some();
    let is_bank_holiday = bank_holiday(day).is_some();
    let class = classes!(
        is_closed.then_some("closed"),
        is_bank_holiday.then_some("bank-holiday"),
        (day == dates.ex_date).then_some("found"),
        dates.has_due_bills(day).then_some("due-bills"),
    );
    html! {
        <td {class}>
            {if day.day() == 1 { month_and_day(day) } else { day.day().to_string() }}
            if day == dates.ex_date { <b>{"Ex-date"}</b><small>{"First day to sell"}</small> }
            if day == dates.last_day_to_buy { <b>{"Last day to buy"}</b> }
            if day == dates.record_date { <b>{"Record"}</b> }
            if Some(day) == dates.payable_date { <b>{"Payable"}</b> }
            if is_bank_holiday { <small>{"Bank holiday"}</small> }
            if market_holiday(day).is_some() { <small>{"Holiday"}</small> }
            if dates.has_due_bills(day) { <span class="unseen">{" Due-bill period"}</span> }
            if is_closed { <span class="unseen">{" Market closed"}</span> }
        </td>
    }
}

/// Runs of whole weeks that hold all the dates.
fn spans(mut dates: Vec<Date>) -> Vec<Vec<Date>> {
    dates.sort_unstable();
    let runs = dates.chunk_by(|&earlier, &later| later.days_since(earlier) <= LONGEST_GAP_DAYS);
    runs.filter_map(|run| Some(whole_weeks(*run.first()?, *run.last()?))).collect()
}

fn whole_weeks(first: Date, last: Date) -> Vec<Date> {
    let sunday = successors(Some(first), |day| day.previous()).find(|day| day.days_from_sunday() == 0);
    successors(sunday, |day| day.next()).take_while(|&day| day <= last || day.days_from_sunday() != 0).collect()
}

fn market_holiday(day: Date) -> Option<&'static str> {
    let is_weekend = matches!(day.days_from_sunday(), 0 | 6);
    market_closure(day).filter(|_| !is_weekend)
}

fn holiday_in_words(day: Date) -> Option<String> {
    let date = month_and_day(day);
    let of_banks = || bank_holiday(day).map(|name| format!("{date}: {name}. The market is open, but banks are not."));
    market_holiday(day).map(|name| format!("{date}: closed for {name}.")).or_else(of_banks)
}

fn span_in_words(days: &[Date]) -> String {
    let [first, .., last] = *days else { return String::new() };
    let first_year = if first.year() == last.year() { String::new() } else { format!(", {}", first.year()) };
    format!("{}{first_year} to {}, {}", month_and_day(first), month_and_day(last), last.year())
}

fn month_and_day(day: Date) -> String {
    format!("{} {}", &day.month_name()[..3], day.day())
}
