//! The calculator for a market maker's own quotes.

mod form;
mod working;

pub(super) use form::{SCHEMA, form};
pub use working::day_chart;
pub(super) use working::working;
