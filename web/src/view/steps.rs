use roundlot::Step;
use roundlot::internal::{Version, Word, reference};
use yew::prelude::*;

use super::number_line::number_line;
use super::{Home, all, el};

/// Numbered steps: the sentence, the formula, a number line where something was rounded, and the source.
pub fn steps(steps: &[Step], version: &Version, home: &Home) -> Html {
    el("ol", "steps", steps.iter().map(|each| step(each, version, home)).collect::<Html>())
}

fn step(step: &Step, version: &Version, home: &Home) -> Html {
    let tag =
        step.note.and_then(reference::note).map(|note| home.reference(version.rule, note.id, "tag", note.kind.label()));
    let text = el("p", "", all([step.text.as_str().into(), " ".into(), tag.unwrap_or_default()]));
    if !step.applied && step.formula.is_none() {
        return el("li", "passed", text);
    }
    let cited = version.rule.versions().find(|cited| cited.filing.file == step.source.filing).unwrap_or(version);
    let source = home.reference(version.rule, cited.id, "source", step.source.to_string());
    el("li", if step.applied { "" } else { "passed" }, all([text, working(step).unwrap_or_default(), source]))
}

pub(super) fn working(step: &Step) -> Option<Html> {
    let (formula, exact, result) = (step.formula.as_deref()?, step.exact.as_deref()?, step.result.as_deref()?);
    let rounding = step.rounding.as_ref().filter(|rounding| rounding.below != rounding.above);
    let start = match rounding {
        Some(_) if formula == exact => format!("{exact} → "),
        Some(_) => format!("{formula} = {exact} → "),
        None if formula == exact => String::new(),
        None => format!("{formula} = "),
    };
    let line = rounding.map(|rounding| number_line(rounding, exact, result)).unwrap_or_default();
    Some(el("div", "working", all([el("p", "formula", all([start.into(), el("b", "", result)])), line])))
}
