//! The Market Maker Peg Order calculator.

mod both_working;
mod chart;
mod events;
pub mod fields;
mod form;
mod plot;
mod working;

pub(crate) use both_working::both_working;
pub use chart::Chart;
pub(crate) use fields::SCHEMA;
pub(crate) use form::PegForm;
pub use plot::{Marker, Point};
pub(crate) use working::PegWorking;
