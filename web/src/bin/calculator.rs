//! The one wasm behind the site, the bare view and every element on a page.

use js_sys::Function;
use roundlot_web::Site;
use roundlot_web::embedded::{Embedded, InputSource, Props};
use roundlot_web::view::SiteAddress;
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
    #[allow(clippy::too_many_arguments, reason = "each is one of the element's attributes")]
    pub fn new(
        root: Element,
        source: &str,
        text: String,
        site: Option<String>,
        editable: bool,
        steps_open: bool,
        compact: bool,
        report: Function,
    ) -> Self {
        let source = match source {
            "example" => InputSource::Example(text),
            "link" => InputSource::Link(text),
            "kept" => InputSource::Kept(text),
            _ => InputSource::Request(text),
        };
        let site = site.map_or(SiteAddress::Unknown, |site| SiteAddress::Url(site.into()));
        let on_result = Callback::from(move |(inputs, result): (Option<String>, String)| {
            let _ = report.call2(&JsValue::NULL, &inputs.into(), &result.into());
        });
        let props = Props { source, site, editable, steps_open, compact, on_result };
        Self(Renderer::with_root_and_props(root, props).render())
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}

fn main() {}
