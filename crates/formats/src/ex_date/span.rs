//! The ex-dates that a book is taken through: one, or every one from a first day through a last.

use roundlot::Date;

use crate::meaning::OneOf;
use crate::report::{FileError, Remedy};
use crate::settings::{Setting, Settings};

pub struct Span {
    pub first: OneOf<Date>,
    pub through: Option<Date>,
    given: Option<Date>,
}

impl Span {
    pub fn new(settings: &Settings) -> Result<Self, FileError> {
        let span = Self { first: OneOf::new(settings.date), through: settings.through, given: settings.date };
        let Some(through) = settings.through else { return Ok(span) };
        let Some(first) = settings.date else {
            let message = format!("Ex-dates through {through} need a first day: the day after the book was saved.");
            return Err(Remedy::Give(Setting::Date).asking(message));
        };
        if through < first {
            let message = format!("The last day, {through}, is before the first, {first}.");
            return Err(Remedy::Give(Setting::Through).asking(message));
        }
        if !settings.actions.is_empty() {
            return Err(FileError::new("A typed action has no ex-date. For several days, list the actions in a file."));
        }
        Ok(span)
    }

    /// Whether the user has given other days.
    pub fn excludes(&self, date: Date) -> bool {
        self.given.is_some_and(|first| !(first..=self.through.unwrap_or(first)).contains(&date))
    }

    pub fn admits(&mut self, date: Date) -> bool {
        let is_first = self.first.admits(&date);
        is_first || self.first.get().zip(self.through).is_some_and(|(&first, last)| (first..=last).contains(&date))
    }
}

/// "on 2025-04-01", or "from 2025-04-01 through 2025-12-31".
pub fn in_words(first: Option<Date>, through: Option<Date>) -> Option<String> {
    first.map(|first| through.map_or_else(|| format!("on {first}"), |last| format!("from {first} through {last}")))
}
