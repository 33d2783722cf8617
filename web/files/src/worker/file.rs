//! A browser's file as a stream, so that a large one is never in memory whole.

use std::cell::RefCell;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::rc::Rc;

use gloo::file::Blob;
use js_sys::Uint8Array;
use roundlot_formats::{FILE_BYTES, Source};
use web_sys::FileReaderSync;

/// Each read is a round trip to the browser's main process.
const CHUNK: usize = 1 << 20;
const UNREADABLE: &str = "it is a folder, or has changed since it was chosen. Choose it again.";

struct Progress {
    /// How far each file has been read.
    reached: Vec<u64>,
    total: u64,
    on_progress: Box<dyn Fn(u32)>,
}

impl Progress {
    fn advance(&mut self, file: usize, position: u64) {
        self.reached[file] = position;
        let percent = self.reached.iter().sum::<u64>() * 100 / self.total.max(1);
        (self.on_progress)(percent as u32);
    }
}

/// The files of each of a job's slots. `on_progress` hears the percentage read.
pub fn sources(
    slots_and_names: &[(usize, String)],
    blobs: Vec<Blob>,
    on_progress: impl Fn(u32) + 'static,
) -> [Vec<Source>; 3] {
    let total = blobs.iter().map(Blob::size).sum();
    let progress = Progress { reached: vec![0; blobs.len()], total, on_progress: Box::new(on_progress) };
    let progress = Rc::new(RefCell::new(progress));
    let mut slots = [Vec::new(), Vec::new(), Vec::new()];
    for (index, ((slot, name), blob)) in slots_and_names.iter().cloned().zip(blobs).enumerate() {
        let reader = BlobReader { blob, position: 0, index, progress: progress.clone() };
        let source = Source::new(name, move || {
            if reader.blob.size() > FILE_BYTES {
                let limit = FILE_BYTES >> 20;
                let why = format!(
                    "it is over the limit of {limit} MB in the browser. The command line takes any \
                                   size."
                );
                return Err(io::Error::other(why));
            }
            Ok(Box::new(BufReader::with_capacity(CHUNK, reader.clone())))
        });
        slots[slot.min(2)].push(source);
    }
    slots
}

#[derive(Clone)]
struct BlobReader {
    blob: Blob,
    position: u64,
    index: usize,
    progress: Rc<RefCell<Progress>>,
}

impl Read for BlobReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let slice = self.blob.slice(self.position, self.position + buffer.len() as u64);
        // Not gloo's readers, which are asynchronous where `Read` is not.
        let contents = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(slice.as_ref()));
        let bytes = Uint8Array::new(&contents.map_err(|_| io::Error::other(UNREADABLE))?.into());
        let count = bytes.length() as usize;
        bytes.copy_to(&mut buffer[..count]);
        self.position += count as u64;
        self.progress.borrow_mut().advance(self.index, self.position);
        Ok(count)
    }
}

impl Seek for BlobReader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => self.blob.size().checked_add_signed(offset),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.filter(|&position| position <= FILE_BYTES).ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
