//! The one wasm behind the site, the bare view and every element on a page.

use js_sys::Function;
use roundlot_web::embedded::{Embedded, Props, Start};
use roundlot_web::view::Home;
use roundlot_web::{Manner, Site};
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Callback, Renderer};

#[wasm_bindgen(js_name = mountSite)]
pub fn mount_site(root: Element) {
    Renderer::<Site>::with_root(root).render();
}

#[wasm_bindgen]
pub struct Mounted(AppHandle<Embedded>);

#[wasm_bindgen]
impl Mounted {
    /// `source` says what `text` is: `request`, `example`, `link` or `kept`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: Element,
        source: &str,
        text: String,
        site: Option<String>,
        editable: bool,
        steps_open: bool,
        report: Function,
    ) -> Self {
        let start = match source {
            "example" => Start::Example(text),
            "link" => Start::Link(text),
            "kept" => Start::Kept(text),
            _ => Start::Request(text),
        };
        let home = site.map_or(Home::Unknown, |site| Home::At(site.into()));
        let on_result = Callback::from(move |(inputs, result): (Option<String>, String)| {
            let _ = report.call2(&JsValue::NULL, &inputs.into(), &result.into());
        });
        Self(
            Renderer::with_root_and_props(
                root,
                Props { start, home, manner: Manner { editable, steps_open }, on_result },
            )
            .render(),
        )
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}

fn main() {}
