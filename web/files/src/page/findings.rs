use std::rc::Rc;

use roundlot::text::Count;
use roundlot_formats::OrderList;
use roundlot_web::view::Disclosure;
use yew::prelude::*;

use super::exceptions::Group;
use crate::protocol::{Filter, RunReport};

/// More than this many orders are folded away on the screen.
const MOST_UNFOLDED: u64 = 12;
const TO_NOTIFY: &str =
    "A split or a large stock dividend left these orders at a pre-split price. Notify each customer promptly.";
const ONLY_AFTERWARDS: &str = "No earlier order has these ids, so they were not checked.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Rc<RunReport>,
    /// Narrows the full table to a group. A report has none.
    #[prop_or_default]
    pub on_list: Option<Callback<Filter>>,
}

/// What in a book needs somebody's attention: its exceptions, and the orders to follow up.
#[component]
pub fn Findings(Props { run, on_list }: &Props) -> Html {
    let Ok(summary) = &run.result else { return html! {} };
    let can_fold = on_list.is_some();
    html! {
        <>
            if let Some(check) = &summary.check {
                <h2>{"Exceptions"}</h2>
                if check.groups.is_empty() {
                    <p>{"None among the orders checked."}</p>
                } else if can_fold {
                    <p class="quiet">{"Grouped by likeliest cause. Choose an order to open it in the calculator."}</p>
                }
                for group in &check.groups { <Group group={group.clone()} on_list={on_list.clone()} /> }
                if let Some(line) = check.not_checked.as_ref().filter(|_| can_fold) {
                    <p class="quiet">{format!("{line}.")}</p>
                }
            }
            {orders(&summary.to_notify, can_fold, "Customers to tell", TO_NOTIFY)}
            if let Some(check) = &summary.check {
                {orders(&check.only_afterwards, can_fold, "Only in the later book", ONLY_AFTERWARDS)}
            }
        </>
    }
}

fn orders(list: &OrderList, can_fold: bool, title: &str, text: &'static str) -> Html {
    if list.count == 0 {
        return html! {};
    }
    let names = html! { <p class="names">{list.in_words(list.first.len())}</p> };
    html! {
        <section class="order-list">
            <h2>{format!("{title}: {}", Count(list.count))}</h2>
            <p>{text}</p>
            if can_fold && list.count > MOST_UNFOLDED {
                <Disclosure class="more" open=false><summary>{"Show the orders"}</summary>{names}</Disclosure>
            } else {
                {names}
            }
        </section>
    }
}
