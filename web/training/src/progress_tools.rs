use gloo::dialogs::confirm;
use gloo::file::File;
use gloo::file::callbacks::{FileReader, read_as_text};
use roundlot_drills::{PROGRESS_BYTES, Progress, ProgressError};
use roundlot_web::{browser, to_json};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::{Action, StoreHandle, random};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: StoreHandle,
}

/// Exporting, importing and clearing progress.
#[component]
pub fn ProgressTools(Props { store }: &Props) -> Html {
    let message = use_state(String::new);
    // A read stops when its reader is dropped.
    let reader = use_mut_ref(|| None);
    let export = {
        let store = store.clone();
        move |_| browser::download_text("roundlot-progress.json", &to_json(&store.progress))
    };
    let clear = {
        let store = store.dispatcher();
        let message = message.setter();
        move |_| {
            if confirm("Clear all your lessons, practice and tests?") {
                store.dispatch(Action::Replace(Progress::new(random())));
                message.set("Progress cleared.".into());
            }
        }
    };
    let on_read = Callback::from({
        let store = store.dispatcher();
        let message = message.setter();
        move |(name, progress): (String, Result<Progress, ProgressError>)| match progress {
            Ok(progress) if confirm("Replace the progress in this browser with the file's?") => {
                store.dispatch(Action::Replace(progress));
                message.set("Progress imported.".into());
            }
            Ok(_) => {}
            Err(error) => message.set(format!("{name} is {}. Nothing was changed.", error.why())),
        }
    });
    let import = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let file = input.files().and_then(|files| files.get(0));
        input.set_value("");
        reader.replace(file.and_then(|file| read(&file.into(), on_read.clone())));
    };
    html! {
        <>
            <h2>{"Your progress"}</h2>
            <p class="quiet">{"It is kept in this browser only."}</p>
            <p class="tools">
                <button type="button" onclick={export}>{"Export"}</button>
                <label class="button">{"Import"}<input type="file" class="unseen" onchange={import} /></label>
                <button type="button" onclick={clear}>{"Clear"}</button>
                <span role="status">{message.as_str()}</span>
            </p>
        </>
    }
}

/// `on_read` gets the file's name, and what it holds.
fn read(file: &File, on_read: Callback<(String, Result<Progress, ProgressError>)>) -> Option<FileReader> {
    let name = file.name();
    if file.size() > PROGRESS_BYTES as u64 {
        on_read.emit((name, Err(ProgressError::TooLarge)));
        return None;
    }
    Some(read_as_text(file, move |text| on_read.emit((name, Progress::from_json(&text.unwrap_or_default())))))
}
