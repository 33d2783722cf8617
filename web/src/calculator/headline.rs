use std::rc::Rc;

use roundlot::internal::{self, ExDateStep};
use roundlot::text::{counted, with_separators};
use roundlot::{Answer, Input, NoteKind, Request, Rulebook, Version, reference};
use yew::prelude::*;

use super::at_a_broker;
use crate::calculation::Calculation;
use crate::form::Edit;
use crate::kinds::ex_date::days;
use crate::kinds::peg;

use crate::kinds::ex_date::held_at::{broker_offer, ended_rule};
use crate::view::{ShownCheck, ShownNote, VerdictLine, VersionLine};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub calculation: Rc<Calculation>,
    /// Whether the inputs have changed since.
    pub is_earlier: bool,
    pub on_switch: Option<Callback<Rulebook>>,
    pub on_edit: Option<Callback<Edit>>,
}

/// The answer in one line, which screen readers announce as it changes.
#[component]
pub fn Headline(Props { calculation, is_earlier, on_switch, on_edit }: &Props) -> Html {
    let answer = calculation.answer();
    let mistakes = calculation.errors().iter().filter(|error| !calculation.is_prompt(error)).count();
    let line = match answer {
        Some(answer) => summary(answer),
        None => html! { {why_no_answer(calculation, mistakes)} },
    };
    let at_broker = at_a_broker::finding(calculation);
    let version = answer.and_then(|answer| reference::version(answer.version()));
    let has_ended = matches!(answer, Some(Answer::ExDate(_))) && version.is_some_and(Version::has_ended);
    let has_lapsed = matches!(answer, Some(Answer::QuoteCheck(answer)) if !answer.lapses.is_empty());
    let mut badged_notes = calculation.notes();
    let is_crossed = badged_notes.iter().any(|note| note.id == "crossed_quote");
    // The line over the answer says so already.
    badged_notes.retain(|note| !(has_ended && note.kind == NoteKind::Superseded));
    html! {
        <div class={classes!("headline", (mistakes > 0).then_some("invalid"), has_lapsed.then_some("lapsed"))}>
            <div aria-live="polite">
                {version.map(ended_rule)}
                if *is_earlier { <p class="ended">{"Previous answer. Finish or fix the date to update it."}</p> }
            </div>
            <p class="summary" role="status">
                {line}
                if let Some((_, offer)) = &calculation.offer { {" "}<span class="second-side">{summary(offer)}</span> }
            </p>
            // Always there, since a live region that arrives with its text is not announced.
            <div aria-live="polite" aria-atomic="true">
                for text in calculation.answered().filter_map(|(request, answer)| second_line(request, answer)) {
                    <p class="resting">{text}</p>
                }
                if let Some(Answer::QuoteCheck(answer)) = answer {
                    for side in answer.bid.iter().chain(&answer.offer) {
                        <p class="resting">
                            if side.lapses_at.is_some() { <span class="badge warning">{"Narrows at 9:45"}</span>{" "} }
                            {with_separators(&side.text)}
                        </p>
                    }
                }
                if is_crossed {
                    <p class="verdict-line">
                        <span class="badge warning">{"Crossed quote"}</span>{" A bid is above its offer."}
                    </p>
                }
                if let Some(finding) = at_broker { {broker_offer(&finding, on_switch.as_ref())} }
                {peg::todays_answer(calculation, on_edit.as_ref())}
                if let Some(check) = answer.and_then(Answer::check) { <VerdictLine check={ShownCheck::of(check)} /> }
                if let Some(on_edit) = on_edit { {separate_days_offer(calculation, on_edit)} }
                if let Some(duty) = answer.and_then(duty_to_notify).map(with_separators) {
                    <p class="verdict-line"><span class="badge warning">{"Pre-split price"}</span>{" "}{duty}</p>
                }
            </div>
            <p class="about">
                if let Some(answer) = answer {
                    <VersionLine version={answer.version().to_owned()} notes={ShownNote::all(&badged_notes)} />
                }
            </p>
        </div>
    }
}

/// What comes after the arrow is the answer proper, and stands out.
fn summary(answer: &Answer) -> Html {
    let internal::Headline { before, after } = answer.headline();
    html! {
        <>
            if let Some(before) = before { <span class="before">{with_separators(before) + " → "}</span> }
            <b>{with_separators(after)}</b>
        </>
    }
}

/// Who gets a distribution, or where a peg that was already on the book stood at the first quote.
fn second_line(request: &Request, answer: &Answer) -> Option<String> {
    match (request.input(), answer) {
        (Input::Peg(peg), Answer::Peg(answer)) => {
            Some(format!("The {} at {}", peg.order().side(), with_separators(&answer.resting.as_ref()?.text)))
        }
        (_, Answer::FindExDate(answer)) => Some(answer.text.clone()),
        _ => None,
    }
}

fn separate_days_offer(calculation: &Calculation, on_edit: &Callback<Edit>) -> Html {
    let mut causes = calculation.answer().and_then(Answer::check).into_iter().flat_map(|check| &check.causes);
    if !causes.any(|cause| cause.id == internal::SEPARATE_EX_DATES.id) {
        return Html::default();
    }
    let edit = days::one_a_day(&calculation.draft);
    html! {
        <p class="verdict-line">
            <button type="button" class="primary" onclick={on_edit.reform(move |_| edit.clone())}>
                {"Try separate ex-dates"}
            </button>
        </p>
    }
}

fn why_no_answer(calculation: &Calculation, mistakes: usize) -> String {
    if mistakes > 0 {
        format!("No answer: {} to fix", counted(mistakes as u64, "input"))
    } else if at_a_broker::is_stop_on_exchange(calculation) {
        "A stop order is held at a broker".into()
    } else {
        calculation.errors().first().map(|prompt| prompt.message.clone()).unwrap_or_default()
    }
}

fn duty_to_notify(answer: &Answer) -> Option<&str> {
    let Answer::ExDate(answer) = answer else { return None };
    let step = answer.steps.iter().find(|step| step.is(ExDateStep::NotifyCustomer)).map(|step| step.text.as_str());
    let as_dividend = "This stock dividend works like a split, and the order was not adjusted for it.";
    answer.is_at_pre_split_price().then(|| step.unwrap_or(as_dividend))
}
