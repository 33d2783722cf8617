//! The summary on standard error: how the files were read, what to beware of, and last the result.

use roundlot::Version;
use roundlot::text::counted;
use roundlot_formats::{OrderList, Report, Suggestion};

use crate::failure::Completion;
use crate::terminal::tell;

pub fn print(report: &Report, version: &Version, result: &str) -> Completion {
    for Suggestion { message, setting, value } in &report.suggestions {
        tell(format_args!("Warning: {message} Add --{setting} {value}."));
    }

    for mapping in &report.mappings {
        let taken = mapping
            .columns
            .iter()
            .filter_map(|column| Some(format!("{}={}", column.field, mapping.headers[column.place?])));
        let unused = mapping.unused_in_words().map(|unused| format!("; not used: {unused}")).unwrap_or_default();
        tell(format_args!("{}: columns {}{unused}", mapping.file, taken.collect::<Vec<_>>().join(", ")));
    }
    report.remarks.iter().for_each(tell);
    report.notes.iter().for_each(|note| tell(format_args!("{note} [{}]", note.id)));
    report.warnings.iter().for_each(|warning| tell(format_args!("Warning: {warning}")));
    list(&report.to_notify, "left at a pre-split price, whose customer must be told");
    list(&report.only_afterwards, "only in the later book, and not checked");
    tell(format_args!("{}, version {}. {result}.", version.title(), version.id));
    Completion::with_bad(report.bad_rows)
}

fn list(orders: &OrderList, what: &str) {
    const MOST_NAMED: usize = 100;
    if orders.count > 0 {
        tell(format_args!("{} {what}: {}.", counted(orders.count, "order"), orders.in_words(MOST_NAMED)));
    }
}
