use std::rc::Rc;

use roundlot::text::with_separators;
use roundlot::{Keyword, Rule, Variant};
use yew::prelude::*;

use crate::view::{Arithmetic, RuleLink, working};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub variant: Variant,
    pub headings: &'static [&'static str],
    pub shown_notes: Rc<[&'static str]>,
}

/// One version or reading. Cells that differ from the answer above are marked.
#[component]
pub fn VariantRow(Props { variant, headings, shown_notes }: &Props) -> Html {
    let rule = variant.version.rule;
    // Readings are all of one rule, whose long name is already above.
    let name = if rule == Rule::Peg { variant.version.month() } else { variant.version.name() };
    let about = match variant.reading {
        Some(reading) => format!("Trigger: {}", reading.to_ascii_lowercase()),
        None if variant.version.has_ended() => "Superseded".into(),
        None => "In force today".into(),
    };
    let cell = |column: usize| match variant.cells.get(column) {
        Some(cell) if cell.differs => html! {
            <mark>{with_separators(&cell.text)}<span class="unseen">{" (differs)"}</span></mark>
        },
        Some(cell) => html! { {with_separators(&cell.text)} },
        None => html! { {"—"} },
    };
    let why = match (&variant.answer, &variant.deciding_step) {
        (Err(error), _) => html! { {&error.message} },
        (_, Some(step)) => html! { <>{with_separators(&step.text)}{working(Arithmetic::of(step).as_ref())}</> },
        _ => html! { <span class="quiet">{if variant.is_asked { "The answer above" } else { "Same result" }}</span> },
    };
    let notes = variant.answer.iter().flat_map(|answer| answer.notes());
    let new_notes = notes.filter(|note| note.id != "superseded" && !shown_notes.contains(&note.id));
    html! {
        <tr class={variant.is_asked.then_some("asked")}>
            <th>
                <RuleLink {rule} entry={variant.version.id}>{name}</RuleLink>
                <small>{about}</small>
            </th>
            for (column, &heading) in headings.iter().enumerate() { <td data-label={heading}>{cell(column)}</td> }
            <td class="why">
                {why}
                for note in new_notes {
                    <small>
                        <RuleLink {rule} entry={note.id}>{format!("{}: {}", note.kind.label(), note.title)}</RuleLink>
                    </small>
                }
            </td>
        </tr>
    }
}
