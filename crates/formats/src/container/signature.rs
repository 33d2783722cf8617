//! What a file is, from its first bytes.

use std::io::{self, Read};

use super::text::decoded;

/// Enough to pass a log's opening lines and meet its first message.
const BYTES_EXAMINED: u64 = 1 << 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Signature {
    Text,
    Json,
    FixLog,
    Gzip,
    /// An archive, or an xlsx or ods workbook.
    Zip,
    /// An xls workbook, or any workbook with a password.
    CompoundFile,
    /// With what it is, and what to do.
    Unsupported(String),
}

const EXPORT: &str = "Export the table as CSV or .xlsx.";
const UNPACK: &str = "Unpack it first.";

/// The mark, its offset, what the file is, and the advice.
const UNSUPPORTED: &[(&[u8], usize, &str, &str)] = &[
    (b"%PDF", 0, "a PDF", EXPORT),
    (b"\x89PNG", 0, "a PNG picture, not text", EXPORT),
    (b"\xff\xd8\xff", 0, "a JPEG picture, not text", EXPORT),
    (b"PAR1", 0, "a Parquet file", EXPORT),
    (b"ARROW1", 0, "an Arrow file", EXPORT),
    (b"SQLite format 3", 0, "an SQLite database", EXPORT),
    (b"{\\rtf", 0, "a rich-text document", EXPORT),
    (b"DBN\x01", 0, "in Databento's binary encoding", "Ask for CSV or JSON."),
    (b"DBN\x02", 0, "in Databento's binary encoding", "Ask for CSV or JSON."),
    (b"DBN\x03", 0, "in Databento's binary encoding", "Ask for CSV or JSON."),
    (b"\x28\xb5\x2f\xfd", 0, "compressed with zstd", UNPACK),
    (b"1AY&SY", 4, "compressed with bzip2", UNPACK),
    (b"\xfd7zXZ", 0, "compressed with xz", UNPACK),
    (b"7z\xbc\xaf", 0, "a 7-Zip archive", UNPACK),
    (b"Rar!\x1a", 0, "a RAR archive", UNPACK),
    (b"ustar", 257, "a tar archive", UNPACK),
];

impl Signature {
    pub fn of(input: impl Read) -> io::Result<Self> {
        let mut start = Vec::new();
        input.take(BYTES_EXAMINED).read_to_end(&mut start)?;
        let is_marked = |mark, offset| start.get(offset..).is_some_and(|rest: &[u8]| rest.starts_with(mark));
        if let Some((.., what, advice)) = UNSUPPORTED.iter().find(|&&(mark, offset, ..)| is_marked(mark, offset)) {
            return Ok(Self::Unsupported(format!("it is {what}. {advice}")));
        }
        Ok(match start[..] {
            [b'P', b'K', 3 | 5, 4 | 6, ..] => Self::Zip,
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Self::CompoundFile,
            [0x1f, 0x8b, ..] => Self::Gzip,
            _ => {
                let mut text = Vec::new();
                decoded(&start[..])?.read_to_end(&mut text)?;
                Self::of_text(&String::from_utf8_lossy(&text))
            }
        })
    }

    fn of_text(text: &str) -> Self {
        let unfenced = super::json::unfenced(text);
        let mut marks = unfenced.chars().filter(|c| !c.is_whitespace());
        let is_markup = |tag: &str| text.trim_start().get(..tag.len()).is_some_and(|it| it.eq_ignore_ascii_case(tag));
        match (marks.next(), marks.next()) {
            _ if super::fix::has_message(text) => Self::FixLog,
            (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '[' | ']' | '"')) => Self::Json,
            _ if ["<!doctype", "<html", "<table", "<meta"].into_iter().any(is_markup) => {
                Self::Unsupported(format!("it is a web page, whatever its name. Open it in a spreadsheet. {EXPORT}"))
            }
            _ if ["<?xml", "<flexquery"].into_iter().any(is_markup) => {
                Self::Unsupported(format!("it is XML. {EXPORT}"))
            }
            _ => Self::Text,
        }
    }
}
