//! Result rows, and CSV that is safe to open in a spreadsheet.

use std::fmt::{Display, Write as _};
use std::io::{self, BufWriter, Write};

use roundlot::Price;
use roundlot::text::{Count, counted};

/// The outcomes that only a file's rows have.
pub struct Outcome;

impl Outcome {
    /// An outcome's or a verdict's id, as people read it.
    pub fn in_words(id: &str) -> String {
        if id == "cancelled" { "canceled".into() } else { id.replace('_', " ") }
    }

    pub const ERROR: &'static str = "error";
    /// A good row that the rule has nothing to do with, such as an order that is already filled.
    pub const SKIPPED: &'static str = "skipped";
}

/// One line of a result.
pub trait Row {
    /// Columns may be added at the end, and never moved: programs read them.
    const HEADERS: &'static [&'static str];

    /// What a table is filtered by.
    fn outcome(&self) -> &'static str;

    /// Gives each cell in the order of the headers.
    fn write(&self, cells: &mut Cells);
}

/// How many rows had each outcome, as first met.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tally(pub Vec<(&'static str, u64)>);

impl Tally {
    pub fn count(&mut self, outcome: &'static str) {
        match self.0.iter_mut().find(|(known, _)| *known == outcome) {
            Some((_, count)) => *count += 1,
            None => self.0.push((outcome, 1)),
        }
    }

    /// "5 orders: 3 adjusted, 2 unchanged".
    pub fn of_orders(&self) -> String {
        self.of("order")
    }

    /// The same for rows of any kind, which `noun` names.
    pub fn of(&self, noun: &str) -> String {
        let part = |&(outcome, count): &(&str, u64)| {
            if outcome == Outcome::ERROR {
                counted(count, outcome)
            } else {
                format!("{} {}", Count(count), Outcome::in_words(outcome))
            }
        };
        let parts: Vec<_> = self.0.iter().map(part).collect();
        match self.0.iter().map(|(_, count)| count).sum() {
            0 => format!("No {noun}s"),
            rows => format!("{}: {}", counted(rows, noun), parts.join(", ")),
        }
    }
}

/// A row's cells, in a buffer that is used again for the next.
#[derive(Debug, Default)]
pub struct Cells {
    /// With a comma after each cell.
    text: String,
    ends: Vec<usize>,
    /// Some cell might need quotes, or be taken for a formula.
    needs_care: bool,
}

impl Cells {
    pub fn of(row: &impl Row) -> Self {
        let mut cells = Self::default();
        cells.refill(row);
        cells
    }

    /// Takes another row's cells in place of its own.
    pub fn refill(&mut self, row: &impl Row) {
        self.text.clear();
        self.ends.clear();
        self.needs_care = false;
        row.write(self);
    }

    /// Any text, a user's too.
    pub(crate) fn text(&mut self, text: &str) {
        self.needs_care |= !text.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'_'));
        self.text += text;
        self.end();
    }

    /// One of our own names, which needs no care.
    pub(crate) fn name(&mut self, name: &'static str) {
        self.text += name;
        self.end();
    }

    #[inline]
    fn end(&mut self) {
        self.ends.push(self.text.len());
        self.text.push(',');
    }

    /// One of our own figures; an empty cell for `None`.
    pub(crate) fn value(&mut self, value: Option<impl Display>) {
        if let Some(value) = value {
            let _ = write!(self.text, "{value}");
        }
        self.end();
    }

    /// As [`value`](Self::value), without the formatter, which would take a tenth of a large book's time.
    pub(crate) fn size(&mut self, size: Option<u64>) {
        if let Some(size) = size {
            self.text += itoa::Buffer::new().format(size);
        }
        self.end();
    }

    /// The same for a price in whole cents, as nearly all are.
    pub(crate) fn price(&mut self, price: Option<Price>) {
        const MICROS_IN_A_CENT: u64 = 10_000;
        let Some(micros) = price.map(Price::micros).filter(|micros| micros.is_multiple_of(MICROS_IN_A_CENT)) else {
            return self.value(price);
        };
        let cents = micros / MICROS_IN_A_CENT;
        self.text += itoa::Buffer::new().format(cents / 100);
        self.text.push('.');
        self.text.push(char::from(b'0' + (cents / 10 % 10) as u8));
        self.text.push(char::from(b'0' + (cents % 10) as u8));
        self.end();
    }

    /// Our own ids, with spaces between.
    pub(crate) fn list<'a>(&mut self, words: impl Iterator<Item = &'a str>) {
        for (index, word) in words.enumerate() {
            if index > 0 {
                self.text.push(' ');
            }
            self.text += word;
        }
        self.end();
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        let starts = [0].into_iter().chain(self.ends.iter().map(|end| end + 1));
        starts.zip(&self.ends).map(|(start, &end)| &self.text[start..end])
    }
}

/// Whether a spreadsheet would take the text for a formula.
pub(crate) fn looks_like_a_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) || text.starts_with(['\t', '\r', '\n'])
}

pub struct CsvWriter<W: Write> {
    out: BufWriter<W>,
    cells: Cells,
}

impl<W: Write> CsvWriter<W> {
    pub fn new(out: W, headers: &[&str]) -> io::Result<Self> {
        let mut writer = Self { out: BufWriter::with_capacity(1 << 16, out), cells: Cells::default() };
        writer.cells(headers.iter().copied())?;
        Ok(writer)
    }

    pub fn row(&mut self, row: &impl Row) -> io::Result<()> {
        let Self { out, cells } = self;
        cells.refill(row);
        // Nearly every row is plain, and is already CSV as it stands.
        if cells.needs_care {
            return write_guarded(out, cells.iter());
        }
        out.write_all(cells.text.strip_suffix(',').unwrap_or_default().as_bytes())?;
        out.write_all(b"\n")
    }

    pub fn cells<'a>(&mut self, cells: impl Iterator<Item = &'a str>) -> io::Result<()> {
        write_guarded(&mut self.out, cells)
    }

    pub fn finish(self) -> io::Result<W> {
        self.out.into_inner().map_err(io::IntoInnerError::into_error)
    }
}

/// None of our own figures is negative, so only users' text ever gets the apostrophe.
fn write_guarded<'a>(out: &mut impl Write, cells: impl Iterator<Item = &'a str>) -> io::Result<()> {
    for (index, cell) in cells.enumerate() {
        let comma = if index == 0 { "" } else { "," };
        let guard = if looks_like_a_formula(cell) { "'" } else { "" };
        // Semicolons and tabs too, since a spreadsheet may take either for the separator and run what follows.
        if cell.contains([',', '"', '\r', '\n', ';', '\t']) {
            write!(out, "{comma}\"{guard}{}\"", cell.replace('"', "\"\""))?;
        } else {
            [comma, guard, cell].iter().try_for_each(|part| out.write_all(part.as_bytes()))?;
        }
    }
    out.write_all(b"\n")
}
