use roundlot::text::{counted, with_separators};
use roundlot::{Check, Keyword, Rule, Source, Step, Verdict, Version, reference};
use yew::prelude::*;

use super::{RuleLink, document_link, working};

/// What an exchange does with any order once its fate is settled.
const AFTERMATH: [&str; 2] = ["re_entry", "cancellation_notice"];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub steps: Vec<Step>,
    pub version: &'static Version,
    /// Marks each step whose id one of its causes names.
    #[prop_or_default]
    pub check: Option<Check>,
}

/// Numbered steps. The routine ones fold into one line, and open in their places.
#[component]
pub fn Steps(Props { steps, version, check }: &Props) -> Html {
    let is_open = use_state(|| false);
    let mark = |step: &Step| {
        let check = check.as_ref()?;
        check.causes.iter().any(|cause| cause.step == Some(step.id)).then_some(check.verdict)
    };
    let can_fold = |step: &Step| is_routine(step) && mark(step).is_none();
    let routine: Vec<_> = steps.iter().filter(|step| can_fold(step)).collect();
    let folds = is_worth_folding(routine.len(), steps.len());
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    let is_folded = |step: &Step| folds && !*is_open && can_fold(step);
    let mut items = Vec::new();
    for run in steps.chunk_by(|step, next| share_a_source(step, next, version.rule)) {
        let last_shown = run.iter().rposition(|step| !is_folded(step)).unwrap_or(run.len() - 1);
        for (index, step) in run.iter().enumerate() {
            items.push(html! {
                <li class={classes(step, mark(step), is_folded(step))}>
                    if let Some(verdict) = mark(step) { <p class="parting">{parting_in_words(verdict)}</p> }
                    {sentence(step, version.rule)}
                    {working(step)}
                    if index == last_shown { {source(run, version.rule)} }
                </li>
            });
        }
    }
    html! {
        <>
            if folds {
                <button type="button" class="link fold" aria-expanded={is_open.to_string()} onclick={toggle}>
                    {fold_in_words(&routine)}
                </button>
            }
            <ol class="steps">{items}</ol>
        </>
    }
}

/// Those left on show when the routine ones are folded.
pub fn shown_steps(steps: &[Step]) -> Vec<&Step> {
    let folds = is_worth_folding(steps.iter().filter(|step| is_routine(step)).count(), steps.len());
    steps.iter().filter(|step| !(folds && is_routine(step))).collect()
}

/// One line saves nothing by folding, and something must be left to explain the answer.
const fn is_worth_folding(routine: usize, all: usize) -> bool {
    routine > 1 && routine < all
}

fn is_routine(step: &Step) -> bool {
    changes_nothing(step) && step.note.is_none()
}

fn changes_nothing(step: &Step) -> bool {
    is_passed_check(step) || AFTERMATH.contains(&step.id)
}

/// One with arithmetic does not count: it is how a peg's hold is explained.
fn is_passed_check(step: &Step) -> bool {
    !step.applied && step.formula.is_none()
}

/// The rule in force is cited by paragraph, so that each step can be checked against it.
fn cites_every_step(rule: Rule) -> bool {
    rule == Rule::Finra
}

pub fn share_a_source(step: &Step, next: &Step, rule: Rule) -> bool {
    step.source.filing == next.source.filing && (step.source.place == next.source.place || !cites_every_step(rule))
}

/// The one document behind a run of steps, and the places in it, in the steps' order.
fn source(run: &[Step], rule: Rule) -> Html {
    let mut places = Vec::new();
    for step in run.iter().filter(|step| cites_every_step(rule) || !is_passed_check(step)) {
        if !places.contains(&step.source.place) {
            places.push(step.source.place);
        }
    }
    let Source { filing, release, url, .. } = run[0].source;
    html! {
        if !places.is_empty() {
            <p class="source">
                {document_link(url, format!("{filing} ({release})"))}
                {format!(": {}", places.join("; "))}
            </p>
        }
    }
}

fn classes(step: &Step, mark: Option<Verdict>, is_folded: bool) -> Classes {
    classes!((!step.applied).then_some("passed"), mark.map(Verdict::name), is_folded.then_some("folded-away"))
}

fn sentence(step: &Step, rule: Rule) -> Html {
    html! {
        <p>
            {with_separators(&step.text) + " "}
            if let Some(note) = step.note.and_then(reference::note) {
                <RuleLink {rule} entry={note.id} class="tag">{note.kind.label()}</RuleLink>
            }
        </p>
    }
}

fn fold_in_words(routine: &[&Step]) -> String {
    let checks = routine.iter().filter(|step| !step.applied).count();
    let aftermath = if checks < routine.len() { ", and what follows" } else { "" };
    format!("{} passed{aftermath}", counted(checks as u64, "check"))
}

fn parting_in_words(verdict: Verdict) -> &'static str {
    if verdict == Verdict::Differs { "It parts from the rule here" } else { "The sources leave room here" }
}
