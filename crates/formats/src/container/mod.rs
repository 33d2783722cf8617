//! Containers give rows of text. A file is told by its contents, never by its name.

mod archive;
mod fix;
mod grid;
mod json;
mod record;
mod signature;
mod text;
mod workbook;

use std::cell::OnceCell;
use std::io::{self, Cursor, Read, Seek};
use std::rc::Rc;

use sha2::{Digest, Sha256};

use self::archive::Packing;
pub use self::fix::{Cutoff, FixLog};
use self::grid::Grid;
pub use self::json::{COUNT_MARK, nesting};
pub use self::record::{Record, Records};
use self::signature::Signature;
pub use self::text::decoded;
pub use self::workbook::UNCALCULATED;
use crate::limits;
use crate::report::FileError;

pub trait Stream: Read + Seek {}

impl<T: Read + Seek> Stream for T {}

/// A file that can be opened more than once: its conventions are learnt in one pass, and its rows read in another.
pub struct Source {
    pub name: String,
    open: Box<dyn Fn() -> io::Result<Box<dyn Stream>>>,
    contents: OnceCell<Contents>,
    /// A FIX log as it stood at some earlier moment.
    earlier: OnceCell<Contents>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Delimited,
    Json,
    FixLog,
    Workbook,
    /// An old workbook, whose reader cannot tell 5% from 0.05.
    Xls,
}

/// What a file turned out to hold. Delimited text stays in the file, and every other format is read into grids.
#[derive(Default)]
pub struct Contents {
    pub format: Format,
    packing: Option<Packing>,
    grids: Vec<Grid>,
    pub log: Option<FixLog>,
    pub remarks: Vec<String>,
    pub warnings: Vec<String>,
}

/// One way to take rows from a file: a sheet, a JSON list, or the text cut at one separator.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub source: &'a Source,
    pub format: Format,
    view: View<'a>,
}

#[derive(Clone, Copy)]
enum View<'a> {
    Text { separator: u8, packing: Option<Packing> },
    Grid(&'a Grid),
}

impl Source {
    pub fn new(name: impl Into<String>, open: impl Fn() -> io::Result<Box<dyn Stream>> + 'static) -> Self {
        Self { name: name.into(), open: Box::new(open), contents: OnceCell::new(), earlier: OnceCell::new() }
    }

    pub fn of_bytes(name: impl Into<String>, bytes: impl AsRef<[u8]>) -> Self {
        let bytes = Rc::<[u8]>::from(bytes.as_ref());
        Self::new(name, move || Ok(Box::new(Cursor::new(bytes.clone()))))
    }

    /// Whether it opens as a table of any kind.
    pub fn check(&self) -> Result<(), FileError> {
        self.contents()?;
        match (self.open)().and_then(|mut stream| stream.read(&mut [0])) {
            Ok(0) => Err(FileError::new(format!("{} is empty.", self.name))),
            read => read.map(drop).map_err(|error| FileError::reading(&self.name, error)),
        }
    }

    /// Of the file as it was given, in hex.
    pub(crate) fn sha256(&self) -> Result<String, FileError> {
        let mut hasher = Sha256::new();
        let mut buffer = vec![0; 1 << 16];
        let read = (self.open)().and_then(|mut stream| {
            loop {
                match stream.read(&mut buffer)? {
                    0 => return Ok(()),
                    count => hasher.update(&buffer[..count]),
                }
            }
        });
        read.map_err(|error| FileError::reading(&self.name, error))?;
        Ok(hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
    }

    pub(crate) fn contents(&self) -> Result<&Contents, FileError> {
        if let Some(contents) = self.contents.get() {
            return Ok(contents);
        }
        let contents = self.examine().map_err(|error| FileError::reading(&self.name, error))?;
        Ok(self.contents.get_or_init(|| contents))
    }

    pub(crate) fn parts(&self) -> Result<Vec<Part<'_>>, FileError> {
        let Contents { format, packing, grids, .. } = self.contents()?;
        let views: Vec<_> = match format {
            Format::Delimited => text::SEPARATORS.map(|separator| View::Text { separator, packing: *packing }).into(),
            _ => grids.iter().map(View::Grid).collect(),
        };
        Ok(views.into_iter().map(|view| Part { source: self, format: *format, view }).collect())
    }

