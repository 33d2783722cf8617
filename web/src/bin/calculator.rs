//! The wasm that the site loads first.

use roundlot_web::Site;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(js_name = mountSite)]
pub fn mount_site(root: Element) {
    yew::Renderer::<Site>::with_root(root).render();
}

fn main() {}
