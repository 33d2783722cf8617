use roundlot::{Keyword, NoteEntry, NoteKind, Rule};
use roundlot_web::view::Figures;
use yew::prelude::*;

use crate::citations::with_links;
use crate::index::standing;
use crate::timeline::timeline;

/// One rule's page of the reference.
pub fn rule_page(rule: Rule) -> Html {
    let notes = NoteKind::ALL.iter().rev().flat_map(|&kind| rule.notes().filter(move |note| note.kind == kind));
    html! {
        <>
            <p class="crumb no-print"><a href="#/rules">{"← All rules"}</a></p>
            <h1 id="reference-title" tabindex="-1">{rule.label()}</h1>
            <p>{standing(rule)}{" "}{rule.purpose()}</p>
            if rule == Rule::FindExDate {
                <p class="try no-print"><a href="#/find-ex-date">{"Find an ex-date in the calculator"}</a></p>
            }
            <section>
                <h2>{"What it does"}</h2>
                {list(rule.outline())}
                <h2>{"Versions and sources"}</h2>
                {timeline(rule)}
                <h2>{"Parameters"}</h2>
                <Figures class="parameters" figures={rule.parameters()} />
                <h2>{"Assumptions and cautions"}</h2>
                <ul class="notes">{for notes.map(|note| note_entry(rule, note))}</ul>
                <h2>{"Other interpretations"}</h2>
                {list(rule.readings())}
                <h2>{"Not modeled"}</h2>
                {list(rule.not_modelled())}
            </section>
        </>
    }
}

fn list(items: &[&str]) -> Html {
    html! { <ul>for item in items { <li>{with_links(item)}</li> }</ul> }
}

fn note_entry(rule: Rule, note: &NoteEntry) -> Html {
    html! {
        <li class={note.kind.name()} id={format!("rules/{rule}/{}", note.id)} tabindex="-1">
            <p class="note-title">
                <span class="kind">{note.kind.label()}</span>
                {format!(" {} ", note.title)}
                <code>{note.id}</code>
            </p>
            <p>{with_links(note.reason)}</p>
        </li>
    }
}
