//! The closing price calculator.

mod average;
mod form;
mod working;

pub(super) use form::{SCHEMA, form};
pub(super) use working::working;
