//! The Contingency Closing Cross calculator.

mod executions;
mod fields;
mod fills;
mod form;
mod queues;
mod working;

pub use fields::SCHEMA;
pub use form::form;
pub use working::working;
