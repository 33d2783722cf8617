use gloo::utils::document;
use roundlot::{Keyword, Rule};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::rule_section::RuleSection;
use crate::browser;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The entry to scroll to, such as `nasdaq-4761/odd_lot`.
    pub entry: AttrValue,
}

/// The rule reference. Every fact in it comes from the core's tables.
#[component]
pub fn Reference(Props { entry }: &Props) -> Html {
    use_effect_with(entry.clone(), |entry| {
        browser::set_title("Rule reference");
        reveal(entry);
    });
    html! {
        <div class="reference prose">
            <h1>{"Rule reference"}</h1>
            <p>
                {"What each calculation follows, and where the sources run out and an assumption takes over. \
                  The SEC publishes its notices at sec.gov, under their file and release numbers."}
            </p>
            <nav class="chips" aria-label="Rules">
                for rule in Rule::ALL { <a href={format!("#/rules/{rule}")}>{rule.label()}</a> }
            </nav>
            for &rule in Rule::ALL { <RuleSection {rule} /> }
        </div>
    }
}

fn reveal(entry: &str) {
    match document().get_element_by_id(&format!("rules/{entry}")) {
        Some(element) => {
            let _ = element.unchecked_ref::<HtmlElement>().focus();
            element.scroll_into_view();
        }
        None => browser::scroll_to_top(),
    }
}
