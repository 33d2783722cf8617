//! Finding the ex-date: a calculator of its own, and a panel under an order's Ex-date field.

mod calendar;
mod fields;
mod form;
mod opener;
mod panel;
mod working;

pub use fields::SCHEMA;
pub use form::form;
pub use opener::Finder;
pub use working::working;
