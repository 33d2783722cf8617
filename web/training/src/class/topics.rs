//! Scores by topic: the class's totals, and then each attempt's.

use roundlot::Keyword;
use roundlot_drills::{Attempt, Class, Score};
use roundlot_web::view::Table;
use yew::prelude::*;

use super::attempts;

pub fn section(class: &Class) -> Html {
    let labels = class.topics.iter().map(|topic| topic.label());
    let headings: Vec<_> = ["Learner"].into_iter().chain(labels).map(AttrValue::Static).collect();
    let figures: Vec<_> = (1..headings.len()).collect();
    let totals = (0..class.topics.len()).map(|place| total(class, place));
    html! {
        <section class="card">
            <h2>{"Scores by topic"}</h2>
            <p class="quiet">{"The totals count every attempt. A question left unanswered earns nothing."}</p>
            <Table class="by-topic" name="Scores by topic" {headings} {figures}>
                <tr class="total">
                    <th scope="row">{"Whole class"}</th>
                    for score in totals {
                        <td class="figure">{format!("{}%", score.percent())}<small>{score.to_string()}</small></td>
                    }
                </tr>
                {for class.attempts.iter().map(row)}
            </Table>
        </section>
    }
}

fn total(class: &Class, place: usize) -> Score {
    let scores = class.attempts.iter().filter_map(|attempt| attempt.by_topic.get(place));
    Score { right: scores.clone().map(|score| score.right).sum(), asked: scores.map(|score| score.asked).sum() }
}

fn row(attempt: &Attempt) -> Html {
    html! {
        <tr>
            <th scope="row">
                <bdi>{attempts::name(attempt)}</bdi>
                <small>{format!("Attempt {}", attempt.number)}</small>
            </th>
            for score in &attempt.by_topic { <td class="figure">{score.to_string()}</td> }
        </tr>
    }
}
