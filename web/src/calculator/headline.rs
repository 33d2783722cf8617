use std::rc::Rc;

use roundlot::text::counted;
use yew::prelude::*;

use super::Calculation;
use crate::view::VersionLine;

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
            <p class="about">
                if let Some(answer) = answer {
                    <VersionLine version={answer.version().to_owned()} notes={answer.notes().to_vec()} />
                }
            </p>
        </div>
    }
}
