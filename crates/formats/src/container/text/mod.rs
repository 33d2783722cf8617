//! Delimited text, a row at a time, whatever its encoding and line ends.

mod lines;
mod splitter;

use std::io::{self, Cursor, Read};

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use roundlot::ValueError;

use self::lines::Lines;
use self::splitter::Splitter;
use super::record::{Record, Records};
use crate::limits::LINE_BYTES;

pub const SEPARATORS: [u8; 4] = *b",;\t|";
/// How far to look for a closing quote.
const LINES_IN_A_CELL: usize = 50;

pub struct Reader {
    lines: Lines,
    line: Vec<u8>,
    splitter: Splitter,
}

impl Reader {
    pub fn new(input: Box<dyn Read>, separator: u8) -> Self {
        Self { lines: Lines::new(input), line: Vec::new(), splitter: Splitter::new(separator) }
    }

    /// Takes in the next lines if a quoted cell runs on into them. A line that is a whole row by itself is never taken.
    fn join_lines(&mut self, record: &mut Record, width: usize) -> io::Result<bool> {
        let mut joined = self.line.clone();
        for index in 0..LINES_IN_A_CELL {
            let Some(line) = self.lines.peek(index)?.filter(|line| joined.len() + line.len() < LINE_BYTES) else {
                break;
            };
            let quotes = line.iter().filter(|&&byte| byte == b'"').count();
            if quotes % 2 == 0 && self.splitter.split(line, record) && record.len() >= width {
                break;
            }
            joined.push(b'\n');
            joined.extend_from_slice(line);
            if quotes > 0 && self.splitter.split(&joined, record) {
                self.lines.skip(index + 1);
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Records for Reader {
    fn read(&mut self, record: &mut Record, width: usize) -> io::Result<bool> {
        if !self.lines.next(&mut self.line)? {
            return Ok(false);
        }
        record.line = self.lines.number;
        if !self.splitter.split(&self.line, record) && !self.join_lines(record, width)? {
            self.splitter.split(&self.line, record);
            record.fault = Some(ValueError::new("open_quote", "A double quote opens here and is never closed."));
        }
        Ok(true)
    }
}

/// Turns UTF-16 into UTF-8 and drops a byte-order mark. Other bytes pass through.
pub fn decoded(mut input: impl Read) -> io::Result<impl Read> {
    let mut start = Vec::new();
    input.by_ref().take(2).read_to_end(&mut start)?;
    // With no mark, UTF-16 shows by the zero half of its first letter.
    let encoding = match start[..] {
        [1..=127, 0] => Some(UTF_16LE),
        [0, 1..=127] => Some(UTF_16BE),
        _ => None,
    };
    let mut decoder = DecodeReaderBytesBuilder::new();
    Ok(decoder.encoding(encoding).utf8_passthru(true).strip_bom(true).build(Cursor::new(start).chain(input)))
}

/// Bytes that are not UTF-8 are taken as Windows-1252.
pub fn into_string(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into())
}
