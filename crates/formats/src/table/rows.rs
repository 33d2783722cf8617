//! The data rows under a header, without the blank rows, totals, footers and other sections around them.

use std::collections::VecDeque;
use std::io;

use roundlot::ValueError;
use roundlot::text::quoted;

use super::header::{Header, as_title, is_closed_title, looks_like_a_header};
use super::search::WIDTH_ABOVE_HEADER;
use crate::container::{Format, Record, Records};
use crate::layout::{Quirk, Schema, key};

/// How far to look for data after a footer.
const LOOK_AHEAD: usize = 50;

pub struct Rows<'a> {
    records: Box<dyn Records + 'a>,
    schema: &'static Schema,
    ahead: VecDeque<Record>,
    columns: usize,
    /// The most cells that a row may have. Some programs end every row, but not the header, with a separator.
    width: usize,
    after_gap: bool,
    /// While the rows are another section's.
    pub other_section: Option<Section>,
    pub has_sections: bool,
}

pub struct Section {
    pub title: Option<String>,
    /// Whether it is plain that its rows are not wanted.
    pub is_expected: bool,
}

pub enum Next {
    Row,
    /// A line that is not data, in quotes.
    PassedOver(String),
    InOtherSection,
    End,
}

impl<'a> Rows<'a> {
    pub fn below(header: &Header<'a>, schema: &'static Schema) -> io::Result<Self> {
        let mut records = header.part.records()?;
        for _ in 0..header.records_before {
            records.read(&mut Record::default(), WIDTH_ABOVE_HEADER)?;
        }
        let columns = header.names.len();
        let mut rows = Self {
            records,
            schema,
            ahead: VecDeque::new(),
            columns,
            width: columns,
            after_gap: false,
            other_section: None,
            has_sections: false,
        };
        rows.peek(2)?;
        let first_rows = rows.ahead.iter().filter(|row| row.fault.is_none() && row.filled().nth(1).is_some());
        rows.width = columns.max(first_rows.map(Record::len).min().unwrap_or(0));
        Ok(rows)
    }

    pub fn next(&mut self, record: &mut Record, header: &Header) -> io::Result<Next> {
        let is_free_form = !matches!(header.part.format, Format::Json | Format::FixLog);
        while self.take(record)? {
            if !is_free_form {
                return Ok(Next::Row);
            }
            let Some(first) = record.filled().next().or(record.fault.as_ref().map(|_| "\"")) else {
                self.after_gap = true;
                continue;
            };
            let passed_over = || Next::PassedOver(quoted(&record.filled().collect::<Vec<_>>().join(" ")));
            if std::mem::take(&mut self.after_gap) && self.opens_section(record, header)? {
                if self.other_section.as_ref().is_some_and(|section| section.is_expected) {
                    continue;
                }
                return Ok(passed_over());
            }
            if self.other_section.is_some() {
                return Ok(Next::InOtherSection);
            }
            if record.fault.is_some() {
                return Ok(Next::Row);
            }
            if is_furniture(first, record, header) || self.is_footer(record, header)? {
                return Ok(passed_over());
            }
            // A workbook's cells cannot slip sideways, so a note beside the table does no harm.
            if header.part.separator().is_some() && record.len() > self.columns {
                record.fault = self.spill(record);
            }
            return Ok(Next::Row);
        }
        Ok(Next::End)
    }

    /// A record that is still to come: 0 is the next.
    pub fn peek(&mut self, index: usize) -> io::Result<Option<&Record>> {
        while self.ahead.len() <= index {
            let mut record = Record::default();
            if !self.records.read(&mut record, self.columns)? {
                break;
            }
            self.ahead.push_back(record);
        }
        Ok(self.ahead.get(index))
    }

    /// Drops the record that was peeked at first.
    pub fn skip(&mut self) {
        self.ahead.pop_front();
    }

    fn take(&mut self, record: &mut Record) -> io::Result<bool> {
        match self.ahead.pop_front() {
            Some(waiting) => *record = waiting,
            None => return self.records.read(record, self.columns),
        }
        Ok(true)
    }

    fn spill(&self, record: &Record) -> Option<ValueError> {
        let spills = record.len() > self.width || record.cells().skip(self.columns).any(|cell| !cell.is_empty());
        let advice = "Put quotes around a value that holds the separator.";
        let message = || format!("The row has {} cells under {} headers. {advice}", record.len(), self.columns);
        spills.then(|| ValueError::new("too_many_cells", message()))
    }

    /// After a gap: a title and a header, or a header alone. A section with this table's own header is read on.
    fn opens_section(&mut self, record: &Record, header: &Header) -> io::Result<bool> {
        let is_statement = header.layout.has(Quirk::Sections);
        let title = as_title(record);
        let names = match title {
            Some(_) => self.peek(0)?.filter(|next| looks_like_a_header(next)).cloned(),
            None => Some(record).filter(|row| looks_like_a_header(row) && self.names_fields(row)).cloned(),
        };
        if names.is_none() && !(is_statement && title.is_some()) {
            return Ok(false);
        }
        if title.is_some() && names.is_some() {
            self.skip();
        }
        let is_closed = title.is_some_and(is_closed_title) && title != header.title.as_deref();
        let is_same = names.is_some_and(|names| names.filled().eq(header.names.iter().filter(|name| !name.is_empty())));
        let section = Section { title: title.map(String::from), is_expected: is_statement || is_closed };
        self.other_section = (is_closed || !is_same).then_some(section);
        self.has_sections = true;
        Ok(true)
    }

    /// A row of words that is only a bad row of data names no two fields.
    fn names_fields(&self, record: &Record) -> bool {
        let is_usual = |key: &String| self.schema.columns.iter().any(|headers| headers.rank(key).is_some());
        record.filled().map(key).filter(is_usual).nth(1).is_some()
    }

    /// Prose with no data after it.
    fn is_footer(&mut self, record: &Record, header: &Header) -> io::Result<bool> {
        if !is_prose(record) {
            return Ok(false);
        }
        for index in 0..LOOK_AHEAD {
            let Some(later) = self.peek(index)? else { return Ok(true) };
            if later.filled().next().is_some_and(|first| !is_prose(later) && !is_furniture(first, later, header)) {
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
    let is_heading =
        ["disclosure", "disclosures", "disclaimer", "notes"].iter().any(|it| text.eq_ignore_ascii_case(it));
    is_heading
        || text.contains(' ') && words.count() > 0 && !text.contains(['\t', '|']) && text.matches(';').count() < 2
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
