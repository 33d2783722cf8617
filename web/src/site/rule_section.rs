use roundlot::{Keyword, NoteKind, Rule, Version};
use yew::prelude::*;

use crate::view::Figures;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub rule: Rule,
}

/// One rule's part of the reference.
#[component]
pub fn RuleSection(&Props { rule }: &Props) -> Html {
    let notes = NoteKind::ALL.iter().rev().flat_map(|&kind| rule.notes().filter(move |note| note.kind == kind));
    let list = |items: &[&'static str]| html! { <ul>for &item in items { <li>{item}</li> }</ul> };
    html! {
        <section>
            <h2 id={format!("rules/{rule}")} tabindex="-1">{rule.label()}</h2>
            <p>{rule.purpose()}</p>
            <h3>{"What it does"}</h3>
            {list(rule.outline())}
            <h3>{"Versions and sources"}</h3>
            <ol class="timeline">
                for version in rule.versions() {
                    <li id={format!("rules/{rule}/{}", version.id)} tabindex="-1">
                        <b>{start(version)}</b>
                        <p>{version.summary}</p>
                        <p class="quiet"><code>{version.id}</code>{source(version)}</p>
                    </li>
                }
                if let Some((date, what)) = rule.what_came_later() {
                    <li class="superseded">
                        <b>{date.to_string()}</b>
                        <p><span class="badge warning">{"Superseded"}</span>{" "}{what}</p>
                    </li>
                }
            </ol>
            <h3>{"Parameters"}</h3>
            <Figures class="parameters" figures={rule.parameters()} />
            <h3>{"Assumptions and cautions"}</h3>
            <ul class="notes">
                for note in notes {
                    <li class={note.kind.name()} id={format!("rules/{rule}/{}", note.id)} tabindex="-1">
                        <p class="note-title">
                            <span class="kind">{note.kind.label()}</span>
                            {format!(" {} ", note.title)}
                            <code>{note.id}</code>
                        </p>
                        <p>{note.reason}</p>
                    </li>
                }
            </ul>
            <h3>{"Smaller readings"}</h3>
            {list(rule.readings())}
            <h3>{"Not modelled"}</h3>
            {list(rule.not_modelled())}
        </section>
    }
}

fn start(version: &Version) -> String {
    if version.start_is_exact { version.starts.to_string() } else { format!("{} or soon after", version.starts) }
}

fn source(version: &Version) -> String {
    let caveat = if version.read_at_first_hand { "" } else { ", known mainly through other documents" };
    format!(" Source: {}{caveat}.", version.filing)
}
