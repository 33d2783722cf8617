//! The ex-date calculator.

mod form;
mod working;

pub use form::{LAYOUT, form};
pub use working::working;
