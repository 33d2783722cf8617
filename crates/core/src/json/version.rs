use super::record::{Field, Record};
use crate::explain::{Rule, VersionChoice, VersionTerms};
use crate::parse;

/// Reads `date` and `version`. `rule` narrows a table that has several.
pub fn read<Terms>(
    record: &Record,
    table: &'static [VersionTerms<Terms>],
    rule: Field<Option<Rule>>,
) -> Field<VersionChoice<Terms>> {
    let date = record.optional("date", parse::date);
    let name = record.optional("version", parse::name);
    // A bad date must not hide a bad name.
    let choice = VersionChoice::pick(table, rule?, name?.as_deref(), date.unwrap_or(None));
    let choice = choice.map_err(|error| record.report_field(error))?;
    date.map(|_| choice)
}
