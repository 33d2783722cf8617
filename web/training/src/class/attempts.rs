//! Who passed, and at which attempt.

use roundlot::text::counted;
use roundlot_drills::{Attempt, Class};
use roundlot_web::view::Table;
use yew::prelude::*;

/// A learner is known only by name, and has passed if any of their attempts did.
pub fn summary(class: &Class) -> String {
    let Some(test) = &class.test else {
        return if class.left_out.is_empty() { String::new() } else { "No record to grade".into() };
    };
    let by_learner = class.attempts.chunk_by(|one, next| one.name.to_lowercase() == next.name.to_lowercase());
    let learners = counted(by_learner.clone().count() as u64, "learner");
    let passed = by_learner.filter(|attempts| attempts.iter().any(|attempt| attempt.has_passed == Some(true))).count();
    match test.pass_mark() {
        Some(_) => format!("{passed} of {learners} passed"),
        None => format!("{learners}, {}", counted(class.attempts.len() as u64, "attempt")),
    }
}

pub fn section(class: &Class) -> Html {
    let headings = ["Learner", "Result", "Attempt", "Score"].map(AttrValue::Static).to_vec();
    html! {
        <section class="card">
            <h2>{"Attempts"}</h2>
            <Table class="attempts" name="Attempts" {headings} figures={vec![2, 3]}>
                {for class.attempts.iter().map(row)}
            </Table>
        </section>
    }
}

fn row(attempt: &Attempt) -> Html {
    let on_attempt = (attempt.has_passed == Some(true)).then(|| format!(" on attempt {}", attempt.number));
    let result = attempt.result.to_owned() + &on_attempt.unwrap_or_default();
    let tone = attempt.has_passed.map(|has_passed| if has_passed { "passed" } else { "warning" });
    html! {
        <tr>
            <th scope="row"><bdi>{name(attempt)}</bdi><small>{&attempt.date}</small></th>
            <td><span class={classes!("badge", tone)}>{result}</span></td>
            <td class="figure">{attempt.number}</td>
            <td class="figure">{format!("{}%", attempt.score.percent())}<small>{attempt.score.to_string()}</small></td>
        </tr>
    }
}

pub fn name(attempt: &Attempt) -> String {
    if attempt.name.trim().is_empty() { format!("No name ({})", attempt.file) } else { attempt.name.clone() }
}
