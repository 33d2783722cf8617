use std::borrow::Cow;

use serde::Serialize;

use super::{Detail, Rule};
use crate::value::keywords;

keywords! {
    /// Why a note is there.
    #[non_exhaustive]
    NoteKind {
        Superseded = "superseded", "Superseded";
        Caution = "caution", "Caution";
        Assumption = "assumption", "Assumption";
    }
}

/// Something that a result rests on and no filing says, or that a reader must know before relying on it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Note {
    /// A stable name. It appears at most once in a result.
    pub id: &'static str,
    /// Assumption, caution or superseded.
    pub kind: NoteKind,
    /// The note in a few words. Empty with explanations off.
    pub title: &'static str,
    /// The note in full. Empty with explanations off.
    pub text: Cow<'static, str>,
    /// The inputs that it is about. Empty with explanations off.
    pub fields: Vec<String>,
    /// Where to read the filing that it cites, if it cites one. Left out with explanations off.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub url: Option<&'static str>,
}

/// A row of the table of notes, which results and the rule reference both draw on.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NoteEntry {
    /// As in [`Note::id`].
    pub id: &'static str,
    /// Assumption, caution or superseded.
    pub kind: NoteKind,
    /// The rules whose results can carry it.
    pub rules: &'static [Rule],
    /// The note in a few words.
    pub title: &'static str,
    /// What is assumed and why. It is also the note's text, unless the rule has numbers to put in.
    pub reason: &'static str,
}

impl NoteEntry {
    /// The note in its standing words, about the given inputs.
    pub fn to_note(&self, fields: &[&str], detail: Detail) -> Note {
        let bare =
            Note { id: self.id, kind: self.kind, title: "", text: Cow::Borrowed(""), fields: Vec::new(), url: None };
        if detail == Detail::FiguresOnly {
            return bare;
        }
        let fields = fields.iter().map(|&field| field.to_owned()).collect();
        Note { title: self.title, text: self.reason.into(), fields, ..bare }
    }
}
