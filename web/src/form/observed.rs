use roundlot::internal::OrderKind;
use roundlot::{Keyword, OrderStatus};
use yew::prelude::*;

use super::schema::{Choices, keywords};
use super::{Control, Field, FoldedFields, use_form};
use crate::draft::Draft;

pub const OBSERVED_STATUS: Field = Field::new("observed.status", "Status now", Control::Choice(statuses));
pub const OBSERVED_TYPE: Field = Field::new("observed.type", "Type now", Control::Choice(keywords::<OrderKind>));
pub const OBSERVED_SIZE: Field = Field::new("observed.size", "Shares now", Control::Number(""));
pub const OBSERVED_PRICE: Field = Field::new("observed.price", "Price now", Control::Number(""));
pub const OBSERVED_STOP: Field = Field::new("observed.stop_price", "Stop now", Control::Number(""));
pub(super) const FIGURES: [Field; 4] = [OBSERVED_TYPE, OBSERVED_SIZE, OBSERVED_PRICE, OBSERVED_STOP];

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The figures that this order has.
    pub figures: Vec<Field>,
}

/// What the broker or the exchange really did with the order.
#[component]
pub fn ObservedFields(Props { figures }: &Props) -> Html {
    let form = use_form();
    let is_cancelled = form.draft.text(OBSERVED_STATUS.name) == OrderStatus::Cancelled.name();
    // A figure that is filled in is checked, so it stays in view.
    let is_shown = |field: &Field| form.is_filled(field) || (!is_cancelled && figures.contains(field));
    let fields: Vec<_> = [OBSERVED_STATUS].into_iter().chain(FIGURES.into_iter().filter(is_shown)).collect();
    html! { <FoldedFields title="Check your broker's figures" {fields} /> }
}

fn statuses(draft: &Draft) -> Choices {
    [("", "Not given")].into_iter().chain(keywords::<OrderStatus>(draft)).collect()
}
