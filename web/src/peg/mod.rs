//! The Market Maker Peg Order calculator.

mod chart;
pub mod fields;
mod form;
mod working;

pub use chart::{Marker, Point, chart};
pub(crate) use form::{LAYOUT, form};
pub(crate) use working::working;
