//! Reading on this thread, and the rest of the work on another.

use std::sync::mpsc;
use std::{panic, thread};

use crate::failure::Failure;

const BATCH: usize = 2048;
/// A batch of very long rows goes sooner.
const BATCH_BYTES: usize = 1 << 19;
/// Enough that neither thread waits for the other, and few enough to keep the memory flat.
const BATCHES_IN_FLIGHT: usize = 4;

/// Gives `work` all that `read` gives, in order. If the first read fails, `work` never starts.
pub fn run<Item: Send, Done: Send>(
    mut read: impl FnMut() -> Result<Option<Item>, Failure>,
    bytes_of: impl Fn(&Item) -> usize,
    work: impl FnOnce(&mut dyn Iterator<Item = Item>) -> Result<Done, Failure> + Send,
) -> Result<Done, Failure> {
    let mut batch = Vec::from_iter(read()?);
    let (sender, receiver) = mpsc::sync_channel::<Vec<Item>>(BATCHES_IN_FLIGHT);
    thread::scope(|scope| {
        let worker = thread::Builder::new().spawn_scoped(scope, move || work(&mut receiver.into_iter().flatten()));
        let worker = worker.map_err(|error| Failure(format!("cannot start a second thread: {error}")))?;
        let mut bytes = 0;
        let reading = loop {
            let item = match read() {
                Ok(Some(item)) => item,
                end => break end.map(|_| ()),
            };
            bytes += bytes_of(&item);
            batch.push(item);
            if batch.len() < BATCH && bytes < BATCH_BYTES {
                continue;
            }
            bytes = 0;
            // A send fails only once the work has, whose error then says why.
            if sender.send(std::mem::replace(&mut batch, Vec::with_capacity(BATCH))).is_err() {
                break Ok(());
            }
        };
        let _ = sender.send(batch);
        drop(sender);
        let done = worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause));
        reading.and(done)
    })
}
