use std::rc::Rc;

use roundlot::text::Count;
use roundlot::{Answer, Cross, Version};
use yew::prelude::*;

use super::executions::Executions;
use super::fills::Fills;
use super::queues::Queues;
use crate::kinds::Working;
use crate::view::{Figures, ShownStep, Steps};

/// One security at a time on the screen, and every one in print.
pub fn working(&Working { answer, version, selected, on_select, .. }: &Working) -> Option<Html> {
    let Answer::ClosingCross(answer) = answer else { return None };
    let selected = selected.filter(|&index| index < answer.crosses.len()).unwrap_or(0);
    Some(html! {
        <>
            if answer.crosses.len() > 1 {
                <div class="chips no-print">
                    for (index, security) in answer.crosses.iter().enumerate() {
                        <button
                            type="button" aria-pressed={(index == selected).to_string()}
                            onclick={on_select.reform(move |_| index)}
                        >
                            {&security.symbol}
                        </button>
                    }
                </div>
            }
            for (index, cross) in answer.crosses.iter().enumerate() {
                <div class={classes!("security", (index == selected).then_some("on-screen"))}>
                    if answer.crosses.len() > 1 { <h2 class="symbol">{&cross.symbol}</h2> }
                    {security(&Rc::new(cross.clone()), version)}
                </div>
            }
        </>
    })
}

/// Its figures, queues, fills, steps and executions.
fn security(cross: &Rc<Cross>, version: &'static Version) -> Html {
    html! {
        <>
            <Figures class="figures" figures={standing(cross)} />
            <Queues {cross} />
            <h2>{format!("Fills in {}", cross.symbol)}</h2>
            <Fills {cross} />
            <h2>{"Steps"}</h2>
            <Steps steps={ShownStep::all(&cross.steps)} {version} />
            if !cross.executions.is_empty() {
                <h2>{"Executions"}</h2>
                <Executions {cross} />
            }
        </>
    }
}

fn standing(cross: &Cross) -> Vec<(String, String)> {
    let price = cross.price.map(|price| format!("${price}"));
    let imbalance = cross.imbalance.map(|imbalance| format!("{} to {}", Count(imbalance.size), imbalance.side));
    vec![
        ("Official Closing Price".into(), price.unwrap_or("None".into())),
        ("Shares paired".into(), Count(cross.paired).to_string()),
        ("Imbalance before IO orders".into(), imbalance.unwrap_or("None".into())),
    ]
}
