use roundlot::text::with_separators;
use roundlot::{Answer, Basis, ClosingPriceAnswer, Input, Keyword};
use yew::prelude::*;

use super::average::average;
use crate::kinds::Working;
use crate::view::{ShownCheck, ShownStep, Steps};

/// The five ways to a price, the average in full if it was reached, and the steps.
pub fn working(&Working { input, answer, version, .. }: &Working) -> Option<Html> {
    let (Input::ClosingPrice(input), Answer::ClosingPrice(answer)) = (input, answer) else { return None };
    let check = answer.check.as_deref().map(ShownCheck::of);
    Some(html! {
        <>
            <ol class="ladder" aria-label="The five ways to a closing price, in order">
                for &basis in Basis::ALL { {rung(basis, answer)} }
            </ol>
            if answer.basis == Basis::Vwap { {average(input, answer)} }
            <h2>{"Steps"}</h2>
            <Steps steps={ShownStep::all(&answer.steps)} {version} {check} />
        </>
    })
}

fn rung(basis: Basis, answer: &ClosingPriceAnswer) -> Html {
    let is_used = basis == answer.basis;
    let step = answer.steps.iter().find(|step| step.is(basis));
    let finding = match (step, answer.price) {
        (Some(_), Some(price)) if is_used => format!("Sets the price: ${price}"),
        (Some(step), _) => step.text.clone(),
        (None, _) => "Not needed".into(),
    };
    html! {
        <li aria-current={is_used.then_some("step")} class={step.is_none().then_some("quiet")}>
            <b>{basis.label()}</b>{" "}<span>{with_separators(&finding)}</span>
        </li>
    }
}
