//! A book of open orders through corporate actions. The orders stream; the actions are held.

mod actions;
mod after;
mod answering;
mod book;
mod book_check;
mod cautions;
mod checked_row;
mod dates;
mod day;
mod day_actions;
mod exceptions;
mod instructions;
mod listing;
mod orders;
mod ratio;
mod report;
mod row;
mod span;
mod terms;
pub mod typed;
mod verdicts;

pub use self::book::Book;
pub use self::book_check::BookCheck;
pub use self::checked_row::{Caveat, CheckedRow, Observation, ReadPair};
pub use self::day::BookDay;
pub use self::exceptions::{Exception, ExceptionGroup, Exceptions, Finding, SHOWN_OF_A_GROUP, likeliest_cause};
pub use self::orders::{BookOrder, Skip};
pub use self::report::{ONLY_AFTERWARDS, TO_NOTIFY};
pub use self::row::{OrderRow, ReadRow, RowResult};

pub use self::verdicts::Verdicts;
