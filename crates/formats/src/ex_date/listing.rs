use roundlot::internal::Schedule;
use roundlot::{Action, Date, ValueError, limits};

use super::cautions::Cautions;
use crate::report::RowError;

/// One symbol's actions, in the order of the files and their rows.
#[derive(Debug, Default)]
pub struct Listing {
    pub actions: Vec<Action>,
    /// Each action's file and line.
    pub origins: Vec<String>,
    /// Each action's ex-date, if there may be several. Otherwise it is empty.
    pub dates: Vec<Date>,
    /// The same actions, sorted into those days once for all the symbol's orders.
    pub schedule: Option<Schedule>,
    /// Rows that may belong here and cannot be read. With any, no order in the symbol can be answered.
    pub errors: Vec<RowError>,
    pub possible_duplicate: bool,
}

impl Listing {
    /// `line` is 0 for actions that were typed.
    pub fn add(&mut self, actions: &[Action], date: Option<Date>, file: &str, line: u64) {
        for &action in actions {
            if self.actions.len() < limits::ACTIONS {
                self.actions.push(action);
                self.dates.extend(date);
                self.origins.push(if line == 0 { file.into() } else { format!("{file}, line {line}") });
            } else if self.errors.is_empty() {
                let message = format!("The limit is {} actions for one symbol.", limits::ACTIONS);
                self.errors.push(RowError::new(file, line, "", ValueError::new("over_limit", message)));
            }
        }
    }

    /// "cash dividend of $0.25 on 2025-06-13, then …", oldest first.
    pub fn in_words(&self) -> String {
        let mut places: Vec<_> = (0..self.actions.len()).collect();
        places.sort_by_key(|&place| self.dates.get(place));
        let in_words = |place: usize| {
            let action = self.actions[place];
            let ratio = action.ratio_in_words().map(|words| format!(" ({words})")).unwrap_or_default();
            let date = self.dates.get(place).map(|date| format!(" on {date}")).unwrap_or_default();
            format!("{action}{ratio}{date}")
        };
        places.into_iter().map(in_words).collect::<Vec<_>>().join(", then ")
    }

    /// Warns of each pair that may be one action listed twice.
    /// Both apply unless `skip`, since a regular and a special dividend can truly be equal.
    pub fn review_duplicates(&mut self, symbol: &str, skip: bool, cautions: &mut Cautions) {
        let mut index = 1;
        while let Some(&action) = self.actions.get(index) {
            let is_like =
                |&it: &usize| self.dates.get(it) == self.dates.get(index) && self.actions[it].resembles(&action);
            let Some(earlier) = (0..index).find(is_like) else {
                index += 1;
                continue;
            };
            let first = self.actions[earlier];
            let first_at = &self.origins[earlier];
            let second_at = &self.origins[index];
            let done = if skip {
                "Only the first was applied."
            } else {
                "Both were applied; remove one, or skip duplicates, if so."
            };
            let both = format!("the {first} ({first_at}) and the {action} ({second_at})");
            cautions.add(symbol, format!("{symbol}: {both} may be one action listed twice. {done}"));
            self.possible_duplicate = true;
            if skip {
                self.actions.remove(index);
                self.origins.remove(index);
                if !self.dates.is_empty() {
                    self.dates.remove(index);
                }
            } else {
                index += 1;
            }
        }
    }
}
