use roundlot::internal::ex_date::ExDateRequest;
use roundlot::internal::{Count, Word};
use roundlot::{ExDateAnswer, Price};
use yew::prelude::*;

use crate::calculator::Scene;
use crate::view::{all, el, steps, table};

/// The order before and after, then the steps.
pub fn working(request: &ExDateRequest, answer: &ExDateAnswer, scene: &Scene) -> Html {
    let order = &request.order;
    let dollars = |price: Option<Price>| price.map(|price| format!("${price}"));
    let shares = |size: Option<u64>| size.map(|size| Count(size).to_string());
    let columns = [
        ("Shares", shares(Some(order.size)), shares(answer.size)),
        ("Limit price", dollars(order.price), dollars(answer.price)),
        ("Stop price", dollars(order.stop_price), dollars(answer.stop_price)),
        ("Status", Some("Open".into()), Some(answer.outcome.label().into())),
    ];
    let columns = columns
        .into_iter()
        .filter_map(|(heading, before, after)| Some((heading, before?, after.unwrap_or("—".into()))));
    let (mut headings, mut before, mut after) =
        (vec!["Order"], vec![el("th", "", "Before")], vec![el("th", "", "After")]);
    for (heading, old, new) in columns {
        headings.push(heading);
        after.push(el("td", if old == new { "" } else { "moved" }, new));
        before.push(el("td", "", old));
    }
    let rows = [before, after].map(|cells| el("tr", "", cells.into_iter().collect::<Html>()));
    all([
        table("before-after", "The order before and after", &headings, all(rows)),
        el("h2", "", "Steps"),
        steps(&answer.steps, scene.version, scene.home),
    ])
}
