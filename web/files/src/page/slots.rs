//! Where files come in: dropped, picked or pasted.

use roundlot_web::view::{all, button, el, set};
use roundlot_web::{blob_of, save_text};
use wasm_bindgen::JsCast;
use web_sys::{Blob, ClipboardEvent, DataTransfer, FileList, HtmlInputElement};
use yew::prelude::*;

use super::layout::Slot;
use super::state::{Change, State};

pub fn slots(state: &State, change: &Callback<Change>) -> Html {
    state.layout.slots.iter().enumerate().map(|(index, each)| slot(index, each, state, change)).collect()
}

fn slot(index: usize, slot: &'static Slot, state: &State, change: &Callback<Change>) -> Html {
    let add = change.reform(move |files| Change::Add(index, files));
    let chosen = state.files.iter().enumerate().filter(|(_, file)| file.slot == index).map(|(place, file)| {
        let mut remove = button("icon", "×", change.reform(move |()| Change::Remove(place)));
        set(&mut remove, [("aria-label", Some(format!("Remove {}", file.name)))]);
        el("li", "", all([el("b", "", file.name.as_str()), remove]))
    });
    let ondrop = add.reform(|event: DragEvent| {
        event.prevent_default();
        contents(event.data_transfer())
    });
    let onchange = add.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = named(input.files());
        // Emptied, or choosing the same file again after mending it would not be noticed.
        input.set_value("");
        files
    });
    let onpaste = add.reform(|event: Event| {
        event.prevent_default();
        contents(event.unchecked_ref::<ClipboardEvent>().clipboard_data())
    });
    let (name, text) = slot.sample;
    let mut sample = button("link", "Sample file", Callback::from(move |()| save_text(name, text)));
    set(&mut sample, [("aria-label", Some(format!("{}: sample file", slot.title)))]);
    html! {
        <fieldset class="slot" {ondrop}>
            <legend>{slot.title}</legend>
            {el("ul", "chosen", chosen.collect::<Html>())}
            <div class="drop">
                <label class="button">
                    {"Choose a file"}
                    <input type="file" class="unseen" multiple={slot.takes_several} aria-label={format!("{}: choose a file", slot.title)} {onchange} />
                </label>
                <input type="text" value="" placeholder="or paste cells here" aria-label={format!("{}: paste cells", slot.title)} {onpaste} />
            </div>
            {el("p", "quiet", all([slot.hint.into(), " ".into(), sample]))}
        </fieldset>
    }
}

fn named(files: Option<FileList>) -> Vec<(String, Blob)> {
    (0..).map_while(|index| files.as_ref()?.get(index)).map(|file| (file.name(), file.into())).collect()
}

/// What was dropped or pasted. A spreadsheet's cells come with a picture of themselves, so text with tabs wins over files.
pub fn contents(data: Option<DataTransfer>) -> Vec<(String, Blob)> {
    let Some(data) = data else { return Vec::new() };
    let (text, files) = (data.get_data("text/plain").unwrap_or_default(), named(data.files()));
    if text.is_empty() || !(files.is_empty() || text.contains('\t')) {
        return files;
    }
    blob_of(&text).map(|blob| ("Pasted cells".into(), blob)).into_iter().collect()
}
