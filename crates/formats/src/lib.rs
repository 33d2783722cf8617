//! Users' files in, CSV and DROP out. The command line and the page's worker both read through this crate.
//!
//! It serves those two alone, which pin its exact version: its API may change in any release.

mod cells;
pub mod closing_cross;
pub mod ex_date;
mod output;
pub mod peg;
mod report;
mod settings;
mod source;
mod table;

pub use output::{Cells, CsvWriter, Outcome, Row, Tally};
pub use report::{Column, FileError, Mapping, Report, RowError};
pub use settings::{DecimalMark, RatioOrder, Setting, Settings, Zone};
pub use source::{Source, Stream, decoded};

/// The longest line of a table.
pub const LINE_BYTES: usize = 1 << 20;
/// The largest file in the browser, and the largest workbook once unpacked.
pub const FILE_BYTES: u64 = 512 << 20;
