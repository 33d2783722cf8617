//! The answers that the page remembers, and the layout files that add to them.

use gloo::file::callbacks::read_as_text;
use gloo::utils::window;
use roundlot_formats::{LAYOUT_BYTES, SavedLayout};
use web_sys::{HtmlInputElement, Storage};
use yew::prelude::*;

use super::state::Change;

const KEY: &str = "roundlot.layouts";

/// Not gloo's, which throws where the browser blocks storage.
fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn remembered() -> Result<SavedLayout, String> {
    let text = storage().and_then(|storage| storage.get_item(KEY).ok()?);
    text.map_or_else(|| Ok(SavedLayout::default()), |text| SavedLayout::read("What this browser had saved", &text))
}

/// If the storage is blocked or full, the questions are only asked again.
pub fn remember(layout: &SavedLayout) {
    let Some(storage) = storage() else { return };
    let _ = if layout.is_empty() { storage.remove_item(KEY) } else { storage.set_item(KEY, &layout.to_json()) };
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub has_saved: bool,
    /// Why the last layout was not applied.
    pub problem: Option<String>,
    pub on_change: Callback<Change>,
}

#[component]
pub fn Layouts(Props { has_saved, problem, on_change }: &Props) -> Html {
    let reader = use_mut_ref(|| None);
    let on_read = on_change.reform(Change::OpenLayout);
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(file) = input.files().and_then(|files| files.item(0)).map(gloo::file::File::from) else { return };
        input.set_value("");
        let (name, on_read) = (file.name(), on_read.clone());
        reader.replace(Some(read_as_text(&file.slice(0, LAYOUT_BYTES as u64 + 1), move |text| {
            on_read.emit(SavedLayout::read(&name, &text.unwrap_or_default()));
        })));
    };
    html! {
        <div class="layouts">
            <label class="button">{"Open a layout file"}<input type="file" class="unseen" {onchange} /></label>
            if *has_saved {
                <button type="button" class="link" onclick={on_change.reform(|_| Change::ForgetAll)}>
                    {"Forget all saved answers"}
                </button>
            }
            if let Some(problem) = problem { <p class="problem" role="alert">{problem}</p> }
        </div>
    }
}
