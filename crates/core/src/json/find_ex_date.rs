use super::ex_date::read_action;
use super::record::{Field, Record};
use crate::find_ex_date::FindExDate;
use crate::parse;

pub fn read(record: &Record) -> Field<FindExDate> {
    record.allow(&["kind", "id", "record_date", "payable_date", "action", "price", "version"]);
    let report = |error| record.report_field(error);
    let record_date = record.required("record_date", "the record date, such as 2024-06-06", parse::date);
    let payable_date = record.optional("payable_date", parse::date);
    let action = record.record("action", "the dividend or split").and_then(|action| read_action(&action, &[]));
    let action = action.and_then(|action| FindExDate::admit(action).map_err(report));
    let price = record.optional("price", parse::price);
    let version = record.optional("version", parse::name);

    // The dates' own faults are reported even where the action is bad.
    let record_date = record_date?;
    let in_order = payable_date?.map(|date| FindExDate::check_dates(record_date, date).map_err(report));
    let version = version?;
    FindExDate::pick(version.as_deref(), record_date).map_err(report)?;
    in_order.transpose()?;

    let mut notice = FindExDate::new(record_date, action?).map_err(report)?;
    if let Some(date) = payable_date? {
        notice = notice.with_payable_date(date).map_err(report)?;
    }
    if let Some(price) = price? {
        notice = notice.with_price(price).map_err(report)?;
    }
    version.map_or(Ok(notice), |id| notice.with_version(&id).map_err(report))
}
