//! Training for compliance staff. Pure, like the core: no I/O, clock or browser, and every right answer is the core's.
//!
//! It serves the command line and the page alone, which pin its exact version: its API may change in any release.

mod generate;
mod lessons;
mod marking;
mod progress;
mod question;
mod sheets;
mod test;
mod wording;

pub use lessons::{Idea, lesson};
pub use marking::{Figures, Mark, Response};
pub use progress::{PROGRESS_BYTES, Progress, ProgressError, Sitting};
pub use question::{Question, Topic};
pub use roundlot::internal::Outcome;
pub use sheets::{Record, SELF_REPORTED, answer_key, worksheet};
pub use test::{MOST_QUESTIONS, Test, USUAL_QUESTIONS};
