//! How a result explains itself: steps, notes and their sources.

mod note;
pub mod notes;
mod source;
mod step;
mod text;
mod trace;

pub use note::{Note, NoteEntry, NoteKind};
pub use source::{Filing, Source, filings};
pub use step::{Rounding, Step};
pub use trace::{Bend, Clause, Detail, Round, Trace};
