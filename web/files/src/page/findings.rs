use std::rc::Rc;

use roundlot::text::Count;
use roundlot_formats::OrderList;
use roundlot_formats::ex_date::{ONLY_AFTERWARDS, TO_NOTIFY};
use roundlot_web::view::Disclosure;
use yew::prelude::*;

use super::exceptions::Group;
use crate::protocol::{Filter, RunReport};

/// More than this many orders are folded away on the screen.
const MOST_UNFOLDED: u64 = 12;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Rc<RunReport>,
    /// Narrows the full table to a group.
    pub on_list: Callback<Filter>,
}

/// What in a book needs attention: its exceptions, and the orders to follow up.
#[component]
pub fn Findings(Props { run, on_list }: &Props) -> Html {
    let Ok(summary) = &run.result else { return html! {} };
    html! {
        <>
            if let Some(check) = &summary.check {
                <h2>{"Exceptions"}</h2>
                if check.groups.is_empty() {
                    <p>{"None among the orders checked."}</p>
                } else {
                    <p class="quiet">{"Grouped by most likely cause. Choose an order to open it in the calculator."}</p>
                }
                for group in &check.groups { <Group group={group.clone()} {on_list} /> }
                if let Some(line) = &check.not_checked {
                    <p class="quiet">{format!("{line}.")}</p>
                }
            }
            {orders(&summary.to_notify, TO_NOTIFY)}
            if let Some(check) = &summary.check {
                {orders(&check.only_afterwards, ONLY_AFTERWARDS)}
            }
        </>
    }
}

fn orders(list: &OrderList, (title, text): (&str, &'static str)) -> Html {
    if list.count == 0 {
        return html! {};
    }
    let names = html! { <p class="names">{list.in_words(list.first.len())}</p> };
    html! {
        <section class="order-list">
            <h2>{format!("{title}: {}", Count(list.count))}</h2>
            <p>{text}</p>
            if list.count > MOST_UNFOLDED {
                <Disclosure class="more" open=false><summary>{"Show the orders"}</summary>{names}</Disclosure>
            } else {
                {names}
            }
        </section>
    }
}
