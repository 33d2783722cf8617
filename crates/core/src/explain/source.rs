use std::fmt;

use serde::Serialize;

/// A document that a rule is taken from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filing {
    /// The file number, such as `SR-NASDAQ-2013-096`, or the rule's name.
    pub file: &'static str,
    /// The SEC release number; where that is not known, the Federal Register page or the notice.
    pub release: &'static str,
    /// Where to read it. The address follows its publisher's pattern, and has not been tried.
    pub url: &'static str,
}

impl Filing {
    pub(crate) const fn at(&self, place: &'static str) -> Source {
        Source { filing: self.file, release: self.release, place, url: self.url }
    }
}

impl fmt::Display for Filing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.file, self.release)
    }
}

/// Where a step comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Source {
    /// The file number, such as `SR-NASDAQ-2013-096`, or the rule's name.
    pub filing: &'static str,
    /// The SEC release number; where that is not known, the Federal Register page or the notice.
    pub release: &'static str,
    /// The place in the document.
    pub place: &'static str,
    /// Where to read the document. The address follows its publisher's pattern, and has not been tried.
    pub url: &'static str,
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}), {}", self.filing, self.release, self.place)
    }
}
