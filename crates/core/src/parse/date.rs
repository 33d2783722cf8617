use super::{Syntax, digits};
use crate::error::ValueError;
use crate::text::quoted;
use crate::value::{Date, MONTHS, keywords};

keywords! {
    /// How to read a date such as 03/02/2015.
    #[non_exhaustive]
    DayOrder {
        MonthFirst = "month_first", "month first", ["mdy", "month"];
        DayFirst = "day_first", "day first", ["dmy", "day"];
    }
}

/// A day: `2015-03-02`, and when typed also `3/2/2015` (month first), `20150302` or `2 Mar 2015`.
pub fn date(text: &str, syntax: Syntax) -> Result<Date, ValueError> {
    if syntax == Syntax::Typed {
        return date_in_order(text, DayOrder::MonthFirst);
    }
    let iso = text.len() == 10 && text.get(4..5) == Some("-") && text.get(7..8) == Some("-");
    read(text, DayOrder::MonthFirst).filter(|_| iso).ok_or_else(|| not_a_date(text))
}

/// A typed day, with slashes read in the given order. Dots, as in `2.3.2015`, always put the day first.
pub fn date_in_order(text: &str, order: DayOrder) -> Result<Date, ValueError> {
    read(text.trim(), order).ok_or_else(|| not_a_date(text))
}

fn not_a_date(text: &str) -> ValueError {
    ValueError::new(
        "not_a_date",
        format!("{} is not a date. Write year, month and day, as in 2015-03-02.", quoted(text)),
    )
}

fn read(text: &str, order: DayOrder) -> Option<Date> {
    if let Some(packed) = digits(text).filter(|_| text.len() == 8) {
        return Date::new(packed / 10_000, packed / 100 % 100, packed % 100);
    }
    let mut parts = text.split(['-', '/', '.', ',', ' ', '\u{a0}']).filter(|part| !part.is_empty());
    let first = parts.next()?;
    let second = parts.next()?;
    let third = parts.next()?;
    let day_first = named_month(second).is_some() || text.contains('.') || order == DayOrder::DayFirst;
    let (year, month, day) = match named_month(first) {
        None if first.len() == 4 => (first, second, third),
        None if day_first => (third, second, first),
        _ => (third, first, second),
    };
    let year = match (year.len(), digits(year)?) {
        (4, year) => year,
        // The window of POSIX, which spreadsheets' short dates fall well inside.
        (2, year) => year + if year < 69 { 2000 } else { 1900 },
        _ => return None,
    };
    Date::new(year, named_month(month).or_else(|| digits(month))?, digits(day)?).filter(|_| parts.next().is_none())
}

fn named_month(text: &str) -> Option<u32> {
    let begins =
        |month: &&str| text.len() >= 3 && month.get(..text.len()).is_some_and(|start| start.eq_ignore_ascii_case(text));
    MONTHS.iter().position(begins).map(|index| index as u32 + 1)
}
