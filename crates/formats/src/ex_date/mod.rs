//! A book of open orders through one day's corporate actions. The orders stream; the actions are held.

mod actions;
mod after;
mod answering;
mod book;
mod book_check;
mod checked_row;
mod dates;
mod day;
mod day_actions;
mod duplicates;
mod instructions;
mod orders;
mod ratio;
mod row;
pub mod typed;

use roundlot::{Action, Rulebook};

pub use self::book::Book;
pub use self::book_check::BookCheck;
pub use self::checked_row::{Caveat, CheckedRow, Observation, ReadPair};
pub use self::day::BookDay;
pub use self::orders::BookOrder;
pub use self::row::{OrderRow, ReadRow, RowResult};

/// The rule's own options.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Nasdaq unless given, or implied by a named version.
    pub rulebook: Option<Rulebook>,
    /// Typed actions, for the symbol in the settings or else the book's only one.
    pub actions: Vec<Action>,
    pub round_lot: Option<u64>,
    /// The ports that opted in. Any other has not.
    pub adjust_ports: Option<Vec<String>>,
    /// For orders whose row does not say.
    pub port_opted_in: Option<bool>,
    /// Applies only the first of two actions that look like one listed twice.
    pub skip_duplicates: bool,
    /// Also counts the orders that a broker would treat otherwise today, which takes a second answer for each.
    pub compare_with_broker: bool,
}

/// A list of ports as a person types it. A port's name may have a space in it.
pub fn ports(list: &str) -> Vec<String> {
    list.split([',', ';']).map(str::trim).filter(|port| !port.is_empty()).map(String::from).collect()
}
