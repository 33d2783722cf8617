use roundlot::text::Count;
use roundlot_formats::Outcome;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::protocol::Filter;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Each outcome, and how many rows have it.
    pub tally: Vec<(String, u64)>,
    /// The same for each verdict, if the book was checked.
    pub verdicts: Vec<(String, u64)>,
    /// The title of the cause that the filter names.
    pub cause_title: Option<String>,
    pub filter: Filter,
    pub on_filter: Callback<Filter>,
}

/// Narrows the rows by outcome and by text.
#[component]
pub fn Filters(Props { tally, verdicts, cause_title, filter, on_filter }: &Props) -> Html {
    let chip = |outcome: Option<&String>, count: u64| {
        let is_chosen = filter.outcome.as_ref() == outcome && filter.cause.is_none();
        let narrowed = Filter { outcome: outcome.cloned(), text: filter.text.clone(), ..Filter::default() };
        let onclick = on_filter.reform(move |_| narrowed.clone());
        html! {
            <button type="button" aria-pressed={is_chosen.to_string()} {onclick}>
                {format!("{} {}", outcome.map_or("all".into(), |name| Outcome::in_words(name)), Count(count))}
            </button>
        }
    };
    let value = filter.text.clone();
    let current = filter.clone();
    let oninput = on_filter.reform(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        Filter { text, start: 0, ..current.clone() }
    });
    let any_cause = Filter { cause: None, start: 0, ..filter.clone() };
    html! {
        <div class="chips filters">
            {chip(None, tally.iter().map(|(_, count)| count).sum())}
            for (verdict, count) in verdicts.iter().filter(|(_, count)| *count > 0) { {chip(Some(verdict), *count)} }
            for (outcome, count) in tally { {chip(Some(outcome), *count)} }
            if let Some(title) = cause_title {
                <button type="button" aria-pressed="true" onclick={on_filter.reform(move |_| any_cause.clone())}>
                    {title}
                </button>
            }
            <input type="text" placeholder="Find" aria-label="Find in the results" {value} {oninput} />
        </div>
    }
}
