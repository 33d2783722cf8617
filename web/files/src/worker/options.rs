//! A job's settings, from what was typed.

use roundlot::{ActionType, Keyword};
use roundlot_formats::ex_date::typed;
use roundlot_formats::{FileError, Settings};

use crate::protocol::Job;

impl Job {
    pub(super) fn settings(&self) -> Result<Settings, FileError> {
        let mut settings = Settings {
            answers: self.answers.clone(),
            layouts: vec![("your saved answers for these headers".into(), self.layout.clone())],
            compare_with_broker: true,
            keeps_charts: true,
            ..Settings::default()
        };
        for (setting, text) in &self.settings {
            settings.set(*setting, text).map_err(|error| FileError::new(format!("{}: {error}", setting.label())))?;
        }
        for ((kind, terms), number) in self.actions.iter().zip(1..) {
            let action = match kind {
                ActionType::Split => typed::split(terms),
                ActionType::StockDividend => typed::stock_dividend(terms),
                _ => typed::dividend(terms),
            };
            settings.actions.push(action.map_err(|error| FileError::new(format!("Action {number}: {error}")))?);
        }
        Ok(settings)
    }
}
