//! Limit, stop or stop limit. A request tells them apart by its prices, so only the form holds the type itself.

use roundlot::{FieldError, ValueError};

use super::fields::{PRICE, STOP};
use crate::draft::Draft;
use crate::form::Control::Choice;
use crate::form::Field;

const LIMIT_ORDER: &str = "limit";
const STOP_ORDER: &str = "stop";
const STOP_LIMIT_ORDER: &str = "stop_limit";

pub const ORDER_TYPE: Field = Field::new(
    "order_type",
    "Order type",
    Choice(|_| vec![(LIMIT_ORDER, "Limit"), (STOP_ORDER, "Stop"), (STOP_LIMIT_ORDER, "Stop limit")]),
);

/// The price boxes of the order's type.
pub fn prices(draft: &Draft) -> &'static [Field] {
    match draft.text(ORDER_TYPE.name) {
        STOP_ORDER => &[STOP],
        STOP_LIMIT_ORDER => &[STOP, PRICE],
        _ => &[PRICE],
    }
}

pub fn has_stop(draft: &Draft) -> bool {
    prices(draft).contains(&STOP)
}

/// Reads the type from the prices of a draft that no form has held yet.
pub fn infer(draft: &mut Draft) {
    if !draft.text(ORDER_TYPE.name).is_empty() {
        return;
    }
    let order_type = if draft.text(STOP.name).is_empty() {
        LIMIT_ORDER
    } else if draft.text(PRICE.name).is_empty() {
        STOP_ORDER
    } else {
        STOP_LIMIT_ORDER
    };
    draft.set_form_only(ORDER_TYPE.name, order_type);
}

/// The type's empty price boxes. Without this, half of a stop limit would be answered as another type of order.
pub fn missing_prices(draft: &Draft) -> Vec<FieldError> {
    if !has_stop(draft) {
        return Vec::new();
    }
    let ask_for = |field: &Field| {
        let message = format!("Give the {}, such as 10.95.", field.label.to_ascii_lowercase());
        ValueError::new("required", message).at(field.name)
    };
    prices(draft).iter().filter(|field| draft.text(field.name).trim().is_empty()).map(ask_for).collect()
}

pub fn is_misplaced_stop(error: &FieldError) -> bool {
    error.field == STOP.name && error.code == "not_in_rulebook"
}
