//! Roundlot's calculators as yew components, shared by the site, the element, the file views and the training.
//!
//! Data goes one way: a [`Draft`] of typed text, the core's request and answer, then a view that only draws.

mod calculator;
pub mod closing_cross;
mod draft;
pub mod embedded;
mod ex_date;
mod examples;
pub mod form;
mod inputs;
pub mod link;
pub mod peg;
mod saving;
mod site;
mod state;
pub mod view;

pub use calculator::Manner;
pub use draft::{Draft, to_json};
pub use saving::{blob_of, save, save_text};
pub use site::Site;
pub use state::Edit;
