use std::rc::Rc;

use roundlot::text::with_separators;
use roundlot_drills::Test;
use roundlot_web::browser;
use yew::prelude::*;

use crate::statement::{BrokenQuestion, Statement};
use crate::title::Title;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SheetKind {
    Worksheet,
    AnswerKey,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    pub kind: SheetKind,
    pub attempt: u32,
}

/// A test on paper, or its key.
#[component]
pub fn Sheet(&Props { ref test, kind, attempt }: &Props) -> Html {
    let test = test.on_attempt(attempt);
    let questions = match test.questions() {
        Ok(questions) => questions,
        Err(errors) => return html! { <BrokenQuestion {errors} /> },
    };
    let is_worksheet = kind == SheetKind::Worksheet;
    let other = |attempt: u32| {
        let href = format!("#/learn/{}/{}/{attempt}", if is_worksheet { "worksheet" } else { "key" }, test.code());
        html! { if test.varies() && attempt > 0 { <a class="button" {href}>{format!("For attempt {attempt}")}</a> } }
    };
    html! {
        <>
            <Title text={if is_worksheet { "Worksheet" } else { "Answer key" }} />
            <p class="quiet">
                {format!("{test}. ")}
                if let Some(percent) = test.pass_mark() { {format!("The pass mark is {percent}%. ")} }
                {format!("Test code: {}", test.printed_code())}
            </p>
            <p class="tools">
                <button type="button" class="primary" onclick={|_| browser::print()}>{"Print"}</button>
                {other(attempt - 1)}
                {other(attempt.saturating_add(1))}
            </p>
            <div class="card">
                if is_worksheet {
                    <p class="blanks">{"Name: ______________________________    Date: ______________"}</p>
                }
                <ol class="sheet">
                    for question in questions.into_iter().map(Rc::new) {
                        <li>
                            if is_worksheet {
                                <Statement question={&question} />
                                <p class="blanks">{question.blanks()}</p>
                            } else {
                                <p class="ask">{with_separators(&question.right.to_string())}</p>
                                <p>{with_separators(&question.reasons().join(" "))}</p>
                                for trap in question.trap_lines() { <p class="quiet">{with_separators(&trap)}</p> }
                            }
                        </li>
                    }
                </ol>
            </div>
        </>
    }
}
