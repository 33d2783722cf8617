//! The ex-date calculator.

mod action_fields;
mod action_row;
mod day_groups;
pub(crate) mod days;
pub mod fields;
mod form;
pub mod held_at;
pub(crate) mod order_type;
mod working;

pub(crate) use action_fields::ActionFields;
pub use action_fields::set_action;
pub use action_row::ActionRow;
pub(super) use form::{SCHEMA, form};
pub(super) use working::working;
