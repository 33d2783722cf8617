use std::io;
use std::ops::Range;

use roundlot::ValueError;

/// One row of cells, in buffers that are used again for the next.
#[derive(Clone, Debug, Default)]
pub struct Record {
    pub(super) text: String,
    /// Each cell's place in `text`, without the space around it.
    pub(super) spans: Vec<Range<usize>>,
    /// The cells that the container itself holds as numbers. They have a decimal point whatever its text has.
    pub(super) numbers: Vec<usize>,
    /// The line, or a sheet's row, on which it starts.
    pub line: u64,
    /// What is wrong with its shape, if anything.
    pub fault: Option<ValueError>,
    /// Some cell was not UTF-8, and was read as Windows-1252.
    pub is_legacy: bool,
    /// A workbook does not show it.
    pub is_hidden: bool,
}

/// The rows of one part of a file.
pub trait Records {
    /// Fills `record`, or gives false at the end. A whole row has `width` cells, which tells one from a quoted cell's
    /// next line.
    fn read(&mut self, record: &mut Record, width: usize) -> io::Result<bool>;
}

impl Record {
    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.spans.clear();
        self.numbers.clear();
        self.fault = None;
        self.is_legacy = false;
        self.is_hidden = false;
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    /// Empty past the last cell.
    #[inline]
    pub fn get(&self, place: usize) -> &str {
        self.spans.get(place).map_or("", |span| &self.text[span.clone()])
    }

    pub fn is_number(&self, place: usize) -> bool {
        self.numbers.contains(&place)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.spans.iter().map(|span| &self.text[span.clone()])
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }
}

/// Space, and what only looks like it.
pub(super) fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\0' | '\u{1a}' | '\u{200b}' | '\u{feff}')
}
