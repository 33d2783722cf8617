use std::collections::BTreeSet;
use std::fmt::Display;

use roundlot::text::counted;

use crate::report::{FileError, Remedy};
use crate::settings::Setting;

/// More choices than this are no help to anybody, and a tape could have millions.
const MOST_CHOICES: usize = 5000;

/// The one day, or the one symbol, that a job is about: as the user gave it, or as the files show it.
#[derive(Debug)]
pub struct OneOf<T> {
    given: Option<T>,
    seen: BTreeSet<T>,
    /// Rows that were about another.
    pub others: u64,
}

impl<T: Ord + Clone + Display> OneOf<T> {
    pub const fn new(given: Option<T>) -> Self {
        Self { given, seen: BTreeSet::new(), others: 0 }
    }

    /// Whether a row about `value` belongs to the job. Once a second turns up unasked, none does.
    pub fn admits(&mut self, value: &T) -> bool {
        if self.seen.len() < MOST_CHOICES && !self.seen.contains(value) {
            self.seen.insert(value.clone());
        }
        let admitted = self.given.as_ref().map_or(self.seen.len() == 1, |given| given == value);
        self.others += u64::from(!admitted);
        admitted
    }

    pub fn get(&self) -> Option<&T> {
        self.given.as_ref().or(self.seen.first())
    }

    /// The choice, or the question that it takes. `what` holds the values, and `noun` names one.
    pub fn settle(&self, setting: Setting, what: &str, noun: &str) -> Result<Option<T>, FileError> {
        if self.given.is_some() || self.seen.len() < 2 {
            return Ok(self.get().cloned());
        }
        let at_least = if self.seen.len() == MOST_CHOICES { "at least " } else { "" };
        Err(self.ask(setting, format!("{what} {at_least}{}. Which one?", counted(self.seen.len() as u64, noun))))
    }

    /// Whether the files have such values, but not the one that was given.
    pub fn is_absent(&self, admitted: u64) -> bool {
        admitted == 0 && self.given.is_some() && self.others > 0
    }

    pub fn ask(&self, setting: Setting, message: String) -> FileError {
        Remedy::choose(setting, &self.seen).asking(message)
    }

    /// The values on either side of the one that was given.
    pub fn nearest(&self) -> impl Iterator<Item = &T> {
        self.given
            .iter()
            .flat_map(|given| self.seen.range(..given).next_back().into_iter().chain(self.seen.range(given..).next()))
    }
}
