use std::rc::Rc;

use roundlot::text::{uncapitalized, with_separators};
use roundlot::{Answer, Keyword, reference};
use roundlot_drills::{Mark, Question};
use roundlot_web::view::{CheckDetails, Disclosure, History, Notes, ShownCheck, ShownDay, ShownNote, ShownStep, Steps};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub question: Rc<Question>,
    pub mark: Rc<Mark>,
    /// What comes next.
    pub children: Html,
}

/// The mark: right, or which slip and where it parts from the rule.
#[component]
pub fn Feedback(Props { question, mark, children }: &Props) -> Html {
    let Some(version) = reference::version(question.answer.version()) else { return html! {} };
    let days = if let Answer::ExDate(answer) = &question.answer { ShownDay::all(answer) } else { Vec::new() };
    let comparison = if mark.is_right {
        mark.given.to_string()
    } else if question.answer.check().is_some() || matches!(question.answer, Answer::QuoteCheck(_)) {
        format!("You answered “{}”. The answer is “{}”.", mark.given, question.right)
    } else {
        format!("You answered {}. The rule gives {}.", mark.given, question.right)
    };
    html! {
        <>
            <div class={classes!("verdict", mark.is_right.then_some("right"))} id="verdict" tabindex="-1">
                <h2>{heading(mark)}</h2>
                <p>{with_separators(&comparison)}</p>
                if let Some(check) = question.answer.check() {
                    <CheckDetails check={ShownCheck::of(check)} />
                } else {
                    <p>{advice(mark)}</p>
                }
            </div>
            {children.clone()}
            if let Some(step) = &mark.parting {
                <div class="parting">
                    <h2>{"Where your answer differs from the rule"}</h2>
                    <Steps steps={ShownStep::all(std::slice::from_ref(step))} {version} />
                </div>
            }
            <Disclosure open={!mark.is_right && mark.parting.is_none()}>
                <summary>{"All the steps"}</summary>
                <History {days} steps={ShownStep::all(&question.steps())} {version} />
                <Notes notes={ShownNote::all(question.answer.notes())} rule={version.rule} />
            </Disclosure>
        </>
    }
}

fn heading(mark: &Mark) -> String {
    match mark.slips.first() {
        _ if mark.is_right => "Right".into(),
        None => "Not right".into(),
        Some(slip) => format!("Not right. Likely error: {}", uncapitalized(slip.label())),
    }
}

fn advice(mark: &Mark) -> String {
    match &mark.slips[..] {
        _ if mark.is_right => String::new(),
        [] => "We could not match this to a common error.".into(),
        [slip, others @ ..] => {
            let others = others.iter().map(|other| format!(" “{}” would give the same answer.", other.label()));
            format!("{}{}", slip.advice(), others.collect::<String>())
        }
    }
}
