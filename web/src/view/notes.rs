use roundlot::text::with_separators;
use roundlot::{Keyword, NoteKind, Rule, Rulebook};
use yew::prelude::*;

use super::{RuleLink, ShownNote, document_link};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub notes: Vec<ShownNote>,
    pub rule: Rule,
    /// If given, the note that an exchange's rule has ended offers to switch to the broker's.
    #[prop_or_default]
    pub on_switch: Option<Callback<Rulebook>>,
}

/// What the answer rests on beyond the rule's text, gravest first.
#[component]
pub fn Notes(Props { notes, rule, on_switch }: &Props) -> Html {
    if notes.is_empty() {
        return html! { <p class="notes quiet">{"No notes: this answer rests on the rule's text alone."}</p> };
    }
    let in_order = NoteKind::ALL.iter().flat_map(|kind| notes.iter().filter(move |note| note.kind == *kind));
    let on_switch = on_switch.as_ref().filter(|_| matches!(rule, Rule::Nasdaq | Rule::Psx));
    html! {
        <ul class="notes" aria-label="Notes">
            for note in in_order {
                <li class={note.kind.name()}>
                    <p class="note-title">
                        <span class="kind">{note.kind.label()}</span>
                        {" "}
                        <RuleLink rule={*rule} entry={note.id.clone()}>{&*note.title}</RuleLink>
                    </p>
                    <p>
                        {with_separators(&note.text)}
                        if let Some(url) = &note.url { {" "}{document_link(url, "Read the filing".into())} }
                    </p>
                    if let Some(on_switch) = on_switch.filter(|_| note.id == "superseded") {
                        <button type="button" class="remedy" onclick={on_switch.reform(|_| Rulebook::Finra)}>
                            {"Switch to FINRA 5330"}
                        </button>
                    }
                </li>
            }
        </ul>
    }
}
