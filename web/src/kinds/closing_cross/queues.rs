use std::rc::Rc;

use roundlot::text::Count;
use roundlot::{Cross, Fill, OrderType};
use yew::prelude::*;

use crate::view::percent;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub cross: Rc<Cross>,
}

/// The two queues in priority order, and the line where pairing stops.
#[component]
pub fn Queues(Props { cross }: &Props) -> Html {
    let buys = queue(cross, true);
    let sells = queue(cross, false);
    let longest = total(&buys).max(total(&sells));
    if longest == 0 {
        return html! {};
    }
    let x = |shares: u64| shares * 1000 / longest;
    let bar = |y: &'static str, queue: &[&Fill]| {
        let mut shares = 0;
        let block = |fill: &&Fill| {
            let start = x(shares);
            shares += fill.size;
            let kind = if fill.kind == OrderType::Io { " IO" } else { "" };
            html! {
                <svg x={percent(start)} width={percent(x(shares) - start)} {y} height="40">
                    <rect class="unfilled" width="100.0%" height="40" />
                    <rect class="filled" width={percent(fill.filled * 1000 / fill.size)} height="40" />
                    <rect class="edge" width="100.0%" height="40" />
                    <text class="id" x="6" y="17">{format!("{}{kind}", fill.id)}</text>
                    <text x="6" y="32">{Count(fill.size).to_string()}</text>
                </svg>
            }
        };
        queue.iter().map(block).collect::<Html>()
    };
    let stop = &AttrValue::from(percent(x(cross.paired)));
    let caption = format!("Pairing stops at {}", Count(cross.paired));
    let caption_class = if x(cross.paired) > 500 { "stop before" } else { "stop after" };
    let description = format!("Buyers in priority order: {}. Sellers: {}. {caption}.", names(&buys), names(&sells));
    html! {
        <figure class="queues">
            <svg role="img" aria-label={description}>
                {bar("22", &buys)}
                {bar("68", &sells)}
                <text class="side" x="0" y="47">{"Buy"}</text>
                <text class="side" x="0" y="93">{"Sell"}</text>
                <line x1={stop} x2={stop} y1="2" y2="114" />
                <text class={caption_class} x={stop} y="13">{caption}</text>
            </svg>
            <figcaption>{"Each side in priority order, first on the left. Shaded shares fill."}</figcaption>
        </figure>
    }
}

/// One side's ranked orders, in order.
fn queue(cross: &Cross, is_buy: bool) -> Vec<&Fill> {
    let mut places = vec![None; cross.orders.len()];
    for fill in cross.orders.iter().filter(|fill| fill.side.is_buy() == is_buy) {
        if let Some(place) = fill.rank.and_then(|rank| places.get_mut(rank - 1)) {
            *place = Some(fill);
        }
    }
    places.into_iter().flatten().collect()
}

fn total(queue: &[&Fill]) -> u64 {
    queue.iter().map(|fill| fill.size).sum()
}

fn names(queue: &[&Fill]) -> String {
    let ids: Vec<_> = queue.iter().map(|fill| fill.id.as_str()).collect();
    if ids.is_empty() { "nobody".into() } else { ids.join(", ") }
}
