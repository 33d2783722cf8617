//! Files and cells that are dropped, picked or pasted.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::FileList;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlElement};
use yew::prelude::*;

use super::state::{Contents, NamedFile};

pub fn files_in(list: Option<web_sys::FileList>) -> Vec<NamedFile> {
    list.into_iter()
        .flat_map(|list| FileList::from(list).to_vec())
        .map(|file| (file.name(), Contents::Picked(file)))
        .collect()
}

/// Takes what a `drop` or a `paste` brings, in place of the browser.
pub fn take(event: &Event) -> Vec<NamedFile> {
    event.prevent_default();
    let data = match event.type_().as_str() {
        "drop" => event.unchecked_ref::<DragEvent>().data_transfer(),
        _ => event.unchecked_ref::<ClipboardEvent>().clipboard_data(),
    };
    let Some(data) = data else { return Vec::new() };
    let text = data.get_data("text/plain").unwrap_or_default();
    let files = files_in(data.files());
    // A spreadsheet's cells come with a picture of themselves, so text with tabs wins over files.
    let is_cells = !text.is_empty() && (files.is_empty() || text.contains('\t'));
    if is_cells { vec![("Pasted cells".into(), Contents::Text(text.into()))] } else { files }
}

/// Takes what is dropped or pasted anywhere else on the page, while `root` is on show.
#[hook]
pub fn use_page_transfers(root: &NodeRef, on_files: Callback<Vec<NamedFile>>) {
    let root = root.clone();
    let listener = move |event: &Event| {
        let is_shown = root.cast::<HtmlElement>().is_some_and(|root| root.offset_parent().is_some());
        let target = event.target_dyn_into::<HtmlElement>();
        let is_in_a_box = target.is_some_and(|target| target.matches("input[type=text], textarea") == Ok(true));
        if !is_shown || is_in_a_box || event.default_prevented() {
            return;
        }
        let files = take(event);
        if !files.is_empty() {
            on_files.emit(files);
        }
    };
    // Not an effect, which may run late enough to miss the drop that opened this view.
    use_memo((), |()| {
        let options = EventListenerOptions::enable_prevent_default();
        ["drop", "paste"].map(|name| EventListener::new_with_options(&document(), name, options, listener.clone()))
    });
}
