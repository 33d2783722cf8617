//! What the page and its worker say to each other, as JSON.
//!
//! The results stay in the worker, and cross a page at a time.

use roundlot::{Keyword, Kind, Verdict};
use roundlot_formats::{FileError, Mapping, OrderList, Outcome, Suggestion};
use roundlot_web::peg::{Marker, Point};
use serde::{Deserialize, Serialize};

pub const PAGE_ROWS: usize = 50;
/// The exceptions of one cause that lead the page. The table has the rest.
pub const SHOWN_OF_A_GROUP: usize = 5;
/// A report lists this many exceptions, and then only the first few of each further cause.
pub const MOST_REPORTED: usize = 5_000;

/// Names and values as typed. The names are the command line's flags.
pub type Options = Vec<(String, String)>;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum WorkerRequest {
    /// Comes with the files, in the order of `files`. Answered with progress, a report, and the first page.
    Run(Job),
    Page(Filter),
    Explain(usize),
    Download(Download),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Job {
    pub kind: Kind,
    /// Each file's slot and name.
    pub files: Vec<(usize, String)>,
    pub options: Options,
    pub columns: Options,
    /// Each typed action's type and terms, in order.
    pub actions: Vec<(String, String)>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Filter {
    /// An outcome, or a check's verdict.
    pub outcome: Option<String>,
    /// The id of a check's likeliest cause.
    pub cause: Option<String>,
    pub text: String,
    pub start: usize,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Download {
    Results,
    Drop,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum WorkerResponse {
    Progress(u32),
    Finished(Box<RunReport>),
    Page(RowPage),
    Explanation(RowExplanation),
    /// Comes with a `Blob`.
    Download(Download),
    /// The worker's script could not load its wasm.
    NotLoaded,
    /// The worker itself has failed. Its script sends this.
    Crashed(String),
}

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RunReport {
    pub mappings: Vec<Mapping>,
    pub remarks: Vec<String>,
    pub warnings: Vec<String>,
    pub suggestions: Vec<Suggestion>,
    pub result: Result<RunSummary, FileError>,
}

#[derive(Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RunSummary {
    pub headline: String,
    pub version: String,
    /// JSON, as in a result.
    pub notes: String,
    pub headers: Vec<String>,
    pub tally: Vec<(String, u64)>,
    pub chart: Option<(Vec<Point>, Vec<Marker>)>,
    /// For a cross: whether the DROP file can be written, or why not.
    pub drop: Option<Result<(), String>>,
    /// Under an exchange's rule, how many orders a broker would treat otherwise today.
    pub differ_at_a_broker: u64,
    pub to_notify: OrderList,
    pub check: Option<CheckedBook>,
}

/// A book, held against the same book on the ex-date.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CheckedBook {
    /// The files, typed actions and options, each with its label.
    pub inputs: Options,
    pub date: Option<String>,
    /// What the rule does to the book, in a line.
    pub outcomes: String,
    pub verdicts: Vec<(String, u64)>,
    pub not_checked: u64,
    pub groups: Vec<ExceptionGroup>,
    pub only_afterwards: OrderList,
}

/// Why a row is an exception, in the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Finding {
    Slip,
    Unexplained,
    Uncertain,
    Unreadable,
}

impl Finding {
    /// As a [`Filter`] names it.
    pub fn outcome(self) -> &'static str {
        match self {
            Self::Slip | Self::Unexplained => Verdict::Differs.name(),
            Self::Uncertain => Verdict::Uncertain.name(),
            Self::Unreadable => Outcome::ERROR,
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Slip | Self::Unexplained => Verdict::Differs.label(),
            Self::Uncertain => Verdict::Uncertain.label(),
            Self::Unreadable => "Not checked",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExceptionGroup {
    pub finding: Finding,
    pub cause: Option<String>,
    pub title: String,
    pub text: String,
    pub count: u64,
    pub first: Vec<Exception>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exception {
    /// Its place among all the rows.
    pub row: usize,
    pub id: String,
    pub symbol: String,
    pub before: String,
    pub expected: String,
    pub observed: String,
    /// Its caveat, or why it could not be read.
    pub remark: String,
    /// To the calculator, for those that lead the page.
    pub link: Option<String>,
}

#[derive(Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RowPage {
    pub start: usize,
    /// How many rows pass the filter.
    pub total: usize,
    /// Each with its place among all the rows.
    pub rows: Vec<(usize, Vec<String>)>,
}

#[derive(Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RowExplanation {
    pub row: usize,
    pub heading: String,
    pub text: String,
    /// JSON, as in a result.
    pub steps: String,
    pub notes: String,
    /// JSON: a list of the row's one check, if it has one.
    pub check: String,
    /// The same inputs in the calculator.
    pub link: Option<String>,
    pub marker: Option<Marker>,
}

/// Steps and notes borrow their names for good, as the core's own do, so each call leaks its few kilobytes.
pub fn list_from_leaked_json<T: Deserialize<'static>>(json: &str) -> Vec<T> {
    serde_json::from_str(json.to_owned().leak()).unwrap_or_default()
}
