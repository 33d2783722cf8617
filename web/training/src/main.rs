//! The wasm that draws the training.

mod answer_form;
mod app;
mod attempts;
mod card;
mod class;
mod feedback;
mod front_page;
mod lesson;
mod lms;
mod own_questions;
mod practice;
mod progress_tools;
mod record;
mod runner;
mod sheet;
mod start_form;
mod statement;
mod storage_notice;
mod store;
mod take_test;
mod test_draft;
mod test_links;
mod title;
mod track;
mod trainer;

use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
pub fn mount(root: Element) {
    yew::Renderer::<app::App>::with_root(root).render();
}

fn main() {}
