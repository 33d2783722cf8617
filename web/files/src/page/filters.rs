use roundlot::text::Count;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::protocol::Filter;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Each outcome, and how many rows have it.
    pub tally: Vec<(String, u64)>,
    pub filter: Filter,
    pub on_filter: Callback<Filter>,
}

/// Narrows the rows by outcome and by text.
#[component]
pub fn Filters(Props { tally, filter, on_filter }: &Props) -> Html {
    let chip = |outcome: Option<&String>, count: u64| {
        let is_chosen = filter.outcome.as_ref() == outcome;
        let narrowed = Filter { outcome: outcome.cloned(), text: filter.text.clone(), start: 0 };
        let onclick = on_filter.reform(move |_| narrowed.clone());
        html! {
            <button type="button" aria-pressed={is_chosen.to_string()} {onclick}>
                {format!("{} {}", outcome.map_or("all", String::as_str), Count(count))}
            </button>
        }
    };
    let value = filter.text.clone();
    let outcome = filter.outcome.clone();
    let oninput = on_filter.reform(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        Filter { outcome: outcome.clone(), text, start: 0 }
    });
    html! {
        <div class="chips filters">
            {chip(None, tally.iter().map(|(_, count)| count).sum())}
            for (outcome, count) in tally { {chip(Some(outcome), *count)} }
            <input type="text" placeholder="Find" aria-label="Find in the results" {value} {oninput} />
        </div>
    }
}
