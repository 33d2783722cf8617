use roundlot::text::counted;
use roundlot::{Keyword, NoteKind, reference};
use yew::prelude::*;

use super::{RuleLink, ShownNote};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub version: AttrValue,
    pub notes: Vec<ShownNote>,
}

/// The version that answered, and a count of each kind of note.
#[component]
pub fn VersionLine(Props { version, notes }: &Props) -> Html {
    let badge = |&kind: &NoteKind| match notes.iter().filter(|note| note.kind == kind).count() {
        0 => html! {},
        _ if kind == NoteKind::Superseded => html! { <span class="badge warning">{"Superseded rule"}</span> },
        count => html! { <span class="badge">{counted(count as u64, kind.name())}</span> },
    };
    html! {
        <>
            if let Some(version) = reference::version(version) {
                <RuleLink rule={version.rule} entry={version.id}>{version.name()}</RuleLink>
            }
            {for NoteKind::ALL.iter().map(badge)}
        </>
    }
}
