//! The mark: right, or which slip and where it parts from the rule.

use roundlot::internal::{Word, reference};
use roundlot_drills::{Mark, Question};
use roundlot_web::view::{Home, all, el, notes, set, steps};
use yew::prelude::*;

pub fn feedback(question: &Question, mark: &Mark, next: Html) -> Html {
    let Some(version) = reference::version(question.answer.version()) else { return Html::default() };
    let comparison = el(
        "p",
        "",
        if mark.is_right {
            mark.given.to_string()
        } else {
            format!("You answered {}. The rule gives {}.", mark.given, question.right)
        },
    );
    let (heading, advice) = match &mark.slips[..] {
        _ if mark.is_right => ("Right".into(), String::new()),
        [] => ("Not right".into(), "No slip that Roundlot knows gives that answer.".into()),
        [slip, others @ ..] => {
            let others: String =
                others.iter().map(|other| format!(" “{}” would give the same answer.", other.label())).collect();
            (
                format!("Not right. Likely slip: {}", slip.label().to_ascii_lowercase()),
                format!("{}{others}", slip.advice()),
            )
        }
    };
    let mut verdict = el(
        "div",
        if mark.is_right { "verdict right" } else { "verdict" },
        all([el("h2", "", heading), comparison, el("p", "", advice)]),
    );
    set(&mut verdict, [("id", Some("verdict".into())), ("tabindex", Some("-1".into()))]);

    let parting = mark.parting.clone().map(|step| {
        el(
            "div",
            "parting",
            all([el("h2", "", "Where your answer parts from the rule"), steps(&[step], version, &Home::Here)]),
        )
    });
    let working = all([
        el("summary", "", "All the steps"),
        steps(&question.steps(), version, &Home::Here),
        notes(question.answer.notes(), version.rule, &Home::Here, Html::default()),
    ]);
    let mut working = el("details", "", working);
    set(&mut working, [("data-open", (!mark.is_right && parting.is_none()).then(String::new))]);
    all([verdict, parting.unwrap_or_default(), next, working])
}
