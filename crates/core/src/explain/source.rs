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
}

impl Filing {
    pub(crate) const fn at(&self, place: &'static str) -> Source {
        Source { filing: self.file, release: self.release, place }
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
#[cfg_attr(feature = "internal-deserialize", derive(serde::Deserialize))]
#[non_exhaustive]
pub struct Source {
    /// The file number, such as `SR-NASDAQ-2013-096`, or the rule's name.
    pub filing: &'static str,
    /// The SEC release number; where that is not known, the Federal Register page or the notice.
    pub release: &'static str,
    /// The place in the document.
    pub place: &'static str,
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}), {}", self.filing, self.release, self.place)
    }
}

pub mod filings {
    use super::Filing;

    pub const NASDAQ_2013_068: Filing = Filing { file: "SR-NASDAQ-2013-068", release: "34-69454" };
    pub const NASDAQ_2013_077: Filing = Filing { file: "SR-NASDAQ-2013-077", release: "34-69611" };
    pub const NASDAQ_2013_090: Filing = Filing { file: "SR-NASDAQ-2013-090", release: "34-69880" };
    pub const NASDAQ_2013_096: Filing = Filing { file: "SR-NASDAQ-2013-096", release: "34-70113" };
    pub const NASDAQ_2014_126: Filing = Filing { file: "SR-NASDAQ-2014-126", release: "80 FR 916" };
    pub const NASDAQ_PEG_APPROVAL: Filing = Filing { file: "Nasdaq Rule 4751(f)(15)", release: "77 FR 47472" };
    pub const PHLX_2013_56: Filing = Filing { file: "SR-Phlx-2013-56", release: "34-69632" };
    pub const PHLX_2013_77: Filing = Filing { file: "SR-Phlx-2013-77", release: "34-70110" };
    pub const FINRA_11140: Filing = Filing { file: "FINRA Rule 11140", release: "Uniform Practice Code" };
    pub const FINRA_5330: Filing = Filing { file: "FINRA Rule 5330", release: "Regulatory Notice 10-10" };
}
