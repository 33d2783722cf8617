//! A test's questions in turn. Whoever shows it keeps the answers: the browser's storage, or an LMS.

use std::rc::Rc;

use roundlot_drills::{Feedback, Mark, Response, Sitting, Test};
use roundlot_web::browser;
use yew::prelude::*;

use crate::answer_form::AnswerForm;
use crate::card::Card;
use crate::statement::{BrokenQuestion, Statement};
use crate::title::Title;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answered {
    /// The question's place in the test, from 0.
    pub index: usize,
    pub response: Response,
}

impl Answered {
    /// Whether it went in. A question's first answer stands, even if another tab gave it.
    pub fn add_to(self, sitting: &mut Sitting) -> bool {
        let is_next = sitting.responses.len() == self.index;
        if is_next {
            sitting.responses.push(self.response);
            sitting.date = today();
        }
        is_next
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    pub sitting: Sitting,
    /// The owner adds the answer to `sitting`.
    pub on_answer: Callback<Answered>,
    /// Shown once the test is finished.
    pub children: Html,
}

#[component]
pub fn Runner(Props { test, sitting, on_answer, children }: &Props) -> Html {
    // The question whose feedback is still on show, though its answer is already saved.
    let reviewing = use_state(|| None);
    let index = reviewing.unwrap_or(sitting.responses.len());
    if index >= test.count() {
        return children.clone();
    }
    let question = match test.question(index) {
        Ok(question) => Rc::new(question),
        Err(errors) => return html! { <BrokenQuestion {errors} /> },
    };
    let shows_marks = test.feedback() == Feedback::AfterEach;
    let on_marked = on_answer.reform({
        let reviewing = reviewing.setter();
        move |(response, _): (Response, Mark)| {
            reviewing.set(shows_marks.then_some(index));
            Answered { index, response }
        }
    });
    let is_last = index + 1 == test.count();
    html! {
        <>
            <p class="quiet learner">{&sitting.name}</p>
            <Title text={format!("Question {} of {}", index + 1, test.count())} />
            if shows_marks {
                <Card key={index} {question} {on_marked}>
                    <p class="tools next">
                        <button type="button" class="primary" onclick={move |_| reviewing.set(None)}>
                            {if is_last { "See your record" } else { "Next question" }}
                        </button>
                    </p>
                </Card>
            } else {
                <div key={index} class="card question">
                    <Statement question={&question} />
                    <AnswerForm
                        {question} {on_marked}
                        submit_label={if is_last { "Submit and finish" } else { "Submit and go on" }}
                    />
                </div>
            }
        </>
    }
}

fn today() -> String {
    browser::today().map(|date| date.to_string()).unwrap_or_default()
}
