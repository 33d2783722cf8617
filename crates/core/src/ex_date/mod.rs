//! An open order on the ex-date: Nasdaq Rule 4761, PSX Rule 3311 and FINRA Rule 5330.

mod action;
mod action_list;
mod answer;
mod broker;
mod cash;
mod evaluation;
mod exchange;
mod input;
mod order;
mod precision;
mod schedule;
mod shares;
mod step_id;
mod versions;

pub use action::{Action, ActionType};
pub use action_list::{ActionList, When};
pub use answer::{ExDateAnswer, ExDateOutcome, ExDateReason};
use evaluation::Ended;
pub use evaluation::Evaluation;
pub use input::{ExDate, ExDateRule};
pub use order::{Order, TimeInForce};
pub use schedule::{ExDateDay, Schedule};
pub use step_id::StepId;
pub use versions::{Rulebook, Terms, VERSIONS};

/// The usual round lot. Since November 2025 a high-priced stock's is 40, 10 or 1.
pub const ROUND_LOT: u64 = 100;
