//! The Market Maker Peg Order calculator.

pub(crate) mod both_sides;
mod both_working;
mod chart;
mod events;
pub mod fields;
mod form;
mod plot;
mod today;
mod working;

pub(crate) use both_working::working;
pub use chart::{Chart, Legend, Line};
pub(crate) use events::dollars;
pub(crate) use fields::SCHEMA;
pub(crate) use form::{form, next_quote};
pub use plot::{Marker, Point};

pub use today::tiers;
pub(crate) use today::todays_answer;
