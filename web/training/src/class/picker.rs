use std::rc::Rc;

use roundlot::text::counted;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::files::{self, AddedFile, Change, FilesHandle};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub files: FilesHandle,
}

/// Where record files are chosen, listed and removed.
#[component]
pub fn Picker(Props { files }: &Props) -> Html {
    let input = use_node_ref();
    let on_pick = {
        let dispatcher = files.dispatcher();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            if let Some(chosen) = input.files() {
                files::add(chosen, dispatcher.clone());
            }
            // Emptied, or choosing the same file again would not be noticed.
            input.set_value("");
        }
    };
    let remove = Callback::from({
        let dispatcher = files.dispatcher();
        let input = input.clone();
        move |change| {
            dispatcher.dispatch(change);
            // The button that had the focus is about to go.
            if let Some(input) = input.cast::<HtmlElement>() {
                let _ = input.focus();
            }
        }
    });
    html! {
        <div class="record-files no-print">
            <div class="drop">
                <label class="button">
                    {"Choose record files"}
                    <input ref={input} type="file" class="unseen" multiple=true onchange={on_pick} />
                </label>
                <span class="quiet">{"or drop them anywhere on this page"}</span>
            </div>
            if !files.list.is_empty() {
                <details>
                    <summary>{format!("{} added", counted(files.list.len() as u64, "file"))}</summary>
                    <ul class="chosen">{for files.list.iter().map(|file| listed(file, &remove))}</ul>
                    <button type="button" onclick={remove.reform(|_| Change::Clear)}>{"Remove all"}</button>
                </details>
            }
        </div>
    }
}

fn listed(file: &Rc<AddedFile>, remove: &Callback<Change>) -> Html {
    let onclick = {
        let file = file.clone();
        remove.reform(move |_| Change::Remove(file.clone()))
    };
    html! {
        <li>
            <span>{&file.name}</span>
            <button type="button" class="icon" aria-label={format!("Remove {}", file.name)} {onclick}>{"×"}</button>
        </li>
    }
}