    fn examine(&self) -> io::Result<Contents> {
        let packing = match Signature::of(self.unpacked(None)?)? {
            Signature::Gzip => Some(Packing::gzip((self.open)()?)?),
            Signature::Zip => Packing::zip((self.open)()?)?,
            _ => None,
        };
        let seekable = || -> io::Result<Box<dyn Stream>> {
            match packing {
                None => (self.open)(),
                Some(_) => Ok(Box::new(Cursor::new(whole(self.unpacked(packing)?)?))),
            }
        };
        let whole_text = || whole(decoded(self.unpacked(packing)?)?).map(text::into_string);
        let contents = match Signature::of(self.unpacked(packing)?)? {
            Signature::Text => Contents::default(),
            Signature::Json => json::read(&whole_text()?)?,
            Signature::FixLog => fix::read(whole_text()?)?,
            Signature::Zip => workbook::read_zipped(seekable()?)?,
            Signature::CompoundFile => workbook::read_xls(seekable()?)?,
            Signature::Gzip => return Err(io::Error::other(archive::NESTED)),
            Signature::Unsupported(why) => return Err(io::Error::other(why)),
        };
        Ok(Contents { packing, ..contents })
    }

    fn unpacked(&self, packing: Option<Packing>) -> io::Result<Box<dyn Read>> {
        let stream = (self.open)()?;
        match packing {
            Some(packing) => packing.unpack(stream),
            None => Ok(stream),
        }
    }
}

impl<'a> Part<'a> {
    /// A sheet's name, or a list's path in its JSON.
    pub fn name(&self) -> Option<&'a str> {
        match self.view {
            View::Grid(grid) => grid.name.as_deref(),
            View::Text { .. } => None,
        }
    }

    /// The same without the path to it. Empty if it has none.
    pub fn last_name(&self) -> &'a str {
        self.name().and_then(|path| path.rsplit('.').next()).unwrap_or_default()
    }

    /// Whether it is a list with one entry, as a wrapper is.
    pub fn is_one_row(&self) -> bool {
        matches!(self.view, View::Grid(grid) if grid.row_count() == 1)
    }

    /// A FIX log up to a moment, with the same columns. A file serves one job, and so is cut only once.
    pub fn up_to(self, cutoff: Cutoff) -> Result<(Self, &'a Contents), FileError> {
        let whole = self.source.contents()?;
        let Some(log) = whole.log.as_ref().filter(|log| log.runs_past(cutoff)) else { return Ok((self, whole)) };
        let earlier = log.up_to(cutoff).map_err(|error| FileError::reading(&self.source.name, error))?;
        let earlier = self.source.earlier.get_or_init(|| earlier);
        Ok((Self { view: earlier.grids.first().map_or(self.view, View::Grid), ..self }, earlier))
    }

    pub const fn separator(&self) -> Option<u8> {
        match self.view {
            View::Text { separator, .. } => Some(separator),
            View::Grid(_) => None,
        }
    }

    pub fn records(&self) -> io::Result<Box<dyn Records + 'a>> {
        Ok(match self.view {
            View::Text { separator, packing } => {
                Box::new(text::Reader::new(Box::new(decoded(self.source.unpacked(packing)?)?), separator))
            }
            View::Grid(grid) => Box::new(grid.records()),
        })
    }
}

/// For a format that cannot be read a row at a time.
fn whole(input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if input.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes)? as u64 > limits::FILE_BYTES {
        let limit = limits::FILE_BYTES >> 20;
        return Err(io::Error::other(format!("it is over the limit of {limit} MB for its format. Save it as CSV.")));
    }
    Ok(bytes)
}
