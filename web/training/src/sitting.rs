//! Taking a test: a name, the questions in turn, and then the record.

use std::rc::Rc;

use js_sys::Date as Now;
use roundlot::internal::{Date, Word};
use roundlot_drills::{Mark, Response, Test};
use roundlot_web::view::{all, button, el};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{arrive, broken, title};
use crate::card::Card;
use crate::paper;
use crate::store::{self, Handle};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    pub store: Handle,
}

#[component]
pub fn Sit(Props { test, store }: &Props) -> Html {
    let sitting = store.progress.sitting(test);
    // The question whose feedback is still on show, though its answer is already saved.
    let (lingering, name) = (use_state(|| None), use_node_ref());
    let index = lingering.unwrap_or(sitting.map_or(0, |sitting| sitting.responses.len()));
    use_effect_with((index, sitting.is_some()), |_| arrive());
    let Some(sitting) = sitting else { return welcome(test, store, name) };
    if index >= test.count() {
        return paper::record(test, sitting);
    }
    let question = match test.question(index) {
        Ok(question) => Rc::new(question),
        Err(errors) => return broken(errors),
    };
    let (topic, test_of, store, linger) = (question.topic, test.clone(), store.clone(), lingering.setter());
    let on_marked = move |(response, mark): (Response, Mark)| {
        let test = test_of.clone();
        linger.set(Some(index));
        store::update(&store, move |progress| {
            let sitting = progress.sitting_mut(&test);
            // Another tab may have answered it first, and the first answer stands.
            if sitting.responses.len() == index {
                sitting.responses.push(response);
                sitting.date = today();
                progress.count(topic, mark.is_right);
            }
        });
    };
    let next = button(
        "primary",
        if index + 1 < test.count() { "Next question" } else { "See your record" },
        Callback::from(move |()| lingering.set(None)),
    );
    all([
        el("p", "quiet", topic.label()),
        title(format!("Question {} of {}", index + 1, test.count())),
        html! { <Card key={index} {question} {on_marked}>{el("p", "tools next", next)}</Card> },
    ])
}

fn welcome(test: &Test, store: &Handle, name: NodeRef) -> Html {
    let (about, test, store, input) = (format!("{test}."), test.clone(), store.clone(), name.clone());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        let (test, name) =
            (test.clone(), input.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default());
        store::update(&store, move |progress| progress.sitting_mut(&test).name = name.trim().into());
    };
    let form = html! {
        <form class="card" {onsubmit}>
            <p>{"Your first answer to each question counts. You can stop and come back, and at the end there is a record to print or download."}</p>
            <div class="fields"><div class="field"><label for="name">{"Your name, for the record"}</label><input id="name" ref={name} required=true pattern=".*\\S.*" maxlength="100" autocomplete="name" /></div></div>
            <p class="tools"><button class="primary">{"Start"}</button></p>
        </form>
    };
    all([title("A test"), el("p", "teaching", about), form])
}

fn today() -> String {
    let now = Now::new_0();
    Date::new(now.get_full_year(), now.get_month() + 1, now.get_date()).map(|date| date.to_string()).unwrap_or_default()
}
