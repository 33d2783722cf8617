//! The wasm that draws the rule reference. Every fact in it comes from the core's tables.

mod app;
mod citations;
mod index;
mod rule_page;
mod timeline;

use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
pub fn mount(root: Element) {
    yew::Renderer::<app::App>::with_root(root).render();
}

fn main() {}
