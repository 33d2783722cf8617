//! The two queues in priority order, and the line where pairing stops.

use roundlot::internal::Count;
use roundlot::{Cross, Fill, OrderType};
use yew::prelude::*;

use crate::view::{all, el, percent};

pub fn queues(cross: &Cross) -> Html {
    let queue = |buys: bool| {
        let mut queue: Vec<Option<&Fill>> = vec![None; cross.orders.len()];
        for fill in cross.orders.iter().filter(|fill| fill.side.is_buy() == buys) {
            if let Some(place) = fill.rank.and_then(|rank| queue.get_mut(rank - 1)) {
                *place = Some(fill);
            }
        }
        queue.into_iter().flatten().collect::<Vec<_>>()
    };
    let (buys, sells) = (queue(true), queue(false));
    let total = |queue: &[&Fill]| queue.iter().map(|fill| fill.size).sum::<u64>();
    let longest = total(&buys).max(total(&sells));
    if longest == 0 {
        return Html::default();
    }
    let x = |shares: u64| shares * 1000 / longest;
    let block = |y: &'static str, from: u64, to: u64, contents: Html| {
        html! { <svg x={percent(x(from))} width={percent(x(to) - x(from))} {y} height="40">{contents}</svg> }
    };
    let rect = |class: &'static str, width: u64| html! { <rect {class} width={percent(width)} height="40" /> };
    let text =
        |class: &'static str, x: String, y: &'static str, text: String| html! { <text {class} {x} {y}>{text}</text> };
    let bar = |y, queue: &[&Fill]| {
        let mut shares = 0;
        let blocks = queue.iter().map(|fill| {
            let kind = if fill.kind == OrderType::Io { " IO" } else { "" };
            shares += fill.size;
            block(
                y,
                shares - fill.size,
                shares,
                all([
                    rect("unfilled", 1000),
                    rect("filled", fill.filled * 1000 / fill.size),
                    rect("edge", 1000),
                    text("id", "6".into(), "17", format!("{}{kind}", fill.id)),
                    text("", "6".into(), "32", Count(fill.size).to_string()),
                ]),
            )
        });
        blocks.collect::<Html>()
    };
    let stop = percent(x(cross.paired));
    let names = |queue: &[&Fill]| {
        if queue.is_empty() {
            "nobody".into()
        } else {
            queue.iter().map(|fill| fill.id.as_str()).collect::<Vec<_>>().join(", ")
        }
    };
    let caption = format!("Pairing stops at {}", Count(cross.paired));
    let picture = html! {
        <svg role="img" aria-label={format!("Buyers in priority order: {}. Sellers: {}. {caption}.", names(&buys), names(&sells))}>
            {all([bar("22", &buys), bar("68", &sells), text("side", "0".into(), "47", "Buy".into()), text("side", "0".into(), "93", "Sell".into())])}
            <line x1={stop.clone()} x2={stop.clone()} y1="2" y2="114" />
            {text(if x(cross.paired) > 500 { "stop before" } else { "stop after" }, stop, "13", caption)}
        </svg>
    };
    el(
        "figure",
        "queues",
        all([picture, el("figcaption", "", "Each side in priority order, first on the left. Shaded shares fill.")]),
    )
}
