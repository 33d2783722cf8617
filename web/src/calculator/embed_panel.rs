use std::rc::Rc;

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::export::Export;
use super::snippets::Layout;
use crate::calculation::Calculation;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub calculation: Rc<Calculation>,
    pub on_copy: Callback<Export>,
}

/// The HTML that puts this answer in another page.
#[component]
pub fn EmbedPanel(Props { calculation, on_copy }: &Props) -> Html {
    let is_full = use_state(|| false);
    let layout = if *is_full { Layout::Full } else { Layout::Compact };
    let theme = use_state(|| None);
    let iframe = Export::Iframe(layout, *theme);
    let on_theme = move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlSelectElement>().value();
        theme.set(["light", "dark"].into_iter().find(|name| *name == chosen));
    };
    let toggle = {
        let is_full = is_full.clone();
        move |_| is_full.set(!*is_full)
    };
    html! {
        <div class="snippets">
            <label>
                <input type="checkbox" checked={*is_full} onchange={toggle} />
                {"Show the full form"}
            </label>
            if let Some(value) = Export::Element(layout).text(calculation) {
                <p>{"For a page or a docs site. From another origin, this site must allow CORS."}</p>
                if calculation.offer.is_some() { <p>{"An element shows one side, so here are two."}</p> }
                <textarea readonly=true aria-label="Element snippet" {value} />
                <button type="button" onclick={on_copy.reform(move |_| Export::Element(layout))}>
                    {"Copy element"}
                </button>
            }
            if let Some(value) = iframe.text(calculation) {
                <p>{"For a wiki that allows only iframes."}</p>
                <label>
                    {"Theme "}
                    <select onchange={on_theme}>
                        <option value="" selected=true>{"The reader's own"}</option>
                        <option value="light">{"Light"}</option>
                        <option value="dark">{"Dark"}</option>
                    </select>
                </label>
                <textarea readonly=true aria-label="Iframe snippet" {value} />
                <button type="button" onclick={on_copy.reform(move |_| iframe)}>{"Copy iframe"}</button>
            }
        </div>
    }
}
