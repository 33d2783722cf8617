//! What the page asks of the browser: its address, its title, the clipboard, printing and downloads.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, history, window};
use roundlot::text::with_separators;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlElement;

/// The address from `#` on.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Whether this is the one file, opened from a disk or an e-mail.
pub fn is_from_disk() -> bool {
    !window().location().protocol().unwrap_or_default().starts_with("http")
}

/// The address to make links from. A path on disk is private, and of no use to anybody else.
pub fn address() -> String {
    if is_from_disk() {
        return "./roundlot.html".into();
    }
    window().location().href().unwrap_or_default()
}

// Not gloo's history, which throws when Safari refuses a burst of writes. Here the next write catches up.
pub fn push_fragment(fragment: &str) {
    let _ = history().push_state_with_url(&JsValue::NULL, "", Some(fragment));
}

pub fn replace_fragment(fragment: &str) {
    let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(fragment));
}

/// Names the browser's tab.
pub fn set_title(title: &str) {
    document().set_title(&format!("{} · Roundlot", with_separators(title)));
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

pub fn print() {
    let _ = window().print();
}

/// Says whether the browser did copy it.
pub async fn copy_text(text: &str) -> bool {
    // There is no clipboard at all on a page served over plain HTTP.
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

pub fn download(name: &str, blob: Blob) {
    let Ok(link) = document().create_element("a") else { return };
    let url = ObjectUrl::from(blob);
    let _ = link.set_attribute("href", &url);
    let _ = link.set_attribute("download", name);
    link.unchecked_into::<HtmlElement>().click();
    // Some browsers start to read it only after the click has returned.
    Timeout::new(60_000, move || drop(url)).forget();
}

pub fn download_text(name: &str, text: &str) {
    download(name, Blob::new(text));
}

/// On the visitor's own calendar.
pub fn today() -> Option<roundlot::Date> {
    let now = js_sys::Date::new_0();
    roundlot::Date::new(now.get_full_year(), now.get_month() + 1, now.get_date())
}
