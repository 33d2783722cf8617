//! Handing the user a file.

use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{Blob, HtmlElement, Url};

pub fn blob_of(text: &str) -> Option<Blob> {
    Blob::new_with_str_sequence(&Array::of1(&text.into())).ok()
}

pub fn save(name: &str, blob: &Blob) {
    let Ok((url, link)) =
        Url::create_object_url_with_blob(blob).and_then(|url| Ok((url, document().create_element("a")?)))
    else {
        return;
    };
    let _ = (link.set_attribute("href", &url), link.set_attribute("download", name));
    link.unchecked_into::<HtmlElement>().click();
    // Some browsers start to read it only after the click has returned.
    Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
}

pub fn save_text(name: &str, text: &str) {
    blob_of(text).iter().for_each(|blob| save(name, blob));
}
