//! How a result explains itself: steps, notes, their sources, and the versions of each rule.

mod answer;
mod check;
pub mod filings;
mod headline;
mod note;
pub mod notes;
mod rule;
mod source;
mod step;
mod trace;
mod version;

pub(crate) use answer::answer;
pub use check::{Cause, Check, Difference, Verdict};
pub use headline::Headline;
pub use note::{Note, NoteEntry, NoteKind};
pub use rule::Rule;
pub use source::{Filing, Source};
pub use step::{Rounding, Step};
pub use trace::{BareStep, Clause, Detail, Round, RoundingOverride, Trace};
pub use version::{LATEST, Version, VersionChoice, VersionTerms};
