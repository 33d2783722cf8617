use std::rc::Rc;

use yew::prelude::*;

use super::export::Export;
use crate::calculation::Calculation;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub calculation: Rc<Calculation>,
    pub on_copy: Callback<Export>,
}

/// The HTML that puts this answer in another page.
#[component]
pub fn EmbedPanel(Props { calculation, on_copy }: &Props) -> Html {
    html! {
        <div class="snippets">
            if let Some(value) = Export::Element.text(calculation) {
                <p>{"For a page or a docs site. From another origin, this site must allow CORS."}</p>
                if calculation.offer.is_some() { <p>{"An element shows one side, so here are two."}</p> }
                <textarea readonly=true aria-label="Element snippet" {value} />
                <button type="button" onclick={on_copy.reform(|_| Export::Element)}>{"Copy element"}</button>
            }
            if let Some(value) = Export::Iframe.text(calculation) {
                <p>{"For a wiki that allows only iframes."}</p>
                <textarea readonly=true aria-label="Iframe snippet" {value} />
                <button type="button" onclick={on_copy.reform(|_| Export::Iframe)}>{"Copy iframe"}</button>
            }
        </div>
    }
}
