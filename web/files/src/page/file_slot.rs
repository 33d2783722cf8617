use roundlot_web::browser;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::schema::Slot;
use super::state::Change;
use super::transfer;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub index: usize,
    pub slot: &'static Slot,
    /// The files that it holds.
    pub names: Vec<String>,
    pub on_change: Callback<Change>,
    /// Another way to give what its files would.
    pub children: Html,
}

/// Where one kind of file comes in: dropped, picked or pasted.
#[component]
pub fn FileSlot(&Props { index, slot, ref names, ref on_change, ref children }: &Props) -> Html {
    let add = on_change.reform(move |files| Change::Add(index, files));
    let on_pick = add.reform(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = transfer::files_in(input.files());
        // Emptied, or choosing the same file again after mending it would not be noticed.
        input.set_value("");
        files
    });
    let remove = |name: String| on_change.reform(move |_| Change::Remove(name.clone()));
    let (sample_name, sample_text) = slot.sample;
    html! {
        <fieldset class="slot" ondrop={add.reform(|event: DragEvent| transfer::take(&event))}>
            <legend>
                {slot.title}
                if slot.is_optional { <span class="optional">{" (optional)"}</span> }
            </legend>
            <ul class="chosen">
                for name in names {
                    <li>
                        <b>{name}</b>
                        <button
                            type="button" class="icon" aria-label={format!("Remove {name}")}
                            onclick={remove(name.clone())}
                        >
                            {"×"}
                        </button>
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
