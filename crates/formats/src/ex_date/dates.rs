//! An action's ex-date: as the file gives it, or else worked out from its record date.

use roundlot::text::quoted;
use roundlot::{Action, Date, Detail, FieldError, FindExDate, ValueError};

use crate::layout::Field;
use crate::report::{FileError, Remedy, Report};

use crate::table::{CellError, Table};

/// `None` for a file with no dates. An announced ex-date always wins.
pub fn ex_date(table: &mut Table, actions: &[Action], report: &mut Report) -> Result<Option<Date>, CellError> {
    match table.day(Field::Date)? {
        Some(announced) => Ok(Some(announced)),
        None if has_record_dates(table) && !table.text(Field::RecordDate).is_empty() => {
            work_out(table, actions, report)
        }
        None if table.has(Field::Date) => Err(table.missing(Field::Date)),
        None if has_record_dates(table) => Err(table.missing(Field::RecordDate)),
        None => Ok(None),
    }
}

/// A user who says that a file has no ex-dates wants all its rows applied.
fn has_record_dates(table: &Table) -> bool {
    table.has(Field::RecordDate) && !table.is_declined(Field::Date)
}

fn work_out(table: &mut Table, actions: &[Action], report: &mut Report) -> Result<Option<Date>, CellError> {
    let record_date = table.day(Field::RecordDate)?.ok_or(CellError)?;
    let payable_date = table.day(Field::PayableDate)?;
    let mut found = None;
    for &action in actions {
        let notice = FindExDate::new(record_date, action);
        let notice = payable_date.into_iter().fold(notice, |notice, date| notice?.with_payable_date(date));
        let answer = notice.and_then(|notice| notice.evaluate_with(Detail::Explained));
        let answer = answer.map_err(|error| fail(table, error))?;
        if found.replace(answer.ex_date).is_some_and(|other| other != answer.ex_date) {
            let message = "The row's actions have different ex-dates. Put each on its own row.";
            return Err(table.fail(Field::RecordDate, ValueError::new("conflict", message)));
        }
        report.note(answer.notes);
    }
    // A row whose action cannot be read has no ex-date either.
    found.ok_or(CellError)?;
    table.warn(
        "an ex-date was worked out from the record date, by FINRA Rule 11140. Check it against the announced one",
    );
    Ok(found)
}

fn fail(table: &mut Table, error: FieldError) -> CellError {
    let field = if error.field == "payable_date" { Field::PayableDate } else { Field::RecordDate };
    table.fail(field, error.into())
}

/// Without an ex-date every row applies, which is right only for a list that has no dates in it.
pub fn check_dated(table: &Table, report: &mut Report) -> Result<(), FileError> {
    match table.conventions.dated_column.and_then(|place| table.headers().get(place)) {
        _ if table.has(Field::Date) || has_record_dates(table) => {}
        Some(header) if !table.is_declined(Field::Date) => {
            let message = format!(
                "{} has no column headed as the ex-date. Is it {}, or is there none?",
                table.name(),
                quoted(header)
            );
            let choices = [(quoted(header), header.as_str()), ("There is none".into(), "")];
            let choices = choices.map(|(label, header)| (label, vec![table.answer(Field::Date, header)]));
            return Err(Remedy::Pick(choices.into()).asking(message));
        }
        _ if table.settings.through.is_some() => {
            let message = format!("{} has no ex-date column, which a run of several days needs.", table.name());
            return Err(FileError { message, ..table.no_column(Field::Date) });
        }
        _ => report.warn(format!("{} has no ex-date column, so all its rows were applied.", table.name())),
    }
    Ok(())
}
