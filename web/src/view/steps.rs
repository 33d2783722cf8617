use roundlot::{Keyword, Step, Version, reference};
use yew::prelude::*;

use super::{RuleLink, Working};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub steps: Vec<Step>,
    pub version: &'static Version,
}

/// Numbered steps: the sentence, the formula, a number line where something was rounded, and the source.
#[component]
pub fn Steps(Props { steps, version }: &Props) -> Html {
    let rule = version.rule;
    let cited = |step: &Step| rule.versions().find(|cited| cited.filing.file == step.source.filing).unwrap_or(version);
    html! {
        <ol class="steps">
            for step in steps {
                <li class={(!step.applied).then_some("passed")}>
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
