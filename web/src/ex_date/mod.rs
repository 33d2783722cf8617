//! The ex-date calculator.

mod action_row;
mod fields;
mod form;
mod working;

pub use fields::SCHEMA;
pub use form::ExDateForm;
pub use working::ExDateWorking;
