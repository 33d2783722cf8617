use roundlot::Note;
use roundlot::internal::{Comparison, Variant, Word};
use yew::prelude::*;

use super::steps::working;
use super::{Home, all, el, set, table};

/// The same inputs under each version or reading. Cells that differ from the answer above are marked.
pub fn side_by_side(comparison: &Comparison, shown: &[Note], home: &Home) -> Html {
    let headings: Vec<_> = ["Version"].iter().chain(comparison.headings).chain(&["Deciding step"]).copied().collect();
    let rows = comparison.variants.iter().map(|variant| row(variant, comparison.headings, shown, home)).collect();
    el(
        "div",
        "side-by-side",
        all([el("h2", "", "Side by side"), table("versions", "Versions side by side", &headings, rows)]),
    )
}

fn row(variant: &Variant, headings: &[&'static str], shown: &[Note], home: &Home) -> Html {
    let version = variant.version;
    let standing = match version.rule.what_came_later() {
        Some(_) => "superseded",
        None => "in force today",
    };
    let about = variant.reading.map_or_else(
        || format!("{}, {standing}", version.rule.label()),
        |reading| format!("Trigger: {}", reading.to_ascii_lowercase()),
    );
    let name = el("th", "", all([home.reference(version.rule, version.id, "", version.id), el("small", "", about)]));
    let cells = headings.iter().enumerate().map(|(column, &heading)| {
        let mut cell = el(
            "td",
            "",
            match variant.cells.get(column) {
                Some(cell) if cell.differs => {
                    el("mark", "", all([cell.text.as_str().into(), el("span", "unseen", " (differs)")]))
                }
                Some(cell) => cell.text.as_str().into(),
                None => "—".into(),
            },
        );
        set(&mut cell, [("data-label", Some(heading.into()))]);
        cell
    });
    let why = match (&variant.answer, &variant.deciding_step) {
        (Err(error), _) => error.message.as_str().into(),
        (_, Some(step)) => all([step.text.as_str().into(), working(step).unwrap_or_default()]),
        _ if variant.is_asked => el("span", "quiet", "The answer above"),
        _ => el("span", "quiet", "Same result"),
    };
    // The notes of the answer above are already on the page.
    let notes = variant
        .answer
        .iter()
        .flat_map(|answer| answer.notes())
        .filter(|note| note.id != "superseded" && shown.iter().all(|other| other.id != note.id));
    let notes = notes.map(|note| {
        el("small", "", home.reference(version.rule, note.id, "", format!("{}: {}", note.kind.label(), note.title)))
    });
    let why = all([why, notes.collect()]);
    el("tr", if variant.is_asked { "asked" } else { "" }, all([name, cells.collect(), el("td", "why", why)]))
}
