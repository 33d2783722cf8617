//! The working cut down to suit a paragraph of prose.

use std::rc::Rc;

use roundlot::text::with_separators;
use roundlot::{Answer, ExDateDay, PegAnswer, Step, reference};
use yew::prelude::*;

use super::folded_details::Credit;
use crate::calculation::Calculation;
use crate::view::{Causes, Notes, ShownCheck, ShownNote, ShownStep, Steps};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub calculation: Rc<Calculation>,
}

/// The steps and notes. On a screen, its styles leave out the routine steps and all but the notes' titles.
#[component]
pub fn CompactDetails(Props { calculation }: &Props) -> Html {
    let Some(answer) = calculation.answer() else { return html! {} };
    let Some(version) = reference::version(answer.version()) else { return html! {} };
    let notes = calculation.notes();
    html! {
        <div class="details">
            if let Some(check) = answer.check() { <Causes check={ShownCheck::of(check)} /> }
            for Passage { heading, steps } in passages(calculation) {
                if let Some(heading) = heading { <p class="passage">{with_separators(&heading)}</p> }
                <Steps steps={ShownStep::all(steps)} {version} check={answer.check().map(ShownCheck::of)} />
            }
            if !notes.is_empty() { <Notes notes={ShownNote::all(&notes)} rule={version.rule} /> }
            <Credit fragment={calculation.fragment()} />
        </div>
    }
}

pub struct Passage<'a> {
    pub heading: Option<String>,
    pub steps: &'a [Step],
}

/// The runs of steps that lead to the answer.
pub fn passages(calculation: &Calculation) -> Vec<Passage<'_>> {
    let mut passages = Vec::new();
    for (_, answer) in calculation.answered() {
        match answer {
            Answer::Peg(answer) => passages.push(last_move(answer)),
            Answer::ClosingCross(answer) => passages.extend(answer.crosses.iter().map(|cross| Passage {
                heading: (answer.crosses.len() > 1).then(|| cross.symbol.to_string()),
                steps: &cross.steps,
            })),
            Answer::ExDate(answer) if !answer.days.is_empty() => {
                let of_day = |(day, steps): (&ExDateDay, _)| Passage { heading: Some(day.summary.clone()), steps };
                passages.extend(answer.steps_by_day().map(of_day));
            }
            _ => passages.push(Passage { heading: None, steps: answer.steps() }),
        }
    }
    passages
}

/// What last happened to a peg, or why it holds if nothing has.
fn last_move(answer: &PegAnswer) -> Passage<'_> {
    match answer.events.last() {
        Some(event) => Passage { heading: Some(event.to_string()), steps: &event.steps },
        None => Passage { heading: None, steps: &answer.steps },
    }
}
