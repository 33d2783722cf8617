//! Keeps a tape in time order. A mistyped time spoils its own row, whether it is too early or too late.

use std::collections::VecDeque;

use roundlot::{Time, ValueError};

use super::tick::Tick;
use crate::report::RowError;

/// How many of the rows below have a say in whether a time is out of place.
const LOOK_AHEAD: usize = 8;
/// With only one row below to go by, a jump of this much shows which of the two is wrong.
const HOUR: u64 = 3_600_000_000_000;

pub type Entry = Result<Tick, Vec<RowError>>;

pub struct Sequence {
    file: String,
    header: String,
    waiting: VecDeque<Entry>,
    latest: Option<Time>,
}

impl Sequence {
    pub fn new(file: &str, header: &str) -> Self {
        Self { file: file.into(), header: header.into(), waiting: VecDeque::new(), latest: None }
    }

    /// Gives an earlier entry back, once enough has come after it.
    pub fn push(&mut self, entry: Entry) -> Option<Entry> {
        self.waiting.push_back(entry);
        if self.waiting.len() > LOOK_AHEAD { self.pop() } else { None }
    }

    pub fn pop(&mut self) -> Option<Entry> {
        Some(self.waiting.pop_front()?.and_then(|tick| {
            let time = tick.time;
            let message = match self.latest.filter(|&latest| time < latest) {
                Some(latest) => format!("{time} is out of order: the tape has already reached {latest}."),
                None if self.is_too_late(time) => {
                    format!("{time} is out of order: the quotes that follow are earlier.")
                }
                None => {
                    self.latest = Some(time);
                    return Ok(tick);
                }
            };
            Err(vec![RowError::new(&self.file, tick.line, &self.header, ValueError::new("out_of_order", message))])
        }))
    }

    /// Whether taking this time would put more of the following rows out of order than leaving it out.
    fn is_too_late(&self, time: Time) -> bool {
        let following = || self.waiting.iter().flatten().map(|tick| tick.time);
        let overtaken = || following().filter(|&later| later < time && Some(later) >= self.latest);
        match overtaken().count() {
            0 => false,
            1 if following().count() == 1 => overtaken().any(|later| time.nanos() - later.nanos() > HOUR),
            count => count > 1 && count > following().filter(|&later| later >= time).count(),
        }
    }
}
