//! The order's type, which decides its price boxes.

use roundlot::internal::OrderKind;
use roundlot::{FieldError, Keyword};

use super::fields::{PRICE, STOP};
use crate::draft::Draft;
use crate::form::Control::Choice;
use crate::form::{Choices, Field, keywords, show_if};

pub const ORDER_TYPE: Field = Field::new("order.type", "Order type", Choice(with_a_price));

fn with_a_price(draft: &Draft) -> Choices {
    keywords::<OrderKind>(draft).into_iter().filter(|&(name, _)| name != OrderKind::Market.name()).collect()
}

pub fn of(draft: &Draft) -> OrderKind {
    OrderKind::named(draft.text(ORDER_TYPE.name)).unwrap_or(OrderKind::Limit)
}

/// The price boxes of the order's type.
pub fn prices(draft: &Draft) -> Vec<Field> {
    [of(draft).has_stop().then_some(STOP), of(draft).has_limit().then_some(PRICE)].into_iter().flatten().collect()
}

/// Keeps out of the request any price that the type does not have.
pub fn show_prices(draft: &mut Draft) {
    show_if(of(draft).has_limit(), draft, PRICE.name);
    show_if(of(draft).has_stop(), draft, STOP.name);
}

/// Reads the type from the prices of a draft that no form has held yet.
pub fn infer(draft: &mut Draft) {
    let has_stop = !draft.text(STOP.name).is_empty();
    if draft.text(ORDER_TYPE.name).is_empty() {
        let kind = OrderKind::with_prices(!has_stop || !draft.text(PRICE.name).is_empty(), has_stop);
        draft.set(ORDER_TYPE.name, kind.name());
    }
}

pub fn is_misplaced_stop(error: &FieldError) -> bool {
    error.field == STOP.name && error.code == "not_in_rulebook"
}
