//! Warnings about a symbol's actions, which are given only if the book has an order in it.

use foldhash::HashMap;
use roundlot::text::quoted;

use crate::cell::symbol::{identity, is_ticker};
use crate::report::{FileError, Report, Warning};
use crate::table::TableBuilder;

/// Enough to put right at one go.
const MOST_FOR_A_SYMBOL: usize = 5;

#[derive(Default)]
pub struct Cautions(HashMap<String, Vec<Warning>>);

impl Cautions {
    pub fn add(&mut self, symbol: &str, warning: impl Into<Warning>) {
        let (known, warning) = (self.0.entry(identity(symbol).into()).or_default(), warning.into());
        if known.len() < MOST_FOR_A_SYMBOL && !known.contains(&warning) {
            known.push(warning);
        }
    }

    /// A list that cannot be read may be about any symbol that stands anywhere in it.
    pub fn add_list(&mut self, list: &TableBuilder, why: &FileError, report: &mut Report) -> Result<(), FileError> {
        let lead = format!("{}: the list {} was not applied", list.name(), quoted(list.part_name()));
        let mut names_any = false;
        list.each_cell(|cell| {
            if is_ticker(cell) && cell != "USD" {
                names_any = true;
                let message = format!("{lead}, and it names {cell}. {}", why.message);
                self.add(cell, Warning { message, remedy: why.remedy.clone() });
            }
        })?;
        match names_any {
            true => report.remark(format!("{lead}.")),
            false => report.advise(format!("{lead}. {}", why.message), why.remedy.clone()),
        }
        Ok(())
    }

    /// Gives those of an order's symbol, once.
    pub fn give(&mut self, symbol: &str, report: &mut Report) {
        if self.0.is_empty() {
            return;
        }
        for warning in self.0.remove(&*identity(symbol)).into_iter().flatten() {
            report.remarks.retain(|remark| *remark != warning.message);
            report.warn_of_row(warning);
        }
    }
}
