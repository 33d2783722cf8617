//! One line cut into cells.
//!
//! csv-core is fed a line at a time, because the whole-file reader lets one stray quote swallow the rest of a file unseen.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder, Terminator};
use encoding_rs::WINDOWS_1252;

pub struct Record {
    reader: Reader,
    delimiter: u8,
    bytes: Vec<u8>,
    byte_ends: Vec<usize>,
    text: String,
    /// Each cell's place in `text`, without the space around it.
    spans: Vec<(usize, usize)>,
    /// Some cell was not UTF-8, and was read as Windows-1252.
    pub legacy: bool,
}

impl Record {
    pub fn new(delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).terminator(Terminator::Any(b'\r')).build();
        Self {
            reader,
            delimiter,
            bytes: Vec::new(),
            byte_ends: Vec::new(),
            text: String::new(),
            spans: Vec::new(),
            legacy: false,
        }
    }

    /// False if the line ends inside quotes; the cells before them are still there.
    pub fn split(&mut self, line: &[u8]) -> bool {
        self.text.clear();
        self.spans.clear();
        if str::from_utf8(line).is_ok_and(|line| self.split_unquoted(line)) {
            return true;
        }
        self.spans.clear();
        self.reader.reset();
        self.bytes.resize(line.len() + 2, 0);
        self.byte_ends.resize(line.len() + 2, 0);
        let (_, _, written, cells) = self.reader.read_record(line, &mut self.bytes, &mut self.byte_ends);
        let (result, _, _, last) =
            self.reader.read_record(b"\r", &mut self.bytes[written..], &mut self.byte_ends[cells..]);
        let mut from = 0;
        for &end in &self.byte_ends[..cells + last] {
            let cell = &self.bytes[from..end];
            let start = self.text.len();
            match str::from_utf8(cell) {
                Ok(cell) => self.text += cell,
                Err(_) => {
                    self.text += &WINDOWS_1252.decode_without_bom_handling(cell).0;
                    self.legacy = true;
                }
            }
            self.spans.push(unwrapped(&self.text, trimmed(&self.text, start, self.text.len())));
            from = end;
        }
        result == ReadRecordResult::Record || self.spans.is_empty() && !line.contains(&b'"')
    }

    /// Most lines have no quotes, and need no parser. False at the first quote.
    fn split_unquoted(&mut self, line: &str) -> bool {
        let delimiter = self.delimiter;
        let mut start = 0;
        for (end, &byte) in line.as_bytes().iter().enumerate() {
            if byte == delimiter {
                self.spans.push(trimmed(line, start, end));
                start = end + 1;
            } else if byte == b'"' {
                return false;
            }
        }
        self.spans.push(trimmed(line, start, line.len()));
        self.text += line;
        true
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    /// Empty past the last cell.
    pub fn get(&self, place: usize) -> &str {
        self.spans.get(place).map_or("", |&(start, end)| &self.text[start..end])
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|place| self.get(place))
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.spans.iter().filter(|(start, end)| start < end).map(|&(start, end)| &self.text[start..end])
    }
}

#[inline]
fn trimmed(text: &str, start: usize, end: usize) -> (usize, usize) {
    let bytes = text.as_bytes();
    if start == end || (bytes[start].is_ascii_graphic() && bytes[end - 1].is_ascii_graphic()) {
        return (start, end);
    }
    unpadded(text, start, end)
}

#[cold]
fn unpadded(text: &str, start: usize, end: usize) -> (usize, usize) {
    let padding = |c: char| c.is_whitespace() || matches!(c, '\0' | '\u{1a}' | '\u{200b}' | '\u{feff}');
    let rest = text[start..end].trim_start_matches(padding);
    (end - rest.len(), end - rest.len() + rest.trim_end_matches(padding).len())
}

/// Quotes that the parser leaves: after a space, or in the `="007"` that keeps a spreadsheet from dropping zeros.
fn unwrapped(text: &str, (start, end): (usize, usize)) -> (usize, usize) {
    let cell = &text[start..end];
    match cell.strip_prefix('=').unwrap_or(cell).strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) if !inside.contains('"') => (end - 1 - inside.len(), end - 1),
        _ => (start, end),
    }
}
