use roundlot::{Action, ValueError, limits};

use crate::report::{Report, RowError};

/// One symbol's actions on the day, in the order of the files and their rows.
#[derive(Debug, Default)]
pub struct Listing {
    pub actions: Vec<Action>,
    /// Each action's file and line.
    pub origins: Vec<String>,
    /// Rows that may belong here and cannot be read. With any, no order in the symbol can be answered.
    pub errors: Vec<RowError>,
    pub possible_duplicate: bool,
}

impl Listing {
    /// `line` is 0 for actions that were typed.
    pub fn add(&mut self, actions: &[Action], file: &str, line: u64) {
        for &action in actions {
            if self.actions.len() < limits::ACTIONS {
                self.actions.push(action);
                self.origins.push(if line == 0 { file.into() } else { format!("{file}, line {line}") });
            } else if self.errors.is_empty() {
                let message = format!("The limit is {} actions for one symbol on one day.", limits::ACTIONS);
                self.errors.push(RowError::new(file, line, "", ValueError::new("over_limit", message)));
            }
        }
    }

    /// Warns of each pair that may be one action listed twice.
    /// Both apply unless `skip`, since a regular and a special dividend can truly be equal.
    pub fn review_duplicates(&mut self, symbol: &str, skip: bool, report: &mut Report) {
        let mut index = 1;
        while let Some(&action) = self.actions.get(index) {
            let Some(earlier) = self.actions[..index].iter().position(|earlier| earlier.resembles(&action)) else {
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
            report.warn_of_row(format!(
            "{symbol}: the {first} ({first_at}) and the {action} ({second_at}) may be one action listed twice. {done}"
        ));
            self.possible_duplicate = true;
            if skip {
                self.actions.remove(index);
                self.origins.remove(index);
            } else {
                index += 1;
            }
        }
    }
}
