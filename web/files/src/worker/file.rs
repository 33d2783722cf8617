//! A browser's file as a stream, so that a large one is never in memory whole.

use std::cell::RefCell;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::rc::Rc;

use js_sys::Uint8Array;
use roundlot_formats::{FILE_BYTES, Source, Stuck};
use web_sys::{Blob, FileReaderSync};

/// Each read is a round trip to the browser's main process.
const CHUNK: usize = 1 << 20;

struct Progress {
    /// How far each file has been read.
    reached: Vec<u64>,
    total: u64,
    tell: Box<dyn Fn(u32)>,
}

/// The files of each of a job's two slots. `tell` hears the percentage read.
pub fn sources(files: Vec<((usize, String), Blob)>, tell: impl Fn(u32) + 'static) -> Result<[Vec<Source>; 2], Stuck> {
    let total = files.iter().map(|(_, blob)| blob.size() as u64).sum();
    let progress = Rc::new(RefCell::new(Progress { reached: vec![0; files.len()], total, tell: Box::new(tell) }));
    let mut slots = [Vec::new(), Vec::new()];
    for (index, ((slot, name), blob)) in files.into_iter().enumerate() {
        if blob.size() as u64 > FILE_BYTES {
            let limit = FILE_BYTES >> 20;
            return Err(Stuck::new(format!(
                "{name} is over the limit of {limit} MB for a file in the browser. The command line takes any size."
            )));
        }
        let progress = progress.clone();
        slots[slot.min(1)].push(Source::new(name, move || {
            Ok(Box::new(BufReader::with_capacity(
                CHUNK,
                BlobReader { blob: blob.clone(), position: 0, index, progress: progress.clone() },
            )))
        }));
    }
    Ok(slots)
}

struct BlobReader {
    blob: Blob,
    position: u64,
    index: usize,
    progress: Rc<RefCell<Progress>>,
}

impl Read for BlobReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let slice =
            self.blob.slice_with_f64_and_f64(self.position as f64, (self.position + buffer.len() as u64) as f64);
        let bytes = slice.and_then(|slice| FileReaderSync::new()?.read_as_array_buffer(&slice));
        let bytes = Uint8Array::new(
            &bytes
                .map_err(|_| io::Error::other("it is a folder, or has changed since it was chosen. Choose it again."))?
                .into(),
        );
        let count = bytes.length() as usize;
        bytes.copy_to(&mut buffer[..count]);
        self.position += count as u64;

        let Progress { reached, total, tell } = &mut *self.progress.borrow_mut();
        reached[self.index] = self.position;
        tell((reached.iter().sum::<u64>() * 100 / (*total).max(1)) as u32);
        Ok(count)
    }
}

impl Seek for BlobReader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => (self.blob.size() as u64).checked_add_signed(offset),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.filter(|&position| position <= FILE_BYTES).ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
