//! A tape that runs newest first, turned round without holding it in memory.

use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};

use roundlot::{Decimal, Price, Time};
use tempfile::SpooledTempFile;

use super::tick::Tick;
use crate::report::{FileError, Report};

/// A browser has no temporary files.
const BYTES_IN_MEMORY: usize = if cfg!(target_arch = "wasm32") { usize::MAX } else { 8 << 20 };
const WORDS: usize = 9;
const TICK_BYTES: usize = WORDS * 8;
const TICKS_IN_A_BLOCK: u64 = 4096;

pub struct Reversed {
    spool: BufWriter<SpooledTempFile>,
    count: u64,
}

impl Reversed {
    pub fn new() -> Self {
        Self { spool: BufWriter::new(SpooledTempFile::new(BYTES_IN_MEMORY)), count: 0 }
    }

    pub fn push(&mut self, tick: &Tick) -> Result<(), FileError> {
        self.count += 1;
        self.spool.write_all(to_words(tick).map(u64::to_le_bytes).as_flattened()).map_err(spooling)
    }

    /// From the last that was pushed to the first.
    pub fn replay(self, name: &str, report: &mut Report, take: impl FnMut(Tick)) -> Result<(), FileError> {
        report.remark_newest_first(name);
        self.read_backward(take).map_err(spooling)
    }

    fn read_backward(self, mut take: impl FnMut(Tick)) -> io::Result<()> {
        let mut spool = self.spool.into_inner()?;
        let mut end = self.count;
        while end > 0 {
            let start = end.saturating_sub(TICKS_IN_A_BLOCK);
            let mut block = vec![[[0; 8]; WORDS]; (end - start) as usize];
            spool.seek(SeekFrom::Start(start * TICK_BYTES as u64))?;
            spool.read_exact(block.as_flattened_mut().as_flattened_mut())?;
            block.iter().rev().filter_map(|words| from_words(words.map(u64::from_le_bytes))).for_each(&mut take);
            end = start;
        }
        Ok(())
    }
}

fn spooling(error: io::Error) -> FileError {
    FileError::new(format!("cannot write a temporary file: {error}"))
}

fn to_words(tick: &Tick) -> [u64; WORDS] {
    let [bid, offer] = tick.sides.unwrap_or_default();
    let [bid, offer, sale] = [bid, offer, tick.sale].map(|price| price.map_or(0, Price::micros));
    let [has_sides, only_if_first] = [tick.sides.is_some(), tick.sale_counts_only_if_first].map(u64::from);
    [tick.line, tick.security as u64, tick.time.nanos(), tick.venue as u64, has_sides, bid, offer, sale, only_if_first]
}

fn from_words(
    [line, security, nanos, venue, has_sides, bid, offer, sale, only_if_first]: [u64; WORDS],
) -> Option<Tick> {
    let price = |micros: u64| (micros > 0).then(|| Price::try_from(Decimal::new(micros as i64, 6)).ok()).flatten();
    Some(Tick {
        line,
        security: security as usize,
        time: Time::from_nanos(nanos)?,
        venue: venue as usize,
        sides: (has_sides == 1).then(|| [price(bid), price(offer)]),
        sale: price(sale),
        sale_counts_only_if_first: only_if_first == 1,
    })
}
