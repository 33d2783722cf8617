use roundlot_drills::{Feedback, Test};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::title::Title;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    /// Gets the learner's name.
    pub on_start: Callback<String>,
    /// Whether answers outlast the page.
    #[prop_or(true)]
    pub is_saved: bool,
}

/// The page before a test's first question.
#[component]
pub fn StartForm(Props { test, on_start, is_saved }: &Props) -> Html {
    let name = use_node_ref();
    let onsubmit = on_start.reform({
        let name = name.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            name.cast::<HtmlInputElement>().map(|input| input.value().trim().to_owned()).unwrap_or_default()
        }
    });
    html! {
        <>
            <Title text="A test" />
            <p class="teaching">{format!("{test}.")}</p>
            <form class="card" {onsubmit}>
                <p>
                    if let Some(percent) = test.pass_mark() { {format!("The pass mark is {percent}%. ")} }
                    if test.feedback() == Feedback::AtTheEnd { {"You see the answers only at the end. "} }
                    {"Your first answer to each question counts. "}
                    if test.varies() { {"A retake has new figures. "} }
                    if *is_saved { {"You can stop and come back. "} }
                    {"At the end there is a record to print or download."}
                </p>
                <div class="fields">
                    <div class="field">
                        <label for="name">{"Your name, for the record"}</label>
                        <input
                            id="name" ref={name} required=true pattern=".*\\S.*" maxlength="100" autocomplete="name"
                        />
                    </div>
                </div>
                <p class="tools"><button class="primary">{"Start"}</button></p>
            </form>
        </>
    }
}
