//! The ex-date calculator.

mod action_fields;
mod action_row;
pub mod fields;
mod form;
mod working;

pub(crate) use action_fields::ActionFields;
pub use action_row::ActionRow;
pub use fields::SCHEMA;
pub use form::ExDateForm;
pub use working::ExDateWorking;
