//! Training for compliance staff. Pure, like the core: no I/O, clock or browser, and every right answer is the core's.
//!
//! It serves the command line and the page alone, which pin its exact version: its API may change in any release.

mod class;
mod code;
mod generate;
mod lessons;
mod marking;
mod mistakes;
mod progress;
mod question;
mod record;
mod record_file;
mod sheets;
mod solution;
mod suspend;
mod test;
mod topic;
mod wording;

pub use class::{Attempt, Class, MOST_RECORDS};
pub use lessons::{Idea, Lesson};
pub use marking::Mark;
pub use progress::{PROGRESS_BYTES, Progress, ProgressError};
pub use question::Question;
pub use record::{Record, SELF_REPORTED, Score, Sitting};
pub use record_file::{RECORD_BYTES, RecordFile};
pub use sheets::{answer_key, worksheet};
pub use solution::{Blank, Choice, Response, Solution};
pub use suspend::{SUSPEND_CHARACTERS, suspended_attempt};
pub use test::{Feedback, MOST_OWN_QUESTIONS, MOST_QUESTIONS, Plan, Retakes, Test, USUAL_QUESTIONS, own_question};
pub use topic::{Audience, Edition, Topic, Track};
