use roundlot::internal::{Word, counted, reference};
use roundlot::{Note, NoteKind};
use yew::prelude::*;

use super::{Home, all, el, set};
use crate::state::State;

/// The answer in one line, which screen readers announce as it changes.
pub fn headline(state: &State, home: &Home) -> Html {
    let (class, line, about) = match &state.result {
        Ok((_, answer)) => ("headline", summary(answer.summary()), about(answer.version(), answer.notes(), home)),
        Err(errors) => (
            "headline invalid",
            format!("No answer: {} to fix", counted(errors.errors.len() as u64, "input")).into(),
            Html::default(),
        ),
    };
    el("div", class, all([status(line), el("p", "about", about)]))
}

pub fn status(line: impl Into<Html>) -> Html {
    let mut status = el("p", "summary", line);
    set(&mut status, [("role", Some("status".into()))]);
    status
}

/// What comes after the arrow is the answer proper, and stands out.
fn summary(summary: &str) -> Html {
    match summary.split_once(" → ") {
        Some((before, after)) => all([el("span", "before", format!("{before} → ")), el("b", "", after)]),
        None => el("b", "", summary),
    }
}

/// The version, and a count of each kind of note.
pub fn about(version: &str, notes: &[Note], home: &Home) -> Html {
    let version = reference::version(version);
    let link = version.map(|version| {
        home.reference(version.rule, version.id, "", format!("{} · {}", version.rule.label(), version.id))
    });
    let badges = NoteKind::ALL.iter().map(|&kind| match notes.iter().filter(|note| note.kind == kind).count() {
        0 => Html::default(),
        _ if kind == NoteKind::Superseded => el("span", "badge warning", "Superseded rule"),
        count => el("span", "badge", counted(count as u64, kind.name())),
    });
    all([link.unwrap_or_default(), badges.collect()])
}
