//! A trainer's own questions, each made from a calculator's link.

use std::rc::Rc;

use roundlot::Request;
use roundlot::text::with_separators;
use roundlot_drills::{MOST_OWN_QUESTIONS, own_question};
use roundlot_web::{kinds, link};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::statement::Statement;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub requests: Vec<Request>,
    pub on_change: Callback<Vec<Request>>,
}

#[component]
pub fn OwnQuestions(Props { requests, on_change }: &Props) -> Html {
    let input = use_node_ref();
    let problem = use_state(|| None);
    let onsubmit = {
        let input = input.clone();
        let problem = problem.setter();
        let requests = requests.clone();
        let on_change = on_change.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            let Some(input) = input.cast::<HtmlInputElement>() else { return };
            let longer = with_link(&requests, &input.value());
            problem.set(longer.clone().err());
            if let Ok(longer) = longer {
                input.set_value("");
                on_change.emit(longer);
            }
        }
    };
    let remove = on_change.reform({
        let input = input.clone();
        let requests = requests.clone();
        move |place| {
            // The button that has the focus is about to go.
            let _ = input.cast::<HtmlInputElement>().map(|input| input.focus());
            let mut shorter = requests.clone();
            shorter.remove(place);
            shorter
        }
    });
    html! {
        <div class="card own">
            <p class="quiet">
                {"Work out a case in any calculator, copy its link and paste it here. These questions come last."}
            </p>
            <form class="fields" {onsubmit}>
                <div class="field">
                    <label for="own-link">{"Calculator link"}</label>
                    <input
                        id="own-link" ref={input} autocomplete="off" aria-describedby="own-problem"
                        aria-invalid={problem.is_some().to_string()}
                    />
                </div>
                <button>{"Add question"}</button>
            </form>
            <p class="problem" id="own-problem" aria-live="polite">{problem.as_deref().unwrap_or_default()}</p>
            if !requests.is_empty() {
                <ol class="sheet">
                    for (place, request) in requests.iter().enumerate() { {preview(place, request, &remove)} }
                </ol>
            }
        </div>
    }
}

fn preview(place: usize, request: &Request, remove: &Callback<usize>) -> Html {
    let Ok(question) = own_question(request).map(Rc::new) else { return html! {} };
    html! {
        <li>
            <Statement question={&question} />
            <p class="quiet">{with_separators(&format!("Answer: {}", question.right))}</p>
            <button type="button" class="link" onclick={remove.reform(move |_| place)}>
                {"Remove"}<span class="unseen">{format!(" question {}", place + 1)}</span>
            </button>
        </li>
    }
}

/// The list with the link's question at its end, or why it cannot go in.
fn with_link(requests: &[Request], address: &str) -> Result<Vec<Request>, String> {
    if requests.len() >= MOST_OWN_QUESTIONS {
        return Err(format!("A test has at most {MOST_OWN_QUESTIONS} questions of your own."));
    }
    let question = own_question(&request_at(address)?).map_err(|error| error.message)?;
    if requests.contains(&question.request) {
        return Err("That question is already in the test.".into());
    }
    Ok([requests, &[question.request]].concat())
}

fn request_at(address: &str) -> Result<Request, String> {
    let fragment = address.find("#/").map_or("", |start| address[start..].trim());
    let parts: Vec<_> = fragment.splitn(3, '/').collect();
    if !matches!(parts[..], [_, page, data] if kinds::kind_at(page).is_some() && !data.is_empty()) {
        return Err("That is not a link to a calculation. Use Copy link, under a calculator's answer.".into());
    }
    let draft = link::decode(fragment).map_err(|error| error.to_string())?;
    if draft.text("side") == "both" {
        return Err(
            "That peg has both sides, and a question asks about one. Choose Bid or Offer, and copy again.".into()
        );
    }
    draft.request().map_err(|errors| format!("The calculator cannot answer that link: {errors}"))
}
