use std::rc::Rc;

use roundlot::text::with_separators;
use roundlot::{Keyword, PegCheck, Price};
use yew::prelude::*;

use crate::view::Table;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub checks: Rc<[PegCheck]>,
    pub selected: usize,
    pub on_select: Callback<usize>,
}

/// Each time that the order was checked against the market.
#[component]
pub fn Events(Props { checks, selected, on_select }: &Props) -> Html {
    let headings = ["Time", "Reference", "Order", "What happened"].map(AttrValue::Static).to_vec();
    html! {
        <Table class="events" name="Events; choose one to see its steps" {headings}>
            for (index, check) in checks.iter().enumerate() {
                <tr class={(index == *selected).then_some("selected")}>
                    <th>
                        <button
                            type="button" class="link" aria-pressed={(index == *selected).to_string()}
                            onclick={on_select.reform(move |_| index)}
                        >
                            {check.time().to_string()}
                        </button>
                    </th>
                    <td>{dollars(check.reference.map(|(price, _)| price))}</td>
                    <td>{dollars(check.price)}</td>
                    <td class={check.change.is_none().then_some("quiet")}>{what_happened(check)}</td>
                </tr>
            }
        </Table>
    }
}

pub(crate) fn dollars(price: Option<Price>) -> String {
    price.map_or("—".into(), |price| with_separators(&format!("${price}")))
}

fn what_happened(check: &PegCheck) -> String {
    let cause = if check.by_clock() { " (by the clock)" } else { "" };
    match check.change {
        Some((action, reason)) => format!("{}: {}{cause}", action.label(), reason.label()),
        None => format!("Holds{cause}"),
    }
}
