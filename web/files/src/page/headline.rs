use roundlot::reference;
use roundlot::text::{counted, with_separators};
use roundlot_web::kinds::ex_date::held_at::{broker_offer, ended_rule};
use roundlot_web::view::VersionLine;
use yew::prelude::*;

use super::remedy::RemedyControl;
use super::state::{Change, Phase};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub phase: Phase,
    /// What a run still waits for.
    pub prompt: Option<String>,
    pub has_inputs: bool,
    /// The files that were read with saved answers.
    pub remembered: Vec<String>,
    /// Whether there is a slot for a later book.
    pub can_check: bool,
    pub on_change: Callback<Change>,
    pub on_cancel: Callback<()>,
}

/// Where things stand: a prompt, progress, a question, or the results in one line.
#[component]
pub fn Headline(Props { phase, prompt, has_inputs, remembered, can_check, on_change, on_cancel }: &Props) -> Html {
    let (class, line) = match phase {
        Phase::Waiting => (None, prompt.clone().unwrap_or_default()),
        Phase::Running(_) => (None, "Reading…".into()),
        Phase::Stopped(why) => (Some("invalid"), why.clone()),
        Phase::Finished(run) => match &run.result {
            Ok(summary) => (None, with_separators(&summary.headline)),
            Err(error) => (Some("question"), sentence(&error.message)),
        },
    };
    let use_samples = |with_optional| on_change.reform(move |_| Change::UseSamples { with_optional });
    let below = match phase {
        Phase::Waiting if *has_inputs => html! {},
        Phase::Waiting => html! {
            <>
                <button type="button" onclick={use_samples(false)}>{"Try it with sample files"}</button>
                if *can_check {
                    <button type="button" onclick={use_samples(true)}>{"Check a sample book"}</button>
                }
            </>
        },
        Phase::Running(percent) => html! {
            <>
                <progress max="100" value={percent.to_string()} aria-label="Read so far" />
                <button type="button" onclick={on_cancel.reform(drop)}>{"Cancel"}</button>
            </>
        },
        Phase::Stopped(_) => html! {
            <button type="button" onclick={on_change.reform(|_| Change::RunAgain)}>{"Run again"}</button>
        },
        Phase::Finished(run) => match &run.result {
            Ok(summary) => html! {
                <>
                    <VersionLine version={summary.version.clone()} notes={summary.notes.clone()} />
                    if !run.warnings.is_empty() {
                        <span class="badge warning">{counted(run.warnings.len() as u64, "warning")}</span>
                    }
                </>
            },
            Err(error) => html! {
                if let Some(remedy) = &error.remedy { <RemedyControl remedy={remedy.clone()} {on_change} /> }
            },
        },
    };
    let summary = if let Phase::Finished(run) = phase { run.result.as_ref().ok() } else { None };
    let version = summary.and_then(|summary| reference::version(&summary.version));
    let differing = summary.map_or(0, |summary| summary.differ_at_a_broker);
    let forget = |file: String| on_change.reform(move |_| Change::Forget(file.clone()));
    let on_switch = on_change.reform(Change::switch_to);
    html! {
        <div class={classes!("headline", class)}>
            <div aria-live="polite">{version.map(ended_rule)}</div>
            <p class="summary" role="status">{line}</p>
            <div aria-live="polite" aria-atomic="true">
                if differing > 0 {
                    {broker_offer(&format!("{} would differ", counted(differing, "order")), Some(&on_switch))}
                }
            </div>
            <div class="about">{below}</div>
            for file in remembered {
                <p class="saved">
                    {format!("{file} was read with your saved answers for its headers.")}
                    <button type="button" class="link" onclick={forget(file.clone())}>{"Forget them"}</button>
                </p>
            }
        </div>
    }
}

/// Messages are written to follow a command's name. A file's name keeps its case.
pub fn sentence(message: &str) -> String {
    let starts_with_word = ["the ", "no ", "cannot "].iter().any(|word| message.starts_with(word));
    if starts_with_word { message[..1].to_ascii_uppercase() + &message[1..] } else { message.into() }
}
