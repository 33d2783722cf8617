//! The Market Maker Peg Order calculator.

pub(crate) mod both_sides;
mod both_working;
mod chart;
mod events;
pub mod fields;
mod form;
mod plot;
mod working;

pub(crate) use both_working::working;
pub use chart::Chart;
pub(crate) use fields::SCHEMA;
pub(crate) use form::form;
pub use plot::{Marker, Point};
