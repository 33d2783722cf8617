//! The pages that are meant to be printed: the worksheet, its key, and a learner's record.

use gloo::utils::window;
use roundlot_drills::{Question, Record, SELF_REPORTED, Sitting, Test};
use roundlot_web::save_text;
use roundlot_web::view::{all, button, el, figures};
use yew::prelude::*;

use crate::app::{broken, title};
use crate::card::statement;

fn print() -> Html {
    button("primary", "Print", Callback::from(|()| _ = window().print()))
}

fn sheet(heading: &'static str, test: &Test, top: Html, item: fn(&Question) -> Html) -> Html {
    let items =
        test.questions().map(|questions| questions.iter().map(|question| el("li", "", item(question))).collect());
    let about = el("p", "quiet", format!("{test}. Test code: {}", test.code()));
    all([
        title(heading),
        about,
        el("p", "tools", print()),
        el("div", "card", all([top, el("ol", "sheet", items.unwrap_or_else(broken))])),
    ])
}

pub fn worksheet(test: &Test) -> Html {
    let top = el("p", "blanks", "Name: ______________________________    Date: ______________");
    sheet("Worksheet", test, top, |question| all([statement(question), el("p", "blanks", question.blanks())]))
}

pub fn answer_key(test: &Test) -> Html {
    sheet("Answer key", test, Html::default(), |question| {
        let traps = question.trap_lines().into_iter().map(|trap| el("p", "quiet", trap));
        all([el("p", "ask", question.right.to_string()), el("p", "", question.reasons().join(" ")), traps.collect()])
    })
}

pub fn record(test: &Test, sitting: &Sitting) -> Html {
    let record = match Record::new(test, sitting) {
        Ok(record) => record,
        Err(errors) => return broken(errors),
    };
    let answers = record.answers.iter().map(|(question, mark)| {
        let class = if mark.as_ref().is_some_and(|mark| mark.is_right) { "ask" } else { "ask failed" };
        el("li", "", all([el("p", "", question.text()), el("p", class, Record::verdict(question, mark.as_ref()))]))
    });
    let text = record.to_string();
    let download = button("", "Download", Callback::from(move |()| save_text("roundlot-record.txt", &text)));
    let particulars =
        figures("parameters", record.particulars().into_iter().map(|(label, value)| (label, value.into())));
    all([
        title("Training record"),
        el("p", "teaching", SELF_REPORTED),
        el("p", "tools", all([print(), download])),
        el("div", "card", all([particulars, el("ol", "sheet", answers.collect::<Html>())])),
    ])
}
