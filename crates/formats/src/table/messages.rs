//! What is said of the current row: how it was read, its warnings and its errors.

use roundlot::ValueError;
use roundlot::text::quoted;

use super::notices::Level;
use super::{CellError, Table};
use crate::layout::{Field, words};
use crate::report::{Blank, Remedy, RowError};
use crate::settings::Topic;

impl Table<'_> {
    /// Shows the user how the row was understood, if it is one of the first.
    #[inline]
    pub fn show(&mut self, in_words: impl FnOnce() -> String) {
        const FIRST_ROWS: usize = 3;
        if self.first_rows.len() < FIRST_ROWS {
            self.first_rows.push(in_words());
        }
    }

    /// What was in doubt about the row matters only to this symbol.
    pub fn confine(&mut self, symbol: &str) {
        self.notices.confine(self.line(), symbol);
    }

    /// The row has no bearing on the results, so what was in doubt about it is no cause for a warning.
    pub fn excuse(&mut self) {
        self.notices.excuse(self.line());
    }

    /// Counts this row toward a warning. The text follows the file's name, and has no full stop.
    pub fn warn(&mut self, text: &str) {
        self.notices.add(Level::Warning, text, self.row.record.line, || None);
    }

    pub fn remark(&mut self, text: &str) {
        self.notices.add(Level::Remark, text, self.row.record.line, || None);
    }

    /// Counts this row toward a warning that names the word, and says what was done without it.
    pub fn warn_of_word(&mut self, field: Field, word: &str, so: &str) {
        let text = format!("{} under {} is not known, so {so}", quoted(word), quoted(self.header(field)));
        let remedy = || {
            let options = words::meanings(self.found.schema, field).iter().map(|&it| (it.into(), it.replace('_', " ")));
            let answer = Topic::Word(field, word.into()).answered(&self.found.scope, "MEANING");
            Some(Remedy::Fill(vec![Blank {
                label: format!("{} means", quoted(word)),
                answer,
                options: options.collect(),
            }]))
        };
        self.notices.add(Level::Warning, &text, self.row.record.line, remedy);
    }

    /// Reports a row whose cells cannot be trusted to stand under their headers.
    pub fn check_shape(&mut self) -> Result<(), CellError> {
        let Some(fault) = self.row.record.fault.take() else { return Ok(()) };
        self.errors.push(RowError::new(self.name(), self.line(), "", fault));
        Err(CellError)
    }

    pub fn fail(&mut self, field: Field, error: ValueError) -> CellError {
        let word = self.text(field);
        let is_refused = matches!(error.code, "not_a_choice" | "conflict") && field.holds_words() && !word.is_empty();
        if is_refused && words::meaning(self.found.schema, field, word).is_none() {
            let word = word.to_owned();
            self.warn_of_word(field, &word, "the row could not be read");
        }
        self.errors.push(RowError::new(self.name(), self.line(), self.header(field), error));
        CellError
    }

    pub fn missing(&mut self, field: Field) -> CellError {
        self.fail(field, ValueError::new("required", format!("The {} is missing.", self.found.schema.label(field))))
    }

    /// Puts the errors of this row so far into other words.
    pub fn reword_errors(&mut self, reword: impl Fn(ValueError) -> ValueError) {
        for error in &mut self.errors {
            error.message = reword(ValueError::new(error.code, std::mem::take(&mut error.message))).message;
        }
    }

    pub fn take_errors(&mut self) -> Vec<RowError> {
        std::mem::take(&mut self.errors)
    }
}
