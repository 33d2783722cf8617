//! What a spreadsheet's headings and words mean in a grid.

use roundlot::parse::{self, Syntax};
use roundlot::{Keyword, OrderType, Side};

use crate::form::{Control, Field, List};

/// Other headings for a field, besides its name and its label.
fn other_headings(field: &Field) -> &'static str {
    match field.name {
        "time" => "timestamp timeet quotetime tradetime ordertime entrytime",
        "bid" => "bidprice bidpx nbb",
        "offer" => "ask askprice askpx bestask offerprice offerpx nbo",
        "last_sale" => "last lastprice sale",
        "symbol" => "ticker sym security",
        "price" => "px limitprice tradeprice",
        "id" => "orderid order clordid",
        "side" => "buysell bs action",
        "type" => "ordertype ordtype",
        "size" => "qty quantity orderqty",
        "cancelled_at" => "canceled canceledat canceltime",
        "regular_way" => "regular",
        _ => "",
    }
}

/// The field that a heading names.
pub fn field_headed(list: &List, heading: &str) -> Option<&'static Field> {
    let is_heading = |name: &str| parse::squeezed(name).eq(parse::squeezed(heading));
    list.fields.iter().find(|field| {
        is_heading(field.name) || is_heading(field.label) || other_headings(field).split_whitespace().any(is_heading)
    })
}

/// A select or a checkbox shows only its own values. A word that is not understood is kept, for the core to report.
pub fn value_of<'a>(field: &Field, cell: &'a str) -> &'a str {
    match (field.control, field.name) {
        (Control::Choice(_), "side") => parse::keyword(cell, Syntax::Typed).map_or(cell, |side: Side| side.name()),
        (Control::Choice(_), "type") => parse::keyword(cell, Syntax::Typed).map_or(cell, |kind: OrderType| kind.name()),
        (Control::Checkbox(_), _) => parse::flag(cell).map_or(cell, |is_set| if is_set { "true" } else { "false" }),
        _ => cell,
    }
}
