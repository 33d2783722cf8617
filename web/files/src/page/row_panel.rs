use std::rc::Rc;

use roundlot::text::with_separators;
use roundlot::{Check, Note, Step, Version};
use roundlot_web::view::{CheckDetails, Notes, Steps};
use yew::prelude::*;

use crate::protocol::{RowExplanation, list_from_leaked_json};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub explanation: Rc<RowExplanation>,
    pub version: &'static Version,
    pub on_close: Callback<()>,
}

/// The steps and notes of the opened row.
#[component]
pub fn RowPanel(Props { explanation, version, on_close }: &Props) -> Html {
    let steps = use_memo(explanation.clone(), |explanation| list_from_leaked_json::<Step>(&explanation.steps));
    let notes = use_memo(explanation.clone(), |explanation| list_from_leaked_json::<Note>(&explanation.notes));
    let checks = use_memo(explanation.clone(), |explanation| list_from_leaked_json::<Check>(&explanation.check));
    let check = checks.first();
    let onkeydown = {
        let on_close = on_close.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                on_close.emit(());
            }
        }
    };
    html! {
        <section class="opened" aria-labelledby="opened" {onkeydown}>
            <div class="tools">
                <button type="button" onclick={on_close.reform(drop)}>{"Close"}</button>
                if let Some(link) = &explanation.link {
                    <a class="button" href={link.clone()}>{"Open in the calculator"}</a>
                }
            </div>
            <h2 id="opened" tabindex="-1">{with_separators(&explanation.heading)}</h2>
            <p>{with_separators(&explanation.text)}</p>
            if let Some(check) = check { <CheckDetails check={check.clone()} /> }
            if !steps.is_empty() { <Steps steps={steps.to_vec()} version={*version} check={check.cloned()} /> }
            if !notes.is_empty() { <Notes notes={notes.to_vec()} rule={version.rule} /> }
        </section>
    }
}
