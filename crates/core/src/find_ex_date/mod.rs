//! The ex-date that follows from a record date and a payable date: FINRA Rule 11140(b).

mod answer;
mod count;
mod input;
mod step_id;
mod versions;

pub use answer::FindExDateAnswer;
pub use input::FindExDate;
pub use step_id::StepId;
pub use versions::{LARGE_PERCENT, Terms, VERSIONS};
