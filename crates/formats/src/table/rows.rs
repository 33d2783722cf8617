//! The data rows under a header, without the blank rows, totals and footers around them.

use std::io;

use roundlot::ValueError;
use roundlot::text::quoted;

use super::header::Header;
use super::lines::Lines;
use super::record::Record;
use crate::LINE_BYTES;

/// How far to look for a closing quote, or for data after a footer.
const LOOK_AHEAD: usize = 50;

pub struct Rows {
    lines: Lines,
    line: Vec<u8>,
    pub record: Record,
    /// The line on which the current row starts.
    pub number: u64,
    /// What is wrong with the row's shape, if anything.
    pub fault: Option<ValueError>,
}

pub enum Next {
    Row,
    /// A line that is not data, in quotes.
    PassedOver(String),
    End,
}

impl Rows {
    pub fn below(header: &Header, mut lines: Lines) -> io::Result<Self> {
        lines.peek(header.above)?;
        lines.skip(header.above + 1);
        Ok(Self { lines, line: Vec::new(), record: Record::new(header.separator), number: 0, fault: None })
    }

    pub fn next(&mut self, header: &Header) -> io::Result<Next> {
        while self.lines.next(&mut self.line)? {
            (self.number, self.fault) = (self.lines.number, None);
            if !self.record.split(&self.line) && !self.join_lines(header)? {
                self.record.split(&self.line);
                self.fault = Some(ValueError::new("open_quote", "A double quote opens here and is never closed."));
                return Ok(Next::Row);
            }
            let Some(first) = self.record.filled().next() else { continue };
            if is_furniture(first, &self.record, header) || self.is_footer(header)? {
                return Ok(Next::PassedOver(quoted(&self.record.filled().collect::<Vec<_>>().join(" "))));
            }
            let spills = self.record.len() > header.width
                || self.record.cells().skip(header.names.len()).any(|cell| !cell.is_empty());
            // A workbook's cells cannot slip sideways, so a note beside the table does no harm.
            if spills && header.sheet.is_none() {
                let cells = self.record.len();
                let columns = header.names.len();
                let message = format!(
                    "The row has {cells} cells under {columns} headers. Put quotes round a value that holds the \
                     separator."
                );
                self.fault = Some(ValueError::new("too_many_cells", message));
            }
            return Ok(Next::Row);
        }
        Ok(Next::End)
    }

    /// Takes in the next lines if a quoted cell runs on into them. A line that is a whole row by itself is never taken.
    fn join_lines(&mut self, header: &Header) -> io::Result<bool> {
        let mut joined = self.line.clone();
        for index in 0..LOOK_AHEAD {
            let Some(line) = self.lines.peek(index)?.filter(|line| joined.len() + line.len() < LINE_BYTES) else {
                break;
            };
            if line.iter().filter(|&&byte| byte == b'"').count() % 2 == 0
                && self.record.split(line)
                && self.record.len() >= header.names.len()
            {
                break;
            }
            joined.push(b'\n');
            joined.extend_from_slice(line);
            if self.record.split(&joined) {
                self.lines.skip(index + 1);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Prose with no data after it.
    fn is_footer(&mut self, header: &Header) -> io::Result<bool> {
        if !is_prose(&self.record) {
            return Ok(false);
        }
        let mut later = Record::new(header.separator);
        for index in 0..LOOK_AHEAD {
            let Some(line) = self.lines.peek(index)? else { return Ok(true) };
            later.split(line);
            if later.filled().next().is_some_and(|first| !is_prose(&later) && !is_furniture(first, &later, header)) {
                break;
            }
        }
        Ok(false)
    }
}

/// One cell of words. A row typed with spaces or another separator is not prose, and must be an error.
fn is_prose(record: &Record) -> bool {
    let mut filled = record.filled();
    let (Some(text), None) = (filled.next(), filled.next()) else { return false };
    let words = text.split(' ').filter(|word| {
        word.contains(|c: char| c.is_lowercase()) && !["buy", "sell"].iter().any(|side| word.eq_ignore_ascii_case(side))
    });
    text.contains(' ') && words.count() > 0 && !text.contains(['\t', '|']) && text.matches(';').count() < 2
}

/// A total, a trailer, a ruled line, or the header over again.
fn is_furniture(first: &str, record: &Record, header: &Header) -> bool {
    let starts_with = |words: &[&str]| {
        let word = first.split([' ', ':']).next().unwrap_or_default();
        words.iter().any(|known| known.eq_ignore_ascii_case(word))
    };
    // END is a ticker too, #7 an id and Grand Canyon a company, so the row must also be mostly empty.
    let mostly_empty = || record.filled().count() * 2 <= header.names.len();
    let is_labelled = match first.as_bytes()[0].to_ascii_lowercase() {
        b't' | b's' | b'g' | b'e' | b'#' => {
            ["total", "totals", "subtotal", "grand total"]
                .iter()
                .any(|label| label.eq_ignore_ascii_case(first.trim_end_matches(':')))
                || (mostly_empty()
                    && starts_with(&["total", "totals", "subtotal", "grand", "end", "eof", "trailer", "#"]))
        }
        b'`' => first.starts_with("```") && mostly_empty(),
        b'-' | b'=' | b':' => record.filled().all(|cell| cell.bytes().all(|byte| b"-=:+ ".contains(&byte))),
        _ => false,
    };
    is_labelled || record.cells().eq(header.names.iter().map(String::as_str))
}
