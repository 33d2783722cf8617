//! A file in gzip, or alone in a zip. It is unpacked afresh for each pass, so a large one still streams.

use std::io::{self, BufReader, Read, Seek, SeekFrom};

use flate2::read::{DeflateDecoder, MultiGzDecoder};
use roundlot::text::{one_of, quoted};
use zip::{CompressionMethod, ZipArchive};

use super::Stream;
use crate::limits::FILE_BYTES;

pub const NESTED: &str = "it is an archive inside an archive. Unpack it first.";

#[derive(Clone, Copy, Debug)]
pub enum Packing {
    Gzip,
    ZipEntry { start: u64, length: u64, is_deflated: bool },
}

impl Packing {
    /// Unpacks it once to nowhere, so that a damaged or oversized file is refused before any row is answered.
    pub fn gzip(mut stream: Box<dyn Stream>) -> io::Result<Self> {
        let mut stated_size = [0; 4];
        let length = stream.seek(SeekFrom::End(0))?;
        stream.seek(SeekFrom::Start(length.saturating_sub(4)))?;
        stream.read_exact(&mut stated_size).map_err(damaged)?;
        // A file that was cut short ends in noise, but deflate cannot shrink anything more than 1,032 times.
        let stated_size = u64::from(u32::from_le_bytes(stated_size));
        if stated_size > FILE_BYTES && stated_size / 1032 <= length {
            return Err(io::Error::other(format!("{} Or it may have been cut short.", too_large())));
        }
        stream.rewind()?;
        measure(Self::Gzip.unpack(stream)?, FILE_BYTES).map(|_| Self::Gzip)
    }

    /// The one file in a zip. `None` if the zip is itself a document, such as a workbook.
    pub fn zip(stream: Box<dyn Stream>) -> io::Result<Option<Self>> {
        let mut zip = ZipArchive::new(BufReader::new(stream)).map_err(damaged)?;
        if is_document(&zip) {
            return Ok(None);
        }
        let names: Vec<_> = zip.file_names().flatten().filter(|name| is_users_file(name)).map(String::from).collect();
        let name = match &names[..] {
            [only] => only,
            [] => return Err(io::Error::other("it is a zip with no file in it.")),
            several => {
                let some = one_of(several.iter().take(3).map(|name| quoted(name)));
                let count = several.len();
                return Err(io::Error::other(format!("it is a zip of {count} files. Unpack one, such as {some}.")));
            }
        };
        check_size(&mut zip)?;
        let entry = zip.by_name(name).map_err(damaged)?;
        Ok(Some(Self::ZipEntry {
            start: entry.data_start().ok_or_else(|| damaged("its file cannot be found"))?,
            length: entry.compressed_size(),
            is_deflated: entry.compression() == CompressionMethod::Deflated,
        }))
    }

    pub fn unpack(self, mut stream: Box<dyn Stream>) -> io::Result<Box<dyn Read>> {
        let Self::ZipEntry { start, length, is_deflated } = self else {
            return Ok(Box::new(MultiGzDecoder::new(stream)));
        };
        stream.seek(SeekFrom::Start(start))?;
        let entry = stream.take(length);
        Ok(if is_deflated { Box::new(DeflateDecoder::new(entry)) } else { Box::new(entry) })
    }
}

pub fn is_document(zip: &ZipArchive<impl Stream>) -> bool {
    let is_marker = |name: &str| ["[Content_Types].xml", "mimetype"].contains(&name) || name.starts_with("xl/");
    zip.file_names().flatten().any(|name| is_marker(&name))
}

/// Not a folder, nor what a desktop adds by itself.
fn is_users_file(name: &str) -> bool {
    !name.ends_with('/') && !name.starts_with("__MACOSX/") && !name.ends_with(".DS_Store")
}

/// The stated sizes refuse an honest file at once. Unpacking to nowhere catches one that understates them.
pub fn check_size(zip: &mut ZipArchive<impl Stream>) -> io::Result<()> {
    // The archive's own total is missing wherever an entry was streamed, as a workbook's often are.
    let stated = (0..zip.len()).map(|index| zip.by_index_raw(index).map_or(0, |entry| entry.size()));
    if stated.fold(0, u64::saturating_add) > FILE_BYTES {
        return Err(too_large());
    }
    let mut room = FILE_BYTES;
    for index in 0..zip.len() {
        room -= measure(zip.by_index(index).map_err(damaged)?, room)?;
    }
    Ok(())
}

fn measure(unpacked: impl Read, room: u64) -> io::Result<u64> {
    let size = io::copy(&mut unpacked.take(room + 1), &mut io::sink()).map_err(damaged)?;
    if size > room { Err(too_large()) } else { Ok(size) }
}

fn too_large() -> io::Error {
    io::Error::other(format!("unpacked, it is over the limit of {} MB. Use plain CSV.", FILE_BYTES >> 20))
}

fn damaged(error: impl std::fmt::Display) -> io::Error {
    io::Error::other(format!("it is damaged, or has a password or an unusual packing ({error}). Save it again."))
}
