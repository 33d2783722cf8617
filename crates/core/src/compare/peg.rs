use super::{Comparison, Variant, cells, or_dash};
use crate::explain::{Detail, Step, VersionChoice};
use crate::kinds::Answer;
use crate::peg::{Peg, PegAction, PegAnswer, PegOrder, StepId, Trigger, VERSIONS};
use crate::value::Keyword;

pub fn compare(input: &Peg) -> Comparison {
    let asked = input.answer(Detail::Explained);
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
                .find(|step| step.is(StepId::NextTooClose) && cells.iter().any(|cell| cell.differs));
            variants.push(Variant {
                version: &row.version,
                reading: Some(trigger.label()),
                is_asked: row.version.id == asked.version && trigger == input.order.trigger(),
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
    let find = |id: StepId| steps.iter().find(|step| step.is(id));
    let verdict = find(StepId::TooClose)?;
    let working = find(StepId::Threshold).or(find(StepId::DefinedLimit))?;
    Some(Step {
        id: verdict.id,
        text: format!("At {}. {} {}", check.time(), working.text, verdict.text),
        source: verdict.source,
        ..working.clone()
    })
}
