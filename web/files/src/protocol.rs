//! What the page and its worker say to each other, as JSON.
//!
//! The results stay in the worker, and cross a page at a time.

use roundlot::Kind;
use roundlot_formats::{FileError, Mapping, Suggestion};
use roundlot_web::peg::{Marker, Point};
use serde::{Deserialize, Serialize};

pub const PAGE_ROWS: usize = 50;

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
    pub outcome: Option<String>,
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
    /// The same inputs in the calculator.
    pub link: Option<String>,
    pub marker: Option<Marker>,
}

/// Steps and notes borrow their names for good, as the core's own do, so each call leaks its few kilobytes.
pub fn list_from_leaked_json<T: Deserialize<'static>>(json: &str) -> Vec<T> {
    serde_json::from_str(json.to_owned().leak()).unwrap_or_default()
}
