//! The parts of an answer that every calculator draws the same way.

mod elements;
mod headline;
mod home;
mod notes;
mod number_line;
mod side_by_side;
mod snippets;
mod steps;
mod tools;

pub use elements::{alert, all, button, el, figures, percent, set, set_title, table, toggle};
pub(crate) use headline::headline;
pub use headline::{about, status};
pub use home::Home;
pub use notes::{notes, switch_to_finra};
pub(crate) use side_by_side::side_by_side;
pub use steps::steps;
pub(crate) use tools::Tools;
pub use tools::copy_text;
