//! The summary on standard error: how the files were read, what to beware of, and last the result.

use roundlot::{Keyword, Version};
use roundlot_formats::{Report, Suggestion};

use crate::failure::Completion;
use crate::terminal::tell;

pub fn print(report: &Report, version: &Version, result: &str) -> Completion {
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
    for Suggestion { message, setting, value } in &report.suggestions {
        tell(format_args!("Warning: {message} Add --{setting} {value}."));
    }
    tell(format_args!("{}, version {}. {result}.", version.rule.label(), version.id));
    Completion::with_bad(report.bad_rows)
}
