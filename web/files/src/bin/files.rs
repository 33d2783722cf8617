//! The wasm that draws the file views.

use roundlot_web::kinds;
use roundlot_web_files::JobKind;
use roundlot_web_files::page::{FileView, Props};
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// `route` names the calculator, and `worker` is the address of the worker's script.
#[wasm_bindgen]
pub fn mount(root: Element, route: &str, worker: String) {
    if let Some(kind) = kinds::kind_at(route).and_then(JobKind::of) {
        yew::Renderer::<FileView>::with_root_and_props(root, Props { kind, worker: worker.into() }).render();
    }
}

fn main() {}
