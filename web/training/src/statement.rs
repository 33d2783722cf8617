use std::rc::Rc;

use roundlot::Errors;
use roundlot::text::with_separators;
use roundlot_drills::Question;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub question: Rc<Question>,
}

/// A question's rule, facts and assumptions, and what it asks.
#[component]
pub fn Statement(Props { question }: &Props) -> Html {
    html! {
        <>
            <p class="quiet rule">{&question.rule}</p>
            <ul class="facts">
                for fact in &question.facts { <li>{with_separators(fact)}</li> }
            </ul>
            for (_, text) in &question.assumptions { <p class="quiet">{with_separators(text)}</p> }
            <p class="ask">{question.ask}</p>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct BrokenProps {
    pub errors: Errors,
}

/// Every question is tested to be valid, so this is only in place of a panic.
#[component]
pub fn BrokenQuestion(BrokenProps { errors }: &BrokenProps) -> Html {
    html! { <p class="alert" role="alert">{format!("This question could not be made: {errors}")}</p> }
}
