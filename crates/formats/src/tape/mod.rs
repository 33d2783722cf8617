//! A tape of the market's quotes, a row at a time, for the peg and for the quoting obligation.

mod market;
mod reversed;
mod sequence;
mod tick;

pub use self::market::Market;
pub use self::reversed::Reversed;
pub use self::sequence::{Entry, Sequence};
pub use self::tick::{Tick, TickReader};
