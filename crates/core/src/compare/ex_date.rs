use super::{Comparison, Variant, cells, or_dash};
use crate::ex_date::{ExDate, ExDateAnswer, ExDateRule, StepId, VERSIONS};
use crate::explain::{Detail, Step, VersionChoice};
use crate::kinds::Answer;
use crate::text::Count;
use crate::value::Keyword;

pub fn compare(input: &ExDate) -> Option<Comparison> {
    let asked = input.answer(Detail::Explained).ok()?;
    let variants = VERSIONS.iter().map(|row| {
        let rule = ExDateRule { choice: VersionChoice::named(row), ..input.rule };
        let answer = input.under(rule).answer(Detail::Explained);
        let cells = answer.as_ref().map(|answer| cells(figures(answer), &figures(&asked))).unwrap_or_default();
        let differing = answer
            .as_ref()
            .ok()
            .filter(|answer| answer.reason != asked.reason || cells.iter().any(|cell| cell.differs));
        Variant {
            version: &row.version,
            reading: None,
            is_asked: row.version.id == asked.version,
            deciding_step: differing.and_then(|answer| deciding_step(answer, &asked)).cloned(),
            cells,
            answer: answer.map(Answer::ExDate),
        }
    });
    Some(Comparison { headings: &["Outcome", "Size", "Price"], variants: variants.collect() })
}

fn figures(answer: &ExDateAnswer) -> [String; 3] {
    let stop = answer.stop_price.map(|stop| format!("${stop} stop"));
    let prices: Vec<_> = stop.into_iter().chain(answer.price.map(|price| format!("${price}"))).collect();
    [
        answer.outcome.label().into(),
        or_dash(answer.size.map(Count)),
        or_dash((!prices.is_empty()).then(|| prices.join(", "))),
    ]
}

fn deciding_step<'a>(answer: &'a ExDateAnswer, asked: &ExDateAnswer) -> Option<&'a Step> {
    let own = || answer.steps.iter();
    let ending = |answer: &ExDateAnswer, step: &Step| answer.reason.is_some_and(|reason| reason.name() == step.id);
    let is_cash = |step: &&Step| {
        [StepId::CashSum, StepId::CashReduction, StepId::CashPrice, StepId::CashStopPrice].iter().any(|&id| step.is(id))
    };
    let begins_with_cash =
        |answer: &ExDateAnswer| answer.steps.iter().find(|step| step.result.is_some()).map(|step| is_cash(&step));
    let is_new = |step: &&Step| {
        !asked
            .steps
            .iter()
            .any(|other| (other.id, other.applied, &other.result) == (step.id, step.applied, &step.result))
    };
    // What ended this order; else the check that ended the other; else the order of the actions;
    // else the first new figure.
    own()
        .find(|step| ending(answer, step))
        .or_else(|| own().find(|step| ending(asked, step) && answer.size.is_some() && !step.is(StepId::PortNotOptedIn)))
        .or_else(|| {
            own().find(|step| {
                step.is(StepId::OrderOfActions)
                    && asked.size.is_some()
                    && begins_with_cash(answer) != begins_with_cash(asked)
            })
        })
        .or_else(|| {
            own()
                .filter(|step| step.applied && !step.is(StepId::OrderOfActions) && !step.is(StepId::CashReduction))
                .find(is_new)
        })
        .or_else(|| own().next_back())
}
