use std::borrow::Cow;

use serde::Serialize;

use crate::value::words;
use crate::version::Rule;

words! {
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
#[cfg_attr(feature = "internal-deserialize", derive(serde::Deserialize))]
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
}

/// A row of the table of notes, which results and the rule reference both draw on.
#[derive(Debug, PartialEq, Eq)]
pub struct NoteEntry {
    pub id: &'static str,
    pub kind: NoteKind,
    pub rules: &'static [Rule],
    pub title: &'static str,
    /// What is assumed and why. It is also the note's text, unless the rule has numbers to put in.
    pub reason: &'static str,
}
