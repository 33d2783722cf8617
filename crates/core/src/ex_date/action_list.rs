//! A request's actions, each with its ex-date if they have their own.

use std::ops::Deref;

use serde::{Serialize, Serializer};

use super::Action;
use crate::error::{FieldError, ValueError};
use crate::value::Date;

/// Which ex-date an action belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct When {
    /// Its own ex-date. If one action has it, all must.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<Date>,
    /// In place of dates that are not known: 1 for the first ex-date, 2 for the next.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub day: Option<u64>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ActionList {
    pub list: Vec<Action>,
    /// One for each action, or none if they all share the request's date.
    pub when: Vec<When>,
}

/// A corporate action, with its own ex-date if the order has been through several.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct DatedAction {
    #[serde(flatten)]
    action: Action,
    #[serde(flatten)]
    when: When,
}

impl ActionList {
    pub fn push(&mut self, action: Action, when: When) {
        if when != When::default() || !self.when.is_empty() {
            self.when.resize(self.list.len(), When::default());
            self.when.push(when);
        }
        self.list.push(action);
    }

    /// Refuses ex-dates that are given for only some of the actions, or in two ways.
    pub fn check_days(&self, request_date: Option<Date>) -> Result<(), FieldError> {
        let conflict = |message, field| Err(ValueError::new("conflict", message).at(field));
        if request_date.is_some() && !self.when.is_empty() {
            return conflict("The actions have their own ex-dates, so leave this date out.", "date".into());
        }
        let is_dated = self.when.iter().any(|when| when.date.is_some());
        for (index, when) in self.when.iter().enumerate() {
            let (field, message) = match (when.date, when.day) {
                (None, _) if is_dated => ("date", "Enter this ex-date too, or leave all the ex-dates out."),
                (None, None) => ("day", "Enter this action's day too, or leave all the days out."),
                (Some(_), Some(_)) => {
                    return conflict("The action has a date, so leave its day out.", format!("actions[{index}].day"));
                }
                _ => continue,
            };
            return Err(ValueError::new("required", message).at(format!("actions[{index}].{field}")));
        }
        Ok(())
    }

    /// The same days in the same order without their dates, so that any version of a rule can answer them.
    pub fn undated(&self) -> Self {
        let numbered = |when: &When| When::nth(self.when.iter().filter(|other| *other < when).count());
        Self { list: self.list.clone(), when: self.when.iter().map(numbered).collect() }
    }

    /// Each action on a day of its own.
    pub fn one_a_day(&self) -> Self {
        Self { list: self.list.clone(), when: (0..self.list.len()).map(When::nth).collect() }
    }
}

impl When {
    const fn nth(place: usize) -> Self {
        Self { date: None, day: Some(place as u64 + 1) }
    }
}

/// All on one day.
impl From<Vec<Action>> for ActionList {
    fn from(list: Vec<Action>) -> Self {
        Self { list, when: Vec::new() }
    }
}

impl Deref for ActionList {
    type Target = [Action];

    fn deref(&self) -> &[Action] {
        &self.list
    }
}

impl Serialize for ActionList {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let when = |index| self.when.get(index).copied().unwrap_or_default();
        serializer
            .collect_seq(self.iter().enumerate().map(|(index, &action)| DatedAction { action, when: when(index) }))
    }
}
