//! Finding the ex-date.

mod calendar;
mod fields;
mod form;
mod order_links;
pub mod typed_dates;
mod working;

pub use fields::SCHEMA;
pub use form::form;
pub use order_links::{FinderLink, OpenOrder};
pub use working::working;
