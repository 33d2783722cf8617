use roundlot::internal::ExDateStep;
use roundlot::text::{counted, with_separators};
use roundlot::{Keyword, Rule, Verdict, Version, reference};
use yew::prelude::*;

use super::{RuleLink, ShownCheck, ShownStep, document_link, working};

/// What an exchange does with any order once its fate is settled.
const AFTERMATH: [ExDateStep; 2] = [ExDateStep::ReEntry, ExDateStep::CancellationNotice];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub steps: Vec<ShownStep>,
    pub version: &'static Version,
    /// Marks each step whose id one of its causes names.
    #[prop_or_default]
    pub check: Option<ShownCheck>,
}

/// Numbered steps. The routine ones fold into one line, and open in their places.
#[component]
pub fn Steps(Props { steps, version, check }: &Props) -> Html {
    let is_open = use_state(|| false);
    let mark = |step: &ShownStep| {
        let check = check.as_ref()?;
        check
            .partings
            .iter()
            .any(|(id, day)| *id == step.id && (day.is_none() || *day == step.day))
            .then_some(check.verdict)
    };
    let can_fold = |step: &ShownStep| is_routine(step) && mark(step).is_none();
    let routine: Vec<_> = steps.iter().filter(|step| can_fold(step)).collect();
    let folds = is_worth_folding(routine.len(), steps.len());
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    let is_folded = |step: &ShownStep| folds && !*is_open && can_fold(step);
    let mut items = Vec::new();
    for run in steps.chunk_by(|step, next| share_a_source(step, next, version.rule)) {
        let last_shown = run.iter().rposition(|step| !is_folded(step)).unwrap_or(run.len() - 1);
        for (index, step) in run.iter().enumerate() {
            items.push(html! {
                <li class={classes(step, mark(step), is_folded(step))}>
                    if let Some(verdict) = mark(step) { <p class="parting">{parting_in_words(verdict)}</p> }
                    {sentence(step, version.rule)}
                    {working(step.arithmetic.as_ref())}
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
pub fn unfolded(steps: &[ShownStep]) -> Vec<&ShownStep> {
    let folds = is_worth_folding(steps.iter().filter(|step| is_routine(step)).count(), steps.len());
    steps.iter().filter(|step| !(folds && is_routine(step))).collect()
}

/// One line saves nothing by folding, and something must be left to explain the answer.
const fn is_worth_folding(routine: usize, all: usize) -> bool {
    routine > 1 && routine < all
}

fn is_routine(step: &ShownStep) -> bool {
    changes_nothing(step) && step.note.is_none()
}

fn changes_nothing(step: &ShownStep) -> bool {
    is_passed_check(step) || AFTERMATH.iter().any(|id| id.name() == step.id)
}

/// One with arithmetic does not count: it is how a peg's hold is explained.
fn is_passed_check(step: &ShownStep) -> bool {
    !step.applied && step.arithmetic.is_none()
}

/// The rule in force is cited by paragraph, so that each step can be checked against it.
const fn cites_every_step(rule: Rule) -> bool {
    matches!(rule, Rule::Finra | Rule::ClosingPrice | Rule::Quoting)
}

pub fn share_a_source(step: &ShownStep, next: &ShownStep, rule: Rule) -> bool {
    step.document == next.document && (step.place == next.place || !cites_every_step(rule))
}

/// The one document behind a run of steps, and the places in it, in the steps' order.
fn source(run: &[ShownStep], rule: Rule) -> Html {
    let mut places = Vec::new();
    for step in run.iter().filter(|step| cites_every_step(rule) || !is_passed_check(step)) {
        if !places.contains(&&*step.place) {
            places.push(&*step.place);
        }
    }
    html! {
        if !places.is_empty() {
            <p class="source">
                {document_link(&run[0].url, run[0].document.clone())}
                {format!(": {}", places.join("; "))}
            </p>
        }
    }
}

fn classes(step: &ShownStep, mark: Option<Verdict>, is_folded: bool) -> Classes {
    classes!((!step.applied).then_some("passed"), mark.map(Verdict::name), is_folded.then_some("folded-away"))
}

fn sentence(step: &ShownStep, rule: Rule) -> Html {
    html! {
        <p>
            {with_separators(&step.text) + " "}
            if let Some(note) = step.note.as_deref().and_then(reference::note) {
                <RuleLink {rule} entry={note.id} class="tag">{note.kind.label()}</RuleLink>
            }
        </p>
    }
}

fn fold_in_words(routine: &[&ShownStep]) -> String {
    let checks = routine.iter().filter(|step| !step.applied).count();
    format!("{} met", counted(checks as u64, "condition"))
}

fn parting_in_words(verdict: Verdict) -> &'static str {
    if verdict == Verdict::Differs {
        "It differs from the rule here"
    } else {
        "The sources allow for a difference here"
    }
}
