use roundlot::{Check, Keyword, Step, Verdict, Version, reference};
use yew::prelude::*;

use super::{RuleLink, Working};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub steps: Vec<Step>,
    pub version: &'static Version,
    /// Marks each step whose id one of its causes names.
    #[prop_or_default]
    pub check: Option<Check>,
}

/// Numbered steps: the sentence, the formula, a number line where something was rounded, and the source.
#[component]
pub fn Steps(Props { steps, version, check }: &Props) -> Html {
    let rule = version.rule;
    let cited = |step: &Step| rule.versions().find(|cited| cited.filing.file == step.source.filing).unwrap_or(version);
    let parting = |step: &Step| check.as_ref().filter(|check| check.causes.iter().any(|it| it.step == Some(step.id)));
    html! {
        <ol class="steps">
            for step in steps {
                <li class={classes!((!step.applied).then_some("passed"), parting(step).map(|it| it.verdict.name()))}>
                    if let Some(check) = parting(step) { <p class="parting">{parting_in_words(check.verdict)}</p> }
                    <p>
                        {format!("{} ", step.text)}
                        if let Some(note) = step.note.and_then(reference::note) {
                            <RuleLink {rule} entry={note.id} class="tag">{note.kind.label()}</RuleLink>
                        }
                    </p>
                    if step.applied || step.formula.is_some() {
                        <Working step={step.clone()} />
                        <RuleLink {rule} entry={cited(step).id} class="source">{step.source.to_string()}</RuleLink>
                    }
                </li>
            }
        </ol>
    }
}

fn parting_in_words(verdict: Verdict) -> &'static str {
    if verdict == Verdict::Differs { "It parts from the rule here" } else { "The sources leave room here" }
}
