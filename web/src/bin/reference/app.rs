//! The reference's pages, by address: `#/rules`, `#/rules/RULE`, and `#/rules/RULE/ENTRY` for a version or a note.

use gloo::utils::document;
use roundlot::{Keyword, Rule};
use roundlot_web::browser;
use roundlot_web::hooks::use_window_event;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::index::index;
use crate::rule_page::rule_page;

#[component]
pub fn App() -> Html {
    let fragment = use_state(browser::fragment);
    use_window_event("hashchange", {
        let fragment = fragment.setter();
        move || fragment.set(browser::fragment())
    });
    let path = fragment.trim_start_matches('#').trim_matches('/');
    let mut parts = path.split('/');
    let is_open = parts.next() == Some("rules");
    let name = parts.next();
    let rule = Rule::ALL.iter().copied().find(|rule| Some(rule.name()) == name);
    use_effect_with(path.to_owned(), move |path| {
        if is_open {
            browser::set_title(rule.map_or("Rule reference", Rule::label));
            reveal(path);
        }
    });
    html! {
        if is_open { <div class="reference prose">{rule.map_or_else(index, rule_page)}</div> }
    }
}

/// Moves to the entry that has the path for its `id`, or else to the page's heading.
fn reveal(path: &str) {
    let entry = document().get_element_by_id(path);
    if let Some(target) = entry.clone().or_else(|| document().get_element_by_id("reference-title")) {
        let _ = target.unchecked_into::<HtmlElement>().focus();
    }
    match entry {
        Some(entry) => entry.scroll_into_view(),
        None => browser::scroll_to_top(),
    }
}
