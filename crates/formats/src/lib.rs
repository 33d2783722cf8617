//! Users' files in, CSV and DROP out. The command line and the page's worker both read through this crate.
//!
//! It serves those two alone, which pin its exact version: its API may change in any release.
//!
//! A file passes up through three layers. A `container` gives rows of text. A `layout` says which column and which
//! word is which, and `table` applies it. `meaning` and the jobs then make the rules' inputs, whatever
//! the layout.

mod limits;
mod settings;

mod report;

mod cell;

mod container;
mod output;

mod excel;

mod layout;

mod table;

mod meaning;

pub mod exception_report;
mod tape;

pub mod closing_cross;
pub mod closing_price;
pub mod ex_date;
pub mod peg;
pub mod quote_check;

pub use container::{Source, Stream, decoded};
pub use layout::schemas::{BOOK_HEADERS, OWN_QUOTE_HEADERS, TAPE_HEADERS, TRADE_HEADERS};
pub use layout::{Field, Headers, field_headed};
pub use limits::{FILE_BYTES, JSON_DEPTH, LAYOUT_BYTES, LINE_BYTES};
pub use meaning::sale::{is_closing, of_conditions};
pub use output::{Cells, CsvWriter, Outcome, Row, Tally};
pub use report::{Blank, Column, FileError, Mapping, OrderList, Remedy, Report, RowError, Warning};
pub use settings::{
    DecimalMark, Entry, FileAnswer, Group, RatioOrder, SavedLayout, Setting, Settings, TimeDigits, Topic, Zone,
};
