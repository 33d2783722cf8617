//! Steps, notes and checks as the views take them. They can own their text, so a worker can send them.

use std::borrow::Cow;

use roundlot::{Check, ExDateAnswer, ExDateDay, Note, NoteKind, Source, Step, Verdict};
use serde::{Deserialize, Serialize};

type Text = Cow<'static, str>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShownStep {
    pub id: Text,
    pub text: String,
    pub applied: bool,
    pub arithmetic: Option<Arithmetic>,
    /// The filing and its release.
    pub document: String,
    pub url: Text,
    pub place: Text,
    pub note: Option<Text>,
    pub day: Option<usize>,
}

/// One of an order's several ex-dates.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShownDay {
    pub actions: String,
    pub result: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Arithmetic {
    pub formula: String,
    pub exact: String,
    pub result: String,
    /// If it had to be rounded: its neighbours below and above, and where it lies between them, in thousandths.
    pub between: Option<(String, String, u32)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShownNote {
    pub id: Text,
    pub kind: NoteKind,
    pub title: Text,
    pub text: Text,
    pub url: Option<Text>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShownCheck {
    pub verdict: Verdict,
    pub summary: String,
    /// Each cause's title and text.
    pub causes: Vec<(Text, Text)>,
    /// The steps at which they part from the rule: each one's id, and its day if that is known.
    pub partings: Vec<(Text, Option<usize>)>,
}

impl ShownStep {
    pub fn all(steps: &[Step]) -> Vec<Self> {
        let shown = |step: &Step| {
            let Source { filing, release, place, url, .. } = step.source;
            Self {
                id: step.id.into(),
                text: step.text.clone(),
                applied: step.applied,
                arithmetic: Arithmetic::of(step),
                document: format!("{filing} ({release})"),
                url: url.into(),
                place: place.into(),
                note: step.note.map(Text::from),
                day: step.day,
            }
        };
        steps.iter().map(shown).collect()
    }
}

impl ShownDay {
    pub fn all(answer: &ExDateAnswer) -> Vec<Self> {
        let shown = |ExDateDay { headline, .. }: &ExDateDay| Self {
            actions: headline.before.clone().unwrap_or_default(),
            result: headline.after.clone(),
        };
        answer.days.iter().map(shown).collect()
    }
}

impl Arithmetic {
    pub fn of(step: &Step) -> Option<Self> {
        let rounding = step.rounding.clone().filter(|it| it.below != it.above);
        let between = rounding.map(|it| (it.below, it.above, it.position));
        Some(Self { formula: step.formula.clone()?, exact: step.exact.clone()?, result: step.result.clone()?, between })
    }
}

impl ShownNote {
    pub fn all(notes: &[Note]) -> Vec<Self> {
        let shown = |&Note { id, kind, title, ref text, url, .. }: &Note| Self {
            id: id.into(),
            kind,
            title: title.into(),
            text: text.clone(),
            url: url.map(Text::from),
        };
        notes.iter().map(shown).collect()
    }
}

impl ShownCheck {
    pub fn of(Check { verdict, summary, causes, .. }: &Check) -> Self {
        let partings = causes.iter().filter_map(|cause| Some((cause.step?.into(), cause.day))).collect();
        let causes = causes.iter().map(|cause| (cause.title.into(), cause.text.into())).collect();
        Self { verdict: *verdict, summary: summary.clone(), causes, partings }
    }
}
