use super::{Comparison, Variant, cells, or_dash};
use crate::explain::{Detail, Step, VersionChoice};
use crate::kinds::Answer;
use crate::peg::{Peg, PegAction, PegAnswer, PegOrder, StepId, Trigger, VERSIONS};
use crate::value::Keyword;

pub fn compare(input: &Peg) -> Comparison {
    let asked = input.answer(Detail::Explained);
    let mut variants = Vec::new();
    for row in &VERSIONS {
        // Today's rule has one reading.
        let is_todays = row.terms.is_todays;
        for &trigger in if is_todays { &Trigger::ALL[..1] } else { Trigger::ALL } {
            let order = PegOrder { choice: VersionChoice::named(row), trigger: Some(trigger), ..input.order };
            let order = if is_todays { order.with_trigger(None).with_rounding(None) } else { order };
            let other = Peg { order, market: input.market.clone(), observed: None };
            let answer = other.answer(Detail::Explained);
            let cells = cells(figures(&answer), &figures(&asked));
            let next = answer
                .next_steps
                .iter()
                .find(|step| step.is(StepId::NextTooClose) && cells.iter().any(|cell| cell.differs));
            variants.push(Variant {
                version: &row.version,
                reading: (!is_todays).then(|| trigger.label()),
                is_asked: row.version.id == asked.version && (is_todays || trigger == input.order.trigger()),
                deciding_step: first_parting(&other, input).or(next.cloned()),
                cells,
                answer: Ok(Answer::Peg(answer)),
            });
        }
    }
    Comparison { headings: &["Price", "Reprices", "Reprices on a fall to", "Reprices on a rise to"], variants }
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

/// At the first check that differs: the price if both moved, and otherwise whatever moved or held this one.
fn first_parting(other: &Peg, asked: &Peg) -> Option<Step> {
    let mut pairs = other.checks().into_iter().zip(asked.checks());
    let (check, theirs) = pairs.find(|(own, asked)| own.price != asked.price)?;
    let steps = check.steps(&other.order);
    let find = |id: StepId| steps.iter().find(|step| step.is(id));
    let both_moved = check.change.is_some() && theirs.change.is_some() && check.price.is_some();
    let at_that_time = |text: &str| format!("At {}. {text}", check.time());
    let Some(verdict) = find(StepId::TooClose).filter(|_| !both_moved) else {
        let step = find(StepId::PegPrice).filter(|_| both_moved).or(find(StepId::DefinedLimit)).or(steps.last())?;
        return Some(Step { text: at_that_time(&step.text), ..step.clone() });
    };
    let working = find(StepId::Threshold).or(find(StepId::DefinedLimit))?;
    let text = at_that_time(&format!("{} {}", working.text, verdict.text));
    Some(Step { id: verdict.id, text, source: verdict.source, ..working.clone() })
}
