/// An answer in one line, in its two halves.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Headline {
    /// What was asked about, if the line sets that before an arrow.
    pub before: Option<String>,
    /// The answer proper.
    pub after: String,
}

impl Headline {
    pub(crate) const fn change(before: String, after: String) -> Self {
        Self { before: Some(before), after }
    }

    /// The answer's `summary`.
    pub(crate) fn to_line(&self) -> String {
        self.before.as_ref().map_or_else(|| self.after.clone(), |before| format!("{before} → {}", self.after))
    }
}

impl From<String> for Headline {
    fn from(after: String) -> Self {
        Self { before: None, after }
    }
}
