//! The Contingency Closing Cross calculator.

mod form;
mod queues;
mod working;

pub(crate) use form::{LAYOUT, form};
pub(crate) use working::working;
