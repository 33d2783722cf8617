//! Users' files in the page. [`page`] draws, [`worker`] reads and holds the results, and they talk in [`protocol`].

pub mod page;
mod protocol;
pub mod worker;

pub use protocol::JobKind;
