use std::rc::Rc;

use roundlot::{Cause, Peg, PegAnswer, PegCheck, PegSide, Step, Version};
use yew::prelude::*;

use super::Chart;
use super::chart::Line;
use super::events::Events;
use crate::view::{Figures, ShownCheck, ShownStep, Steps};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Peg,
    pub answer: PegAnswer,
    pub version: &'static Version,
    /// The check whose steps are shown. If none has been chosen: where what was observed parts, or the last.
    pub selected: Option<usize>,
    pub on_select: Callback<usize>,
    /// Two sides share one chart, which stands above them.
    #[prop_or_default]
    pub is_one_of_two: bool,
}

/// Where the order stands, how it got there, and the steps of the chosen check.
#[component]
pub fn PegWorking(Props { input, answer, version, selected, on_select, is_one_of_two }: &Props) -> Html {
    let checks: Rc<[PegCheck]> = input.checks().into();
    let last = checks.len().saturating_sub(1);
    let steps_at = |index: usize| if index == last { answer.steps.clone() } else { checks[index].steps(input.order()) };
    let cause = answer.check.as_ref().and_then(|check| check.causes.first());
    let parting = cause.and_then(|cause| parting(cause, &checks, steps_at));
    let selected = selected.or(parting).unwrap_or(last).min(last);
    let Some(check) = checks.get(selected) else { return html! {} };
    let steps = steps_at(selected);
    let marks = answer.check.as_deref().filter(|_| parting == Some(selected)).map(ShownCheck::of);

    let Line { points, markers } = Line::of(&checks, input.order(), 0, Some(selected));
    html! {
        <>
            <Figures class="figures" figures={standing(input.order().side(), answer)} />
            if checks.len() > 1 {
                if !is_one_of_two { <Chart {points} {markers} {selected} {on_select} /> }
                <Events checks={&checks} {selected} {on_select} />
            }
            <h2>{format!("Steps at {}", check.time())}</h2>
            <Steps steps={ShownStep::all(&steps)} version={*version} check={marks} />
            if !answer.next_steps.is_empty() {
                <h2>{"When it would reprice"}</h2>
                <Steps steps={ShownStep::all(&answer.next_steps)} version={*version} />
            }
        </>
    }
}

/// The last check that has the cause's step. One that rests on the cause comes first, then one that moved the order.
fn parting(cause: &Cause, checks: &[PegCheck], steps_at: impl Fn(usize) -> Vec<Step>) -> Option<usize> {
    let ranked = checks.iter().enumerate().filter_map(|(index, check)| {
        let step = steps_at(index).into_iter().find(|step| Some(step.id) == cause.step)?;
        Some((step.note == Some(cause.id), check.change.is_some(), index))
    });
    ranked.max().map(|(.., index)| index)
}

fn standing(side: PegSide, answer: &PegAnswer) -> Vec<(String, String)> {
    let prices = [
        ("Order's price".into(), answer.price),
        (format!("Reprices if the best {side} falls to"), answer.reprice_at_or_below),
        (format!("Reprices if the best {side} rises to"), answer.reprice_at_or_above),
    ];
    prices.into_iter().filter_map(|(label, price)| Some((label, format!("${}", price?)))).collect()
}
