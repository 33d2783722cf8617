//! The wasm that draws the training.

mod app;
mod card;
mod feedback;
mod home;
mod keeping;
mod lesson;
mod paper;
mod practice;
mod sitting;
mod store;
mod trainer;

use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
pub fn mount(root: Element) {
    yew::Renderer::<app::App>::with_root(root).render();
}

fn main() {}
