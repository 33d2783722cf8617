//! The class's commonest slips, and what to teach against each.

use roundlot::Keyword;
use roundlot::text::counted;
use roundlot_drills::Class;
use yew::prelude::*;

const MOST_SHOWN: usize = 8;

pub fn section(class: &Class) -> Html {
    let rarer = class.slips.len().saturating_sub(MOST_SHOWN);
    html! {
        <section class="card">
            <h2>{"Most common errors"}</h2>
            if class.slips.is_empty() {
                <p class="quiet">{"No answer matches a common error."}</p>
            } else {
                <p class="quiet">{"Each wrong answer counts once, under its most likely error, if one fits."}</p>
                <ol class="common-slips">
                    for (slip, count) in class.slips.iter().take(MOST_SHOWN) {
                        <li>
                            <b>{slip.label()}</b>{" "}
                            <span class="badge">{counted(*count as u64, "answer")}</span>
                            <p>{slip.advice()}</p>
                        </li>
                    }
                </ol>
            }
            if rarer > 0 {
                <p class="quiet">{format!("The CSV also has {}.", counted(rarer as u64, "other error"))}</p>
            }
        </section>
    }
}
