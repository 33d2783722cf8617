//! One line cut into cells.
//!
//! csv-core is fed a line at a time, because a whole-file reader lets one stray quote swallow the rest of a
//! file unseen.

use std::ops::Range;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder, Terminator};
use encoding_rs::WINDOWS_1252;

use crate::container::record::{Record, is_padding};

pub struct Splitter {
    /// Built at the first quote, since building it takes longer than reading a small file.
    parser: Option<Reader>,
    separator: u8,
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Splitter {
    pub fn new(separator: u8) -> Self {
        Self { parser: None, separator, bytes: Vec::new(), ends: Vec::new() }
    }

    /// False if the line ends inside quotes; the cells before them are still there.
    pub fn split(&mut self, line: &[u8], record: &mut Record) -> bool {
        record.clear();
        str::from_utf8(line).is_ok_and(|line| self.split_unquoted(line, record)) || self.parse(line, record)
    }

    /// Most lines have no quotes, and need no parser. False at the first quote.
    fn split_unquoted(&self, line: &str, record: &mut Record) -> bool {
        let mut start = 0;
        for (end, &byte) in line.as_bytes().iter().enumerate() {
            if byte == self.separator {
                record.spans.push(trimmed(line, start..end));
                start = end + 1;
            } else if byte == b'"' {
                record.spans.clear();
                return false;
            }
        }
        record.spans.push(trimmed(line, start..line.len()));
        record.text += line;
        true
    }

    fn parse(&mut self, line: &[u8], record: &mut Record) -> bool {
        let build = || ReaderBuilder::new().delimiter(self.separator).terminator(Terminator::Any(b'\r')).build();
        let parser = self.parser.get_or_insert_with(build);
        parser.reset();
        self.bytes.resize(line.len() + 2, 0);
        self.ends.resize(line.len() + 2, 0);
        let (_, _, written, cells) = parser.read_record(line, &mut self.bytes, &mut self.ends);
        let (result, _, _, last) = parser.read_record(b"\r", &mut self.bytes[written..], &mut self.ends[cells..]);
        let mut from = 0;
        for &end in &self.ends[..cells + last] {
            let cell = &self.bytes[from..end];
            let start = record.text.len();
            match str::from_utf8(cell) {
                Ok(cell) => record.text += cell,
                Err(_) => {
                    record.text += &WINDOWS_1252.decode_without_bom_handling(cell).0;
                    record.is_legacy = true;
                }
            }
            record.spans.push(unwrapped(&record.text, trimmed(&record.text, start..record.text.len())));
            from = end;
        }
        result == ReadRecordResult::Record || record.spans.is_empty() && !line.contains(&b'"')
    }
}

#[inline]
fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let bytes = text.as_bytes();
    if span.is_empty() || (bytes[span.start].is_ascii_graphic() && bytes[span.end - 1].is_ascii_graphic()) {
        return span;
    }
    without_padding(text, span)
}

#[cold]
fn without_padding(text: &str, span: Range<usize>) -> Range<usize> {
    let rest = text[span.clone()].trim_start_matches(is_padding);
    let start = span.end - rest.len();
    start..start + rest.trim_end_matches(is_padding).len()
}

/// Quotes that the parser leaves: after a space, or in the `="007"` that keeps a spreadsheet from dropping zeros.
fn unwrapped(text: &str, span: Range<usize>) -> Range<usize> {
    let cell = &text[span.clone()];
    match cell.strip_prefix('=').unwrap_or(cell).strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) if !inside.contains('"') => span.end - 1 - inside.len()..span.end - 1,
        _ => span,
    }
}
