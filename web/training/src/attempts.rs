use roundlot_drills::{Record, Sitting, Test};
use yew::prelude::*;

use crate::store::StoreHandle;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    pub store: StoreHandle,
}

/// Everybody's attempts at a test in this browser, newest first.
#[component]
pub fn Attempts(Props { test, store }: &Props) -> Html {
    let attempts = store.progress.attempts(test);
    if attempts.is_empty() {
        return html! {};
    }
    let row = |(place, sitting): (usize, &Sitting)| {
        let attempt = store.progress.attempt_number(test, place);
        let whose = format!("{}, attempt {attempt}", sitting.name);
        html! {
            <li>
                <div>{&whose}<small>{how_it_went(&test.on_attempt(attempt), sitting)}</small></div>
                <a class="button" href={attempt_address(test, place)}>
                    {if sitting.responses.len() < test.count() { "Resume" } else { "Record" }}
                    <span class="unseen">{format!(": {whose}")}</span>
                </a>
            </li>
        }
    };
    html! {
        <>
            <h2>{"Attempts in this browser"}</h2>
            <ul class="card path attempts">{for attempts.iter().enumerate().rev().map(row)}</ul>
        </>
    }
}

pub fn attempt_address(test: &Test, place: usize) -> String {
    format!("#/learn/test/{}/{}", test.code(), place + 1)
}

/// An unfinished attempt shows no score, which could give a mark away.
fn how_it_went(test: &Test, sitting: &Sitting) -> String {
    match Record::new(test, sitting) {
        Ok(record) if record.is_finished() => {
            format!("{} · {} right · {}", record.result(), record.score(None), sitting.date)
        }
        _ => format!("Unfinished · {} of {} answered", sitting.responses.len(), test.count()),
    }
}
