use gloo::dialogs::confirm;
use roundlot_web::browser;
use yew::prelude::*;

use crate::store::{Action, StorageStatus, StoreHandle};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: StoreHandle,
}

/// Says so when progress is not being saved.
#[component]
pub fn StorageNotice(Props { store }: &Props) -> Html {
    match &store.status {
        StorageStatus::Saving => html! {},
        StorageStatus::Blocked => html! {
            <div class="no-print">
                <p class="alert" role="alert">
                    {"This browser will not save your progress. Everything still works until you close the page, \
                      and you can export it from All training."}
                </p>
            </div>
        },
        StorageStatus::Unreadable { error, stored } => {
            let stored = stored.clone();
            let download = move |_| browser::download_text("roundlot-progress-unreadable.txt", &stored);
            let store = store.clone();
            let replace = move |_| {
                if confirm("Replace the saved progress that cannot be read?") {
                    store.dispatch(Action::Replace(store.progress.clone()));
                }
            };
            html! {
                <div class="no-print">
                    <p class="alert" role="alert">
                        {format!("Your saved progress is {}. It has been left as it is. ", error.why())}
                        {"Everything still works, but nothing new is being saved."}
                    </p>
                    <p class="tools">
                        <button type="button" onclick={download}>{"Download what was saved"}</button>
                        <button type="button" onclick={replace}>{"Replace it and save again"}</button>
                    </p>
                </div>
            }
        }
    }
}
