//! A user's file as UTF-8 text, whatever it was saved as.

use std::cell::OnceCell;
use std::io::{self, Cursor, Read, Seek};
use std::rc::Rc;

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::report::FileError;
use crate::table::workbook;

pub trait Stream: Read + Seek {}

impl<T: Read + Seek> Stream for T {}

/// A file that can be opened more than once: its conventions are learnt in one pass, and its rows read in another.
pub struct Source {
    pub name: String,
    open: Box<dyn Fn() -> io::Result<Box<dyn Stream>>>,
    sheets: OnceCell<Option<Vec<Sheet>>>,
}

/// A sheet of a workbook, as comma-separated text with one line a row.
#[derive(Clone)]
pub(crate) struct Sheet {
    pub name: String,
    pub text: Rc<[u8]>,
}

impl Source {
    pub fn new(name: impl Into<String>, open: impl Fn() -> io::Result<Box<dyn Stream>> + 'static) -> Self {
        Self { name: name.into(), open: Box::new(open), sheets: OnceCell::new() }
    }

    pub fn of_bytes(name: impl Into<String>, bytes: impl AsRef<[u8]>) -> Self {
        let bytes = Rc::<[u8]>::from(bytes.as_ref());
        Self::new(name, move || Ok(Box::new(Cursor::new(bytes.clone()))))
    }

    /// `None` for a text file. The contents decide, not the name.
    pub(crate) fn sheets(&self) -> Result<Option<&[Sheet]>, FileError> {
        if self.sheets.get().is_none() {
            let failed = |error| FileError::reading(&self.name, error);
            let mut stream = (self.open)().map_err(failed)?;
            let mut start = Vec::new();
            stream.by_ref().take(4).read_to_end(&mut start).map_err(failed)?;
            let other = |what| FileError::reading(&self.name, format_args!("it is {what}. Save it as CSV or .xlsx."));
            let sheets = match start[..] {
                [b'P', b'K', 3, 4] => {
                    Some(workbook::sheets(stream).map_err(|why| FileError::reading(&self.name, why))?)
                }
                [0xd0, 0xcf, 0x11, 0xe0] => return Err(other("an old .xls workbook, or one with a password")),
                [0x1f, 0x8b, ..] => return Err(other("compressed with gzip")),
                [b'%', b'P', b'D', b'F'] => return Err(other("a PDF")),
                _ => None,
            };
            let _ = self.sheets.set(sheets);
        }
        Ok(self.sheets.get().and_then(Option::as_deref))
    }

    pub(crate) fn text(&self, sheet: Option<&Sheet>) -> io::Result<Box<dyn Read>> {
        Ok(match sheet {
            Some(sheet) => Box::new(Cursor::new(sheet.text.clone())),
            None => Box::new(decoded((self.open)()?)?),
        })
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
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(encoding)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(Cursor::new(start).chain(input)))
}
