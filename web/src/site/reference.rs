//! The rule reference. Every fact in it comes from the core's tables.

use gloo::utils::{document, window};
use roundlot::NoteKind;
use roundlot::internal::{NoteEntry, Rule, Version, Word};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::view::{Home, all, el, figures, set};

pub fn page() -> Html {
    let contents = Rule::ALL.iter().map(|rule| Home::Here.link(&format!("#/rules/{rule}"), "", rule.label()));
    let mut contents = el("nav", "chips", contents.collect::<Html>());
    set(&mut contents, [("aria-label", Some("Rules".into()))]);
    el(
        "div",
        "reference prose",
        all([
            el("h1", "", "Rule reference"),
            el(
                "p",
                "",
                "What each calculation follows, and where the sources run out and an assumption takes over. The SEC publishes its notices at sec.gov, under their file and release numbers.",
            ),
            contents,
            Rule::ALL.iter().map(|&each| rule(each)).collect(),
        ]),
    )
}

/// Scrolls to an entry such as `nasdaq-4761/odd_lot`, and puts the focus on it.
pub fn reveal(entry: &str) {
    match document().get_element_by_id(&format!("rules/{entry}")) {
        Some(element) => {
            let _ = element.unchecked_ref::<HtmlElement>().focus();
            element.scroll_into_view();
        }
        None => window().scroll_to_with_x_and_y(0.0, 0.0),
    }
}

fn target(mut element: Html, id: String) -> Html {
    set(&mut element, [("id", Some(format!("rules/{id}"))), ("tabindex", Some("-1".into()))]);
    element
}

fn rule(rule: Rule) -> Html {
    let list = |items: &[&'static str]| el("ul", "", items.iter().map(|&item| el("li", "", item)).collect::<Html>());
    let later = rule.what_came_later().map(|(date, what)| {
        el(
            "li",
            "superseded",
            all([
                el("b", "", date.to_string()),
                el("p", "", all([el("span", "badge warning", "Superseded"), " ".into(), what.into()])),
            ]),
        )
    });
    let notes = NoteKind::ALL.iter().rev().flat_map(|&kind| rule.notes().filter(move |entry| entry.kind == kind));
    el(
        "section",
        "",
        all([
            target(el("h2", "", rule.label()), rule.to_string()),
            el("p", "", rule.purpose()),
            el("h3", "", "What it does"),
            list(rule.outline()),
            el("h3", "", "Versions and sources"),
            el("ol", "timeline", all([rule.versions().map(version).collect(), later.unwrap_or_default()])),
            el("h3", "", "Parameters"),
            figures("parameters", rule.parameters().into_iter().map(|(name, value)| (name, value.into()))),
            el("h3", "", "Assumptions and cautions"),
            el("ul", "notes", notes.map(|entry| note(rule, entry)).collect::<Html>()),
            el("h3", "", "Smaller readings"),
            list(rule.readings()),
            el("h3", "", "Not modelled"),
            list(rule.not_modelled()),
        ]),
    )
}

fn version(version: &Version) -> Html {
    let start =
        if version.start_is_exact { version.starts.to_string() } else { format!("{} or soon after", version.starts) };
    let hand = if version.read_at_first_hand { "" } else { ", known mainly through other documents" };
    let source =
        el("p", "quiet", all([el("code", "", version.id), format!(" Source: {}{hand}.", version.filing).into()]));
    target(
        el("li", "", all([el("b", "", start), el("p", "", version.summary), source])),
        format!("{}/{}", version.rule, version.id),
    )
}

fn note(rule: Rule, entry: &NoteEntry) -> Html {
    let title =
        all([el("span", "kind", entry.kind.label()), format!(" {} ", entry.title).into(), el("code", "", entry.id)]);
    target(
        el("li", entry.kind.name(), all([el("p", "note-title", title), el("p", "", entry.reason)])),
        format!("{rule}/{}", entry.id),
    )
}
