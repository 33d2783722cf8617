//! The announcement's dates, as people type them: with no year, or not yet finished.

use roundlot::parse::{self, Syntax};
use roundlot::{Date, FieldError, Kind};

use super::fields::{PAYABLE_DATE, RECORD_DATE};
use crate::browser;
use crate::calculation::Calculation;
use crate::draft::Draft;
use crate::form::Field;

/// Each date that has no year, and the day that it is taken for.
pub fn with_no_year(draft: &Draft) -> Vec<(Field, Date)> {
    if draft.kind() != Some(Kind::FindExDate) {
        return Vec::new();
    }
    let [record, payable] = [RECORD_DATE, PAYABLE_DATE].map(|field| draft.text(field.name));
    let guessed = nearest(record, browser::today);
    let payable = nearest(payable, || guessed.or_else(|| read(record)));
    [(RECORD_DATE, guessed), (PAYABLE_DATE, payable)]
        .into_iter()
        .filter_map(|(field, day)| Some((field, day?)))
        .collect()
}

/// Whether all that stands in the way of an answer is a date.
pub fn is_unfinished(calculation: &Calculation) -> bool {
    let errors = calculation.errors();
    // An empty payable date is a question, and the answer does not stand without it.
    let is_typing = |error: &FieldError| {
        error.field == RECORD_DATE.name || (error.field == PAYABLE_DATE.name && error.code != "required")
    };
    !errors.is_empty() && errors.iter().all(is_typing)
}

fn read(text: &str) -> Option<Date> {
    parse::date(text, Syntax::Typed).ok()
}

fn nearest(text: &str, near: impl FnOnce() -> Option<Date>) -> Option<Date> {
    let in_year = |year: u32| read(&format!("{text} {year}"));
    // A leap year has every day.
    in_year(2000)?;
    let near = near()?;
    let years = near.year().saturating_sub(2)..=near.year() + 2;
    years.filter_map(in_year).min_by_key(|day| day.days_since(near).abs())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_with_no_year_is_the_nearest() {
        let day = |text| nearest(text, || Date::new(2026, 12, 20)).map(|day| day.to_string());
        assert_eq!(day("1/5").as_deref(), Some("2027-01-05"));
        assert_eq!(day("Nov 3").as_deref(), Some("2026-11-03"));
        assert_eq!(day("2/29").as_deref(), Some("2028-02-29"));
        for text in ["", "6/", "2026-06", "6/12/2024", "6/12/2", "2/30"] {
            assert_eq!(day(text), None, "{text}");
        }
    }
}
