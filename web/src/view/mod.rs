//! The parts of a page that the calculators, the file views and the training all draw the same way.

mod check;
mod disclosure;
mod figures;
mod from_disk;
mod history;
mod links;
mod notes;
mod number_line;
mod other_answer;
mod select;
mod shown;
mod steps;
mod table;
mod version_line;
mod working;

pub(crate) use check::VerdictLine;
pub use check::{Causes, CheckDetails, VerdictBadge};
pub use disclosure::Disclosure;
pub use figures::Figures;
pub use from_disk::FromDiskNote;
pub use history::History;
pub(crate) use links::{RuleLink, SiteLink, use_site_address};
pub use links::{SiteAddress, document_link};
pub use notes::Notes;
pub(crate) use other_answer::OtherAnswer;
pub use select::Select;
pub(crate) use shown::Arithmetic;
pub use shown::{ShownCheck, ShownDay, ShownNote, ShownStep};
pub use steps::Steps;
pub(crate) use steps::{share_a_source, unfolded};
pub use table::Table;
pub use version_line::VersionLine;
pub(crate) use working::working;

/// Thousandths as an SVG percentage. Drawing uses attributes, since a strict CSP forbids inline styles.
pub(crate) fn percent(thousandths: u64) -> String {
    format!("{}.{}%", thousandths / 10, thousandths % 10)
}
