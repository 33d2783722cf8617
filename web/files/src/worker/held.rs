//! The rows of the last job.

use std::io::{self, Write};
use std::rc::Rc;

use js_sys::{Array, Uint8Array};
use roundlot_formats::closing_cross::Close;
use roundlot_formats::ex_date::Verdict;
use roundlot_formats::{Cells, CsvWriter, Row, Tally};

use crate::protocol::{Detail, Download, Filter, PAGE_ROWS, Rows};

#[derive(Default)]
pub struct Held {
    pub headers: &'static [&'static str],
    pub tally: Tally,
    /// Each row's outcome, and its cells in one string, which keeps millions of them small.
    rows: Vec<(&'static str, Box<str>)>,
    pub explain: Option<Box<dyn Fn(usize) -> Option<Detail>>>,
    pub close: Option<Rc<Close>>,
}

/// A carriage return ends a line, so no cell that was read from one can hold it.
const BETWEEN_CELLS: &str = "\r";

impl Held {
    pub fn push(&mut self, row: &impl Row) {
        self.tally.count(row.outcome());
        self.rows.push((row.outcome(), Cells::of(row).iter().collect::<Vec<_>>().join(BETWEEN_CELLS).into()));
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn rows(&self, filter: &Filter) -> Rows {
        let wanted = filter.text.trim().as_bytes();
        let has_text = |cells: &str| {
            wanted.is_empty() || cells.as_bytes().windows(wanted.len()).any(|part| part.eq_ignore_ascii_case(wanted))
        };
        let passing = self.rows.iter().enumerate().filter(|(_, (outcome, cells))| {
            filter.outcome.as_ref().is_none_or(|only| only == outcome) && has_text(cells)
        });
        let mut page = Rows { start: filter.start, ..Rows::default() };
        for (index, (_, cells)) in passing {
            if page.total >= filter.start && page.rows.len() < PAGE_ROWS {
                page.rows.push((index, cells.split(BETWEEN_CELLS).map(String::from).collect()));
            }
            page.total += 1;
        }
        page
    }

    pub fn detail(&self, row: usize) -> Detail {
        let unexplained = || {
            let (outcome, cells) = self.rows.get(row)?;
            let reason = cells.split(BETWEEN_CELLS).nth(self.headers.iter().position(|&header| header == "reason")?)?;
            let (heading, text) = match *outcome {
                "error" => ("This row has no answer", reason.into()),
                "skipped" => ("Skipped", format!("{}, so the rule does not reach it.", Verdict::SKIPPED)),
                _ => ("Unchanged", format!("{}, so the rule does not touch the order.", Verdict::NO_ACTION)),
            };
            Some(Detail { heading: heading.into(), text, ..Detail::default() })
        };
        Detail {
            row,
            ..self.explain.as_ref().and_then(|explain| explain(row)).or_else(unexplained).unwrap_or_default()
        }
    }

    /// The parts of a `Blob`.
    pub fn download(&self, which: Download) -> io::Result<Array> {
        let mut out = io::BufWriter::with_capacity(1 << 20, Parts(Array::new()));
        match which {
            Download::Results => {
                let mut csv = CsvWriter::new(&mut out, self.headers)?;
                self.rows.iter().try_for_each(|(_, cells)| csv.cells(cells.split(BETWEEN_CELLS)))?;
                csv.finish()?;
            }
            Download::Drop => {
                for line in self.close.iter().flat_map(|close| close.drop_lines()) {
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
