//! Taking a test, with its attempts kept in this browser.

use gloo::utils::window;
use roundlot_drills::{Feedback, Progress, Record, Test};
use yew::prelude::*;

use crate::attempts::{Attempts, attempt_address};
use crate::record::TrainingRecord;
use crate::runner::{Answered, Runner};
use crate::start_form::StartForm;
use crate::store::{Action, StoreHandle};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    /// The attempt in the address, counted from 1 among everybody's.
    pub number: Option<usize>,
    pub store: StoreHandle,
}

/// The test's own address asks who is there, so that nobody carries on with another's attempt by accident.
#[component]
pub fn TakeTest(Props { test, number, store }: &Props) -> Html {
    let dispatch = store.dispatcher().to_callback();
    let place = number.and_then(|number| number.checked_sub(1));
    let Some((place, sitting)) = place.and_then(|place| Some((place, store.progress.attempts(test).get(place)?)))
    else {
        let on_start = dispatch.reform({
            let test = test.clone();
            move |name| begin(test.clone(), name)
        });
        return html! {
            <>
                <StartForm test={test.clone()} {on_start} />
                <Attempts test={test.clone()} {store} />
            </>
        };
    };
    let on_answer = dispatch.reform({
        let test = test.clone();
        move |answered| {
            let test = test.clone();
            Action::update(move |progress| save(progress, &test, place, answered))
        }
    });
    let attempt = store.progress.attempt_number(test, place);
    html! {
        <Runner test={test.on_attempt(attempt)} sitting={sitting.clone()} {on_answer}>
            <TrainingRecord test={test.clone()} sitting={sitting.clone()} {attempt}>
                <a class="button" href={format!("#/learn/test/{}", test.code())}>{"Retake, or next person"}</a>
            </TrainingRecord>
        </Runner>
    }
}

fn begin(test: Test, name: String) -> Action {
    Action::update(move |progress| {
        let place = progress.begin(&test, &name);
        let _ = window().location().set_hash(&attempt_address(&test, place));
    })
}

fn save(progress: &mut Progress, test: &Test, place: usize, answered: Answered) {
    let index = answered.index;
    let own = test.on_attempt(progress.attempt_number(test, place));
    let Some(sitting) = progress.attempt_mut(test, place) else { return };
    if !answered.add_to(sitting) {
        return;
    }
    // The front page shows these counts, so they wait for as long as the marks do.
    let first_uncounted = match test.feedback() {
        Feedback::AfterEach => index,
        Feedback::AtTheEnd if index + 1 == test.count() => 0,
        Feedback::AtTheEnd => return,
    };
    let answers = Record::new(&own, sitting).map(|record| record.answers).unwrap_or_default();
    for (question, mark) in answers.into_iter().skip(first_uncounted) {
        progress.count(question.topic, mark.is_some_and(|mark| mark.is_right));
    }
}
