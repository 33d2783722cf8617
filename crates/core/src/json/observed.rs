use super::record::{Field, Record};
use crate::parse;
use crate::value::{Figures, Observed, OrderStatus};

pub const OF_AN_OPEN_ORDER: &[&str] = &["status", "type", "size", "price", "stop_price"];
pub const OF_A_PEG: &[&str] = &["status", "price"];

/// Reads the request's `observed`, which may have these fields.
pub fn read(request: &Record, fields: &[&str]) -> Field<Option<Observed>> {
    if !request.has("observed") {
        return Ok(None);
    }
    let record = request.record("observed", "")?;
    record.allow(fields);
    if record.is_blank() {
        // A form always has the boxes.
        return if record.is_typed() { Ok(None) } else { Err(request.missing("observed", "its status or a figure")) };
    }
    let status = record.optional("status", parse::keyword);
    let kind = record.optional("type", parse::keyword);
    let size = record.optional("size", parse::size);
    let [price, stop_price] = ["price", "stop_price"].map(|field| record.optional(field, parse::price));
    if matches!(status, Ok(Some(OrderStatus::Cancelled))) {
        for figure in fields.iter().filter(|&&field| field != "status" && record.has(field)) {
            record.report(figure, Observed::figure_of_a_cancelled_order());
        }
    }
    Ok(Some(Observed::new(status?, Figures { size: size?, price: price?, stop_price: stop_price? }).with_kind(kind?)))
}
