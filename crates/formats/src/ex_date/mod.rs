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
mod instructions;
mod listing;
mod orders;
mod ratio;
mod row;
mod span;
mod terms;
pub mod typed;
mod verdicts;

pub use self::book::Book;
pub use self::book_check::BookCheck;
pub use self::checked_row::{Caveat, CheckedRow, Observation, ReadPair};
pub use self::day::BookDay;
pub use self::orders::{BookOrder, Skip};
pub use self::row::{OrderRow, ReadRow, RowResult};

pub use self::verdicts::Verdicts;
