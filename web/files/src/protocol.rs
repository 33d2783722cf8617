//! What the page and its worker say to each other, as JSON.
//!
//! The results stay in the worker, and cross a page at a time.

use roundlot::{ActionType, Kind};
use roundlot_formats::ex_date::ExceptionGroup;
use roundlot_formats::{FileAnswer, FileError, Mapping, OrderList, SavedLayout, Setting, Warning};
use roundlot_web::kinds::peg::{Marker, Point};
use roundlot_web::view::{ShownCheck, ShownDay, ShownNote, ShownStep};
use serde::{Deserialize, Serialize};

pub const PAGE_ROWS: usize = 50;

/// The kinds of request that have a file view.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum JobKind {
    ExDate,
    Peg,
    ClosingCross,
    ClosingPrice,
    QuoteCheck,
}

impl JobKind {
    pub fn of(kind: Kind) -> Option<Self> {
        [Self::ExDate, Self::Peg, Self::ClosingCross, Self::ClosingPrice, Self::QuoteCheck]
            .into_iter()
            .find(|it| it.kind() == kind)
    }

    pub const fn kind(self) -> Kind {
        match self {
            Self::ExDate => Kind::ExDate,
            Self::Peg => Kind::Peg,
            Self::ClosingCross => Kind::ClosingCross,
            Self::ClosingPrice => Kind::ClosingPrice,
            Self::QuoteCheck => Kind::QuoteCheck,
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum WorkerRequest {
    /// Comes with the files, in the order of `files`. Answered with progress, a report, and the first page.
    Run(Job),
    Page(Filter),
    Explain(usize),
    /// A symbol's day, by its place.
    OpenSymbol(usize),
    Download(Download),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Job {
    pub kind: JobKind,
    /// Each file's slot and name.
    pub files: Vec<(usize, String)>,
    /// Those that were given, as typed.
    pub settings: Vec<(Setting, String)>,
    pub answers: Vec<FileAnswer>,
    pub layout: SavedLayout,
    /// Each typed action's type and terms, in order.
    pub actions: Vec<(ActionType, String)>,
    /// Until it is, the files are only opened, to see that they can be read.
    pub is_complete: bool,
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
    Report,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum WorkerResponse {
    Progress(u32),
    /// Each file that cannot be opened, and why.
    Unreadable(Vec<(String, String)>),
    Finished(Box<RunReport>),
    Page(RowPage),
    Explanation(Box<RowExplanation>),
    /// Comes with a `Blob`.
    Download(Download),
    /// The worker's script could not load its wasm.
    NotLoaded,
    /// The worker itself has failed. Its script sends this.
    Crashed(String),
}

impl WorkerResponse {
    /// A message that cannot be read stops the run, since part of one would pass for the whole.
    pub fn read(json: &str) -> Self {
        serde_json::from_str(json).unwrap_or_else(|error| {
            Self::Crashed(format!("The file reader's reply could not be read: {error}. Reload the page."))
        })
    }
}

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RunReport {
    pub mappings: Vec<Mapping>,
    pub remarks: Vec<String>,
    pub warnings: Vec<Warning>,
    pub result: JobResult,
}

pub type JobResult = Result<RunSummary, FileError>;

#[derive(Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RunSummary {
    pub headline: String,
    pub version: String,
    pub notes: Vec<ShownNote>,
    pub headers: Vec<String>,
    /// The words for the ids that the rows hold.
    pub words: Vec<(String, String)>,
    pub tally: Vec<(String, u64)>,
    pub chart: Option<(Vec<Point>, Vec<Marker>)>,
    /// For a cross: whether the DROP file can be written, or why not.
    pub drop: Option<Result<(), String>>,
    /// Under an exchange's rule, how many orders a broker would treat otherwise today.
    pub differ_at_a_broker: u64,
    pub to_notify: OrderList,
    pub check: Option<CheckedBook>,
    /// For a firm's quotes: each symbol's place and cells, worst first.
    pub symbols: Vec<(usize, [String; 5])>,
    /// The report to print, as HTML with every text escaped.
    pub report: Option<String>,
}

/// A book, held against the same book on the ex-date.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CheckedBook {
    pub verdicts: Vec<(String, u64)>,
    /// How many rows have no verdict and why, in a line.
    pub not_checked: Option<String>,
    pub groups: Vec<ExceptionGroup>,
    pub only_afterwards: OrderList,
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
    pub days: Vec<ShownDay>,
    pub steps: Vec<ShownStep>,
    pub notes: Vec<ShownNote>,
    pub check: Option<ShownCheck>,
    /// The same inputs in the calculator.
    pub link: Option<String>,
    pub marker: Option<Marker>,
    /// For a symbol's day: the bid's and the offer's points, and their lapses by row.
    pub day: Option<[(Vec<Point>, Vec<Marker>); 2]>,
}
