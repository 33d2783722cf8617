//! The rows of the last job.

use std::io::{self, Write};
use std::rc::Rc;

use js_sys::{Array, Uint8Array};
use roundlot::{Keyword, Verdict};
use roundlot_formats::closing_cross::CrossRun;
use roundlot_formats::ex_date::RowResult;
use roundlot_formats::exception_report::ExceptionReport;
use roundlot_formats::{Cells, CsvWriter, Outcome, Row, Tally};

use crate::protocol::{Download, Filter, PAGE_ROWS, RowExplanation, RowPage};

type Explain = Box<dyn Fn(usize) -> Option<RowExplanation>>;

#[derive(Default)]
pub struct RowStore {
    pub headers: &'static [&'static str],
    /// The words for the ids that the rows hold.
    pub words: Vec<(String, String)>,
    pub tally: Tally,
    /// Each row's outcome, and its cells in one string, which keeps millions of them small.
    rows: Vec<(&'static str, Box<str>)>,
    /// Buffers that each row uses in turn.
    cells: Cells,
    line: String,
    /// For a checked book, each row's verdict and likeliest cause.
    pub checks: Vec<Option<(Verdict, &'static str)>>,
    pub explain: Option<Explain>,
    pub open_symbol: Option<Explain>,
    pub cross: Option<Rc<CrossRun>>,
    pub report: Option<ExceptionReport>,
}

/// Every container leaves carriage returns out of its cells.
const BETWEEN_CELLS: char = '\r';

impl RowStore {
    pub fn push(&mut self, row: &impl Row) {
        self.tally.count(row.outcome());
        self.cells.refill(row);
        self.line.clear();
        for cell in self.cells.iter() {
            self.line += cell;
            self.line.push(BETWEEN_CELLS);
        }
        self.line.pop();
        self.rows.push((row.outcome(), self.line.as_str().into()));
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn page(&self, filter: &Filter) -> RowPage {
        let wanted = filter.text.trim().as_bytes();
        let contains = |text: &str| {
            wanted.is_empty() || text.as_bytes().windows(wanted.len()).any(|part| part.eq_ignore_ascii_case(wanted))
        };
        // The table shows words where the rows hold ids.
        let outcomes = self.tally.0.iter().map(|&(id, _)| (id, Outcome::in_words(id)));
        let words = self.words.iter().map(|(id, words)| (id.as_str(), words.clone())).chain(outcomes);
        let ids: Vec<_> = words.filter(|(_, words)| contains(words)).map(|(id, _)| id).collect();
        let has_id = |cell: &str| ids.iter().any(|&id| cell.split(' ').next() == Some(id));
        let has_text = |cells: &str| contains(cells) || !ids.is_empty() && cells.split(BETWEEN_CELLS).any(has_id);
        let passing = self.rows.iter().enumerate().filter(|&(row, (outcome, cells))| {
            let check = self.checks.get(row).copied().flatten();
            let has_outcome = |only: &str| only == *outcome || check.is_some_and(|(verdict, _)| only == verdict.name());
            let has_cause = |only: &str| check.is_some_and(|(_, cause)| only == cause);
            filter.outcome.as_deref().is_none_or(has_outcome)
                && filter.cause.as_deref().is_none_or(has_cause)
                && has_text(cells)
        });
        let mut page = RowPage { start: filter.start, ..RowPage::default() };
        for (index, (_, cells)) in passing {
            if page.total >= filter.start && page.rows.len() < PAGE_ROWS {
                page.rows.push((index, cells.split(BETWEEN_CELLS).map(String::from).collect()));
            }
            page.total += 1;
        }
        page
    }

    pub fn explanation(&self, row: usize) -> RowExplanation {
        let explained = self.explain.as_ref().and_then(|explain| explain(row));
        RowExplanation { row, ..explained.or_else(|| self.why_no_steps(row)).unwrap_or_default() }
    }

    fn why_no_steps(&self, row: usize) -> Option<RowExplanation> {
        let (outcome, cells) = self.rows.get(row)?;
        let reason_column = self.headers.iter().position(|&header| header == "reason")?;
        let reason = cells.split(BETWEEN_CELLS).nth(reason_column)?;
        let (heading, text) = match *outcome {
            "error" => ("This row has no answer", reason.into()),
            "skipped" => ("Skipped", format!("{}, so the rule does not reach it.", RowResult::SKIPPED)),
            _ => ("Unchanged", format!("{}, so the rule does not touch the order.", RowResult::NO_ACTION)),
        };
        Some(RowExplanation { heading: heading.into(), text, ..RowExplanation::default() })
    }

    /// The parts of a `Blob`.
    pub fn download(&self, which: Download) -> io::Result<Array> {
        let mut out = io::BufWriter::with_capacity(1 << 20, Parts(Array::new()));
        match which {
            Download::Results => {
                let mut csv = CsvWriter::for_excel(&mut out, self.headers)?;
                self.rows.iter().try_for_each(|(_, cells)| csv.cells(cells.split(BETWEEN_CELLS)))?;
                csv.finish()?;
            }
            Download::Report => self.report.iter().try_for_each(|report| out.write_all(report.page().as_bytes()))?,
            Download::Drop => {
                for line in self.cross.iter().flat_map(|cross| cross.drop_lines()) {
                    out.write_all(line.map_err(|error| io::Error::other(error.to_string()))?.as_bytes())?;
                }
            }
        }
        Ok(out.into_inner().map_err(io::IntoInnerError::into_error)?.0)
    }
}

struct Parts(Array);

impl Write for Parts {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.push(&Uint8Array::from(bytes));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
