use roundlot::internal::{Rule, Word};
use roundlot::{Note, NoteKind};
use yew::prelude::*;

use super::{Home, all, button, el, set};

/// What the answer rests on beyond the rule's text, gravest first. `remedy` follows the note that a rule is superseded.
pub fn notes(notes: &[Note], rule: Rule, home: &Home, remedy: Html) -> Html {
    let note = |note: &Note| {
        let title = el(
            "p",
            "note-title",
            all([el("span", "kind", note.kind.label()), " ".into(), home.reference(rule, note.id, "", note.title)]),
        );
        let remedy = if note.id == "superseded" { remedy.clone() } else { Html::default() };
        el("li", note.kind.name(), all([title, el("p", "", note.text.to_string()), remedy]))
    };
    let in_order = NoteKind::ALL.iter().flat_map(|kind| notes.iter().filter(move |note| note.kind == *kind));
    let mut list = el("ul", "notes", in_order.map(note).collect::<Html>());
    set(&mut list, [("aria-label", Some("Notes".into()))]);
    if notes.is_empty() {
        el("p", "notes quiet", "No notes: this answer rests on the rule's text alone.")
    } else {
        list
    }
}

/// The remedy for an exchange's ended rule. `set` takes an input's name and its new value.
pub fn switch_to_finra(rule: Rule, set: &Callback<(String, String)>) -> Option<Html> {
    matches!(rule, Rule::Nasdaq | Rule::Psx)
        .then(|| button("remedy", "Switch to FINRA 5330", set.reform(|()| ("rulebook".into(), "finra".into()))))
}
