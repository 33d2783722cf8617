//! Limit, stop or stop limit. A request tells them apart by its prices, so only the form holds the type itself.

use roundlot::internal::OrderKind;
use roundlot::{FieldError, Keyword, ValueError};

use super::fields::{PRICE, STOP};
use crate::draft::Draft;
use crate::form::Control::Choice;
use crate::form::{Field, show_if};

const OFFERED: [OrderKind; 3] = [OrderKind::Limit, OrderKind::Stop, OrderKind::StopLimit];
pub const ORDER_TYPE: Field =
    Field::new("order_type", "Order type", Choice(|_| OFFERED.map(|kind| (kind.name(), kind.label())).into()));

pub fn of(draft: &Draft) -> OrderKind {
    OrderKind::named(draft.text(ORDER_TYPE.name)).unwrap_or(OrderKind::Limit)
}

/// The price boxes of the order's type.
pub fn prices(draft: &Draft) -> Vec<Field> {
    [of(draft).has_stop().then_some(STOP), of(draft).has_limit().then_some(PRICE)].into_iter().flatten().collect()
}

/// Keeps the type out of the request, and with it any price that the type does not have.
pub fn choose(draft: &mut Draft, name: &str) {
    draft.set_form_only(ORDER_TYPE.name, name);
    show_if(of(draft).has_limit(), draft, PRICE.name);
    show_if(of(draft).has_stop(), draft, STOP.name);
}

/// Reads the type from the prices of a draft that no form has held yet.
pub fn infer(draft: &mut Draft) {
    let has_stop = !draft.text(STOP.name).is_empty();
    if draft.text(ORDER_TYPE.name).is_empty() {
        let kind = OrderKind::with_prices(!has_stop || !draft.text(PRICE.name).is_empty(), has_stop);
        draft.set_form_only(ORDER_TYPE.name, kind.name());
    }
}

/// The type's empty price boxes. Without this, half of a stop limit would be answered as another type of order.
pub fn missing_prices(draft: &Draft) -> Vec<FieldError> {
    if !of(draft).has_stop() {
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
