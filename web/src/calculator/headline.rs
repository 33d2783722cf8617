use std::rc::Rc;

use roundlot::Answer;
use roundlot::text::counted;
use yew::prelude::*;

use crate::calculation::Calculation;
use crate::view::{VerdictLine, VersionLine};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub calculation: Rc<Calculation>,
}

/// The answer in one line, which screen readers announce as it changes.
#[component]
pub fn Headline(Props { calculation }: &Props) -> Html {
    let answer = calculation.answer();
    let line = match answer {
        // What comes after the arrow is the answer proper, and stands out.
        Some(answer) => match answer.summary().split_once(" → ") {
            Some((before, after)) => html! {
                <><span class="before">{format!("{before} → ")}</span><b>{after}</b></>
            },
            None => html! { <b>{answer.summary()}</b> },
        },
        None => html! { {format!("No answer: {} to fix", counted(calculation.errors().len() as u64, "input"))} },
    };
    html! {
        <div class={classes!("headline", answer.is_none().then_some("invalid"))}>
            <p class="summary" role="status">{line}</p>
            // Always there, since a live region that arrives with its text is not announced.
            <div aria-live="polite" aria-atomic="true">
                if let Some(check) = answer.and_then(Answer::check) { <VerdictLine check={check.clone()} /> }
                if let Some(duty) = answer.and_then(duty_to_notify) {
                    <p class="verdict-line"><span class="badge warning">{"Pre-split price"}</span>{" "}{duty}</p>
                }
            </div>
            <p class="about">
                if let Some(answer) = answer {
                    <VersionLine version={answer.version().to_owned()} notes={answer.notes().to_vec()} />
                }
            </p>
        </div>
    }
}

fn duty_to_notify(answer: &Answer) -> Option<&str> {
    let Answer::ExDate(answer) = answer else { return None };
    let step = answer.steps.iter().find(|step| answer.notify_customer && step.id == "notify_customer")?;
    Some(&step.text)
}
