//! Exporting, importing and clearing progress, and saying when it cannot be saved.

use gloo::utils::window;
use roundlot_drills::{PROGRESS_BYTES, Progress, Unreadable};
use roundlot_web::view::{alert, all, button, el, set};
use roundlot_web::{save_text, to_json};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::store::{Action, Handle, Health, random};

fn agrees(question: &str) -> bool {
    window().confirm_with_message(question) == Ok(true)
}

pub fn notice(store: &Handle) -> Html {
    let notice = match &store.health {
        Health::Saving => return Html::default(),
        Health::Blocked => alert(
            "This browser will not save your progress. Everything still works until you close the page, and you can export it from All training.",
        ),
        Health::Unreadable(why, stored) => {
            let (stored, store) = (stored.clone(), store.clone());
            let replace = move |()| {
                if agrees("Replace the saved progress that cannot be read?") {
                    store.dispatch(Action::Replace(store.progress.clone()));
                }
            };
            all([
                alert(format!(
                    "Your saved progress is {}. It has been left as it is. Everything still works, but nothing new is being saved.",
                    why.why()
                )),
                el(
                    "p",
                    "tools",
                    all([
                        button(
                            "",
                            "Download what was saved",
                            Callback::from(move |()| save_text("roundlot-progress-unreadable.txt", &stored)),
                        ),
                        button("", "Replace it and save again", Callback::from(replace)),
                    ]),
                ),
            ])
        }
    };
    el("div", "no-print", notice)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Handle,
}

#[component]
pub fn Keeping(Props { store }: &Props) -> Html {
    let message = use_state(String::new);
    let json = to_json(&store.progress);
    let (dispatcher, tell) = (store.dispatcher(), message.setter());
    let replace = Callback::from(move |(progress, question, done): (Progress, &str, &str)| {
        if agrees(question) {
            dispatcher.dispatch(Action::Replace(progress));
            tell.set(done.into());
        }
    });
    let clear = replace
        .reform(|()| (Progress::new(random()), "Clear all your lessons, practice and tests?", "Progress cleared."));
    let tell = message.setter();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let (file, replace, tell) = (input.files().and_then(|files| files.get(0)), replace.clone(), tell.clone());
        input.set_value("");
        spawn_local(async move {
            let Some(file) = file else { return };
            match read(&file).await {
                Ok(progress) => replace.emit((
                    progress,
                    "Replace the progress in this browser with the file's?",
                    "Progress imported.",
                )),
                Err(why) => tell.set(format!("{} is {}. Nothing was changed.", file.name(), why.why())),
            }
        });
    };
    let mut status = el("span", "", message.as_str());
    set(&mut status, [("role", Some("status".into()))]);
    all([
        el("h2", "", "Your progress"),
        el("p", "quiet", "It is kept in this browser only."),
        el(
            "p",
            "tools",
            all([
                button("", "Export", Callback::from(move |()| save_text("roundlot-progress.json", &json))),
                html! { <label class="button">{"Import"}<input type="file" class="unseen" {onchange} /></label> },
                button("", "Clear", clear),
                status,
            ]),
        ),
    ])
}

async fn read(file: &File) -> Result<Progress, Unreadable> {
    if file.size() as usize > PROGRESS_BYTES {
        return Err(Unreadable::TooLarge);
    }
    Progress::from_json(&JsFuture::from(file.text()).await.ok().and_then(|text| text.as_string()).unwrap_or_default())
}
