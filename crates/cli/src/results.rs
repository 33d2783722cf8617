//! Where a command's rows go: CSV or JSON.

use std::io::{self, BufWriter, Write};

use roundlot::Detail;
use roundlot_formats::{CsvWriter, Row, Tally};
use serde::Serialize;

pub struct Results<W: Write> {
    format: Format<W>,
    pub tally: Tally,
}

enum Format<W: Write> {
    Csv(Box<CsvWriter<W>>),
    Json(BufWriter<W>),
}

/// CSV has no room for sentences, so none is written.
pub const fn detail(json: bool) -> Detail {
    if json { Detail::Explained } else { Detail::FiguresOnly }
}

impl<W: Write> Results<W> {
    pub fn new(out: W, headers: &[&str], json: bool) -> io::Result<Self> {
        let format = if json {
            Format::Json(BufWriter::with_capacity(1 << 16, out))
        } else {
            Format::Csv(Box::new(CsvWriter::new(out, headers)?))
        };
        Ok(Self { format, tally: Tally::default() })
    }

    /// Counts the row, and writes it if the output is CSV.
    pub fn row(&mut self, row: &impl Row) -> io::Result<()> {
        self.tally.count(row.outcome());
        if let Format::Csv(csv) = &mut self.format { csv.row(row) } else { Ok(()) }
    }

    /// Writes a value after `before`, and then `after`, if the output is JSON.
    pub fn json<T: Serialize>(&mut self, before: &str, value: impl FnOnce() -> T, after: &str) -> io::Result<()> {
        let Format::Json(out) = &mut self.format else { return Ok(()) };
        out.write_all(before.as_bytes())?;
        serde_json::to_writer(&mut *out, &value())?;
        out.write_all(after.as_bytes())
    }

    pub fn finish(self) -> io::Result<(W, Tally)> {
        let mut out = match self.format {
            Format::Csv(csv) => csv.finish()?,
            Format::Json(out) => out.into_inner()?,
        };
        out.flush().map(|()| (out, self.tally))
    }
}
