use roundlot_web::browser;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::headline::sentence;
use super::schema::Slot;
use super::state::{Change, NamedFile};
use super::transfer;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub index: usize,
    pub slot: &'static Slot,
    /// The names of those that it holds, each with why it cannot be read.
    pub files: Vec<(String, Option<String>)>,
    pub on_change: Callback<Change>,
    /// Another way to give what its files would.
    pub children: Html,
}

/// Where one kind of file comes in: dropped, picked or pasted.
#[component]
pub fn FileSlot(&Props { index, slot, ref files, ref on_change, ref children }: &Props) -> Html {
    let add = on_change.reform(move |files| Change::Choose(index, files));
    let on_pick = add.reform(picked);
    let on_another = on_change.reform(move |event| Change::AddAnother(index, picked(event)));
    let remove = |name: String| on_change.reform(move |_| Change::Remove(name.clone()));
    let (sample_name, sample_text) = slot.sample;
    html! {
        <fieldset class="slot" ondrop={add.reform(|event: DragEvent| transfer::take(&event))}>
            <legend>
                {slot.title}
                if slot.is_optional { <span class="optional">{" (optional)"}</span> }
            </legend>
            <ul class="chosen">
                for (name, fault) in files {
                    <li>
                        <b>{name}</b>
                        <button
                            type="button" class="icon" aria-label={format!("Remove {name}")}
                            onclick={remove(name.clone())}
                        >
                            {"×"}
                        </button>
                        if let Some(fault) = fault { <p class="problem" role="alert">{sentence(fault)}</p> }
                    </li>
                }
            </ul>
            <div class="drop">
                <label class="button">
                    {"Choose a file"}
                    <input
                        type="file" class="unseen" multiple={slot.takes_several}
                        aria-label={format!("{}: choose a file", slot.title)} onchange={on_pick}
                    />
                </label>
                <input
                    type="text" value="" placeholder="or paste cells here"
                    aria-label={format!("{}: paste cells", slot.title)}
                    onpaste={add.reform(|event: Event| transfer::take(&event))}
                />
            </div>
            if slot.takes_several && !files.is_empty() {
                <label class="button another">
                    {"Add another file"}
                    <input
                        type="file" class="unseen" multiple=true
                        aria-label={format!("{}: add another file", slot.title)} onchange={on_another}
                    />
                </label>
            }
            <p class="quiet">
                {slot.hint}{" "}
                <button
                    type="button" class="link" aria-label={format!("{}: sample file", slot.title)}
                    onclick={move |_| browser::download_text(sample_name, sample_text)}
                >
                    {"Sample file"}
                </button>
            </p>
            {children.clone()}
        </fieldset>
    }
}

fn picked(event: Event) -> Vec<NamedFile> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let files = transfer::files_in(input.files());
    // Emptied, or choosing the same file again after fixing it would not be noticed.
    input.set_value("");
    files
}
