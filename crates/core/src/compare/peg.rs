use super::{Comparison, Variant, cells, or_dash};
use crate::answer::Answer;
use crate::explain::{Detail, Step, VersionChoice};
use crate::peg::{Peg, PegAction, PegAnswer, PegOrder, Trigger, VERSIONS};
use crate::value::Keyword;

pub fn compare(input: &Peg) -> Comparison {
    let asked = input.answer(Detail::Explained);
    let asked_trigger = input.order.trigger.unwrap_or(Trigger::Examples);
    let mut variants = Vec::new();
    for row in &VERSIONS {
        for &trigger in Trigger::ALL {
            let order = PegOrder { choice: VersionChoice::named(row), trigger: Some(trigger), ..input.order };
            let other = Peg { order, market: input.market.clone(), observed: None };
            let answer = other.answer(Detail::Explained);
            let cells = cells(figures(&answer), &figures(&asked));
            let next = answer
                .next_steps
                .iter()
                .find(|step| step.id == "next_too_close" && cells.iter().any(|cell| cell.differs));
            variants.push(Variant {
                version: &row.version,
                reading: Some(trigger.label()),
                is_asked: row.version.id == asked.version && trigger == asked_trigger,
                deciding_step: first_parting(&other, input).or(next.cloned()),
                cells,
                answer: Ok(Answer::Peg(answer)),
            });
        }
    }
    Comparison { headings: &["Price", "Reprices", "Moves at or below", "Moves at or above"], variants }
}

fn figures(answer: &PegAnswer) -> [String; 4] {
    let dollars = |price: Option<_>| price.map(|price| format!("${price}"));
    [
        dollars(answer.price).unwrap_or(answer.outcome.label().into()),
        answer.events.iter().filter(|event| event.action == PegAction::Repriced).count().to_string(),
        or_dash(dollars(answer.reprice_at_or_below)),
        or_dash(dollars(answer.reprice_at_or_above)),
    ]
}

/// Versions and readings differ only in the too-close trigger, so that step decides at the first check that differs.
fn first_parting(other: &Peg, asked: &Peg) -> Option<Step> {
    let (check, _) = other.checks().into_iter().zip(asked.checks()).find(|(own, asked)| own.price != asked.price)?;
    let steps = check.steps(&other.order);
    let find = |id| steps.iter().find(|step| step.id == id);
    let verdict = find("too_close")?;
    let working = find("threshold").or(find("defined_limit"))?;
    Some(Step {
        id: verdict.id,
        text: format!("At {}. {} {}", check.time(), working.text, verdict.text),
        source: verdict.source,
        ..working.clone()
    })
}
