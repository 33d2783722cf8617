//! Roundlot's calculators as yew components, shared by the site, the element, the file views and the training.
//!
//! Data goes one way: a [`Draft`] of typed text, the core's request and answer, then a view that only draws.

pub mod browser;
mod calculation;
mod calculator;
mod draft;
pub mod embedded;
mod examples;
pub mod form;
pub mod hooks;
mod inputs;
pub mod kinds;
pub mod link;
pub mod remembered;
mod site;
pub mod view;

pub use calculation::Calculation;
pub use calculator::Calculator;
pub use draft::{Draft, to_json};
pub use site::Site;
