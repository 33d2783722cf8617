use super::{Comparison, Variant, cells, or_dash};
use crate::answer::Answer;
use crate::explain::{Detail, Step};
use crate::peg::{EDITIONS, PegAction, PegAnswer, PegOrder, PegRequest, Trigger};
use crate::value::Word;
use crate::version::Chosen;

pub fn compare(request: &PegRequest) -> Comparison {
    let asked = request.evaluate(Detail::Explained);
    let asked_trigger = request.order.trigger.unwrap_or(Trigger::Examples);
    let mut variants = Vec::new();
    for edition in &EDITIONS {
        for &trigger in Trigger::ALL {
            let order = PegOrder { chosen: Chosen::named(edition), trigger: Some(trigger), ..request.order };
            let other = PegRequest { order, market: request.market.clone() };
            let answer = other.evaluate(Detail::Explained);
            let cells = cells(figures(&answer), &figures(&asked));
            let next = answer
                .next_steps
                .iter()
                .find(|step| step.id == "next_too_close" && cells.iter().any(|cell| cell.differs));
            variants.push(Variant {
                version: &edition.version,
                reading: Some(trigger.label()),
                is_asked: edition.version.id == asked.version && trigger == asked_trigger,
                deciding_step: first_parting(&other, request).or(next.cloned()),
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

/// The versions and readings differ only in the too-close trigger, so that step decides at the first check that differs.
fn first_parting(other: &PegRequest, asked: &PegRequest) -> Option<Step> {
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
