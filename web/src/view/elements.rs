//! Plain HTML elements, built through shared functions.

use yew::prelude::*;
use yew::virtual_dom::VTag;

/// An element with at most a class. Each `html!` tag compiles to its own code, so sharing this keeps the wasm small.
pub fn el(tag: &'static str, class: &'static str, contents: impl Into<Html>) -> Html {
    fn build(tag: &'static str, class: &'static str, contents: Html) -> Html {
        let mut element = VTag::new(tag);
        if !class.is_empty() {
            element.add_attribute("class", class);
        }
        element.add_child(contents);
        element.into()
    }
    build(tag, class, contents.into())
}

/// Adds attributes to an element; those that are `None` are left out.
pub fn set<const N: usize>(element: &mut Html, attributes: [(&'static str, Option<String>); N]) {
    fn one(element: &mut Html, name: &'static str, value: Option<String>) {
        if let (Html::VTag(tag), Some(value)) = (element, value) {
            std::rc::Rc::make_mut(tag).add_attribute(name, value);
        }
    }
    attributes.into_iter().for_each(|(name, value)| one(element, name, value));
}

pub fn button(class: &'static str, text: impl Into<Html>, click: Callback<()>) -> Html {
    fn build(class: &'static str, text: Html, click: Callback<()>) -> Html {
        html! { <button type="button" {class} onclick={move |_| click.emit(())}>{text}</button> }
    }
    build(class, text.into(), click)
}

/// A button that is on or off.
pub fn toggle(class: &'static str, text: impl Into<Html>, on: bool, click: Callback<()>) -> Html {
    let mut toggle = button(class, text, click);
    set(&mut toggle, [("aria-pressed", Some(on.to_string()))]);
    toggle
}

/// Labelled figures, side by side or in a list.
pub fn figures(class: &'static str, figures: impl IntoIterator<Item = (String, Html)>) -> Html {
    let figure = |(label, value)| el("div", "", all([el("dt", "", label), el("dd", "", value)]));
    el("dl", class, figures.into_iter().map(figure).collect::<Html>())
}

/// A table that scrolls sideways in a narrow container, and can then be reached by keyboard.
pub fn table(class: &'static str, name: &str, headings: &[impl AsRef<str>], rows: Html) -> Html {
    let head =
        el("thead", "", el("tr", "", headings.iter().map(|heading| el("th", "", heading.as_ref())).collect::<Html>()));
    let mut scroller = el("div", "scroller", el("table", class, all([head, el("tbody", "", rows)])));
    set(
        &mut scroller,
        [("role", Some("group".into())), ("aria-label", Some(name.into())), ("tabindex", Some("0".into()))],
    );
    scroller
}

/// Siblings in fixed places. yew matches children by place, so a part that came and went would take its neighbour's focus.
pub fn all<const N: usize>(parts: [Html; N]) -> Html {
    fn join(parts: Vec<Html>) -> Html {
        parts.into_iter().collect()
    }
    join(parts.into())
}

/// Thousandths as an SVG percentage. Drawing uses attributes, since a strict CSP forbids inline styles.
pub fn percent(thousandths: u64) -> String {
    format!("{}.{}%", thousandths / 10, thousandths % 10)
}

pub fn alert(text: impl Into<Html>) -> Html {
    let mut alert = el("p", "alert", text);
    set(&mut alert, [("role", Some("alert".into()))]);
    alert
}

/// Names the browser's tab.
pub fn set_title(title: &str) {
    gloo::utils::document().set_title(&format!("{title} · Roundlot"));
}
