use std::rc::Rc;

use roundlot::{Date, Keyword};
use roundlot_drills::{Mark, Response, Test, Topic};
use yew::prelude::*;

use crate::card::Card;
use crate::record::TrainingRecord;
use crate::start_form::StartForm;
use crate::statement::BrokenQuestion;
use crate::store::{Action, StoreHandle};
use crate::title::Title;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    pub store: StoreHandle,
}

/// Taking a test: a name, the questions in turn, and then the record.
#[component]
pub fn TakeTest(Props { test, store }: &Props) -> Html {
    // The question whose feedback is still on show, though its answer is already saved.
    let reviewing = use_state(|| None);
    let dispatch = store.dispatcher().to_callback();
    let Some(sitting) = store.progress.sitting(test) else {
        let on_start = dispatch.reform({
            let test = test.clone();
            move |name| start(test.clone(), name)
        });
        return html! { <StartForm test={test.clone()} {on_start} /> };
    };
    let index = reviewing.unwrap_or(sitting.responses.len());
    if index >= test.count() {
        return html! { <TrainingRecord test={test.clone()} sitting={sitting.clone()} /> };
    }
    let question = match test.question(index) {
        Ok(question) => Rc::new(question),
        Err(errors) => return html! { <BrokenQuestion {errors} /> },
    };
    let topic = question.topic;
    let on_marked = dispatch.reform({
        let test = test.clone();
        let reviewing = reviewing.setter();
        move |(response, mark)| {
            reviewing.set(Some(index));
            save_answer(test.clone(), index, topic, response, mark)
        }
    });
    html! {
        <>
            <p class="quiet">{topic.label()}</p>
            <Title text={format!("Question {} of {}", index + 1, test.count())} />
            <Card key={index} {question} {on_marked}>
                <p class="tools next">
                    <button type="button" class="primary" onclick={move |_| reviewing.set(None)}>
                        {if index + 1 < test.count() { "Next question" } else { "See your record" }}
                    </button>
                </p>
            </Card>
        </>
    }
}

fn start(test: Test, name: String) -> Action {
    Action::update(move |progress| progress.sitting_mut(&test).name = name)
}

fn save_answer(test: Test, index: usize, topic: Topic, response: Response, mark: Mark) -> Action {
    Action::update(move |progress| {
        let sitting = progress.sitting_mut(&test);
        // Another tab may have answered it first, and the first answer stands.
        if sitting.responses.len() == index {
            sitting.responses.push(response);
            sitting.date = today();
            progress.count(topic, mark.is_right);
        }
    })
}

fn today() -> String {
    let now = js_sys::Date::new_0();
    Date::new(now.get_full_year(), now.get_month() + 1, now.get_date()).map(|date| date.to_string()).unwrap_or_default()
}
