use std::rc::Rc;

use roundlot::text::{Count, with_separators};
use roundlot::{Cross, Keyword};
use yew::prelude::*;

use crate::view::Table;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub cross: Rc<Cross>,
}

/// What each order got, and why.
#[component]
pub fn Fills(Props { cross }: &Props) -> Html {
    let headings = ["Order", "Filled", "Why"].map(AttrValue::Static).to_vec();
    html! {
        <Table class="fills" name="Fills" {headings}>
            for fill in &cross.orders {
                <tr>
                    <th>
                        {&fill.id}
                        <small>{format!("{} {}", fill.side.label(), fill.kind.name().to_ascii_uppercase())}</small>
                    </th>
                    <td class={if fill.filled > 0 { "moved" } else { "quiet" }}>
                        {format!("{} of {}", Count(fill.filled), Count(fill.size))}
                    </td>
                    <td class="why">
                        if let Some(reason) = fill.reason { <b>{format!("{}. ", reason.label())}</b> }
                        {with_separators(&fill.text)}
                    </td>
                </tr>
            }
        </Table>
    }
}
