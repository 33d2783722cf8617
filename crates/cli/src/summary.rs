//! The summary on standard error: how the files were read, what to beware of, and last the result.

use std::path::PathBuf;

use roundlot::Version;
use roundlot::text::counted;
use roundlot_formats::{OrderList, Report, Warning};

use crate::failure::{Completion, Failure, with_advice};
use crate::layout_file;
use crate::terminal::tell;

pub struct Summary {
    /// The names of the saved layouts that were given.
    pub layouts: Vec<String>,
    pub save_layout: Option<PathBuf>,
}

impl Summary {
    pub fn print(&self, report: &Report, version: &Version, result: &str) -> Result<Completion, Failure> {
        for mapping in &report.mappings {
            let taken = mapping
                .columns
                .iter()
                .filter_map(|column| Some(format!("{}={}", column.field, mapping.headers[column.place?])));
            let unused = mapping.unused_in_words().map(|unused| format!("; not used: {unused}")).unwrap_or_default();
            tell(format_args!("{}: columns {}{unused}", mapping.scope, taken.collect::<Vec<_>>().join(", ")));
            mapping.first_rows.iter().for_each(|row| tell(format_args!("  {row}")));
        }
        report.remarks.iter().for_each(tell);
        report.notes.iter().for_each(|note| tell(format_args!("{note} [{}]", note.id)));
        for Warning { message, remedy } in &report.warnings {
            tell(format_args!("Warning: {}", with_advice(message, remedy.as_ref())));
        }
        for name in
            self.layouts.iter().filter(|&name| report.mappings.iter().all(|it| it.layout.as_ref() != Some(name)))
        {
            tell(format_args!("Warning: {name} was not applied, since no file has its headers."));
        }
        list(&report.to_notify, "left at a pre-split price, whose customer must be notified");
        list(&report.only_afterwards, "only in the later book, and not checked");
        tell(format_args!("{}, version {}. {result}.", version.title(), version.id));
        self.save_layout.iter().try_for_each(|path| layout_file::write(path, &report.mappings))?;
        Ok(Completion::with_bad(report.bad_rows))
    }
}

fn list(orders: &OrderList, what: &str) {
    const MOST_NAMED: usize = 100;
    if orders.count > 0 {
        tell(format_args!("{} {what}: {}.", counted(orders.count, "order"), orders.in_words(MOST_NAMED)));
    }
}
