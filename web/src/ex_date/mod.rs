//! The ex-date calculator.

mod action_row;
pub mod fields;
mod form;
mod working;

pub use action_row::ActionRow;
pub use fields::SCHEMA;
pub use form::ExDateForm;
pub use working::ExDateWorking;
