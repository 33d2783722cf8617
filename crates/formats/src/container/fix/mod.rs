//! A FIX log as one row an order, in its last state.

mod cutoff;
mod log;
mod message;
mod order;

use std::io;

use roundlot::Date;
use roundlot::text::counted;

pub use self::cutoff::Cutoff;
use self::log::Log;
use self::message::{eastern, in_order_sent, messages, tag};
use super::{Contents, Format};

pub fn has_message(text: &str) -> bool {
    messages(text).flatten().any(|message| message.get(tag::MSG_TYPE).is_some())
}

/// Kept, since the book before an ex-date and the book after it can both be read from one log.
#[derive(PartialEq, Eq)]
pub struct FixLog {
    text: String,
    /// The places in `COLUMNS` of those that its table has.
    columns: Vec<usize>,
    last_time: Option<String>,
    /// The time of the last restatement for a corporate action, which may be empty.
    restated_at: Option<String>,
}

pub fn read(text: String) -> io::Result<Contents> {
    let log = replay(&text, None);
    if log.orders.is_empty() {
        return Err(io::Error::other("it is a FIX log with no orders in it."));
    }
    let other_lines = text.lines().filter(|line| !line.trim().is_empty() && !line.contains("8=FIX")).count() as u64;
    let remarks = (other_lines > 0).then(|| format!("{} with no FIX message skipped.", counted(other_lines, "line")));
    let columns = log.columns();
    let contents = contents(&log, &columns, remarks)?;
    let [last_time, restated_at] = [log.last_time, log.restated_at].map(|time| time.map(String::from));
    Ok(Contents { log: Some(FixLog { text, columns, last_time, restated_at }), ..contents })
}

impl FixLog {
    pub const fn has_restatement(&self) -> bool {
        self.restated_at.is_some()
    }

    /// The ex-date that its last restatement is for.
    pub fn last_ex_date(&self) -> Option<Date> {
        cutoff::ex_date_of(eastern(self.restated_at.as_deref()?)?)
    }

    pub(super) fn runs_past(&self, cutoff: Cutoff) -> bool {
        self.has_restatement() || cutoff.leaves_out(self.last_time.as_deref(), false)
    }

    /// It has no grid if the whole log is past the cutoff.
    pub(super) fn up_to(&self, cutoff: Cutoff) -> io::Result<Contents> {
        let log = replay(&self.text, Some(cutoff));
        if log.orders.is_empty() && !self.has_restatement() {
            let warning = "it starts on or after the ex-date. It was read to its end, so check that its orders were \
                           open the evening before.";
            return Ok(Contents { warnings: vec![warning.into()], ..Contents::default() });
        }
        let when = match cutoff {
            Cutoff::Before(_) => "the evening before the ex-date",
            Cutoff::AtOpen(_) => "at the open on the ex-date",
        };
        let later = counted(log.past_cutoff, "later message");
        let remark = (log.past_cutoff > 0).then(|| format!("read as it stood {when}, without {later}."));
        contents(&log, &self.columns, remark)
    }
}

fn replay(text: &str, cutoff: Option<Cutoff>) -> Log<'_> {
    let has_checksums = messages(text).flatten().take(100).any(|message| message.get(tag::CHECKSUM).is_some());
    let mut log = Log::new(cutoff);
    let take = |message: Result<_, u64>| match message {
        Ok(message) => log.take(message, has_checksums),
        Err(line) => log.skip("cut short", line),
    };
    match text.contains("43=Y") || text.contains("97=Y") {
        true => in_order_sent(messages(text).collect()).into_iter().for_each(take),
        false => messages(text).for_each(take),
    }
    log.finish();
    log
}

fn contents(log: &Log, columns: &[usize], remark: Option<String>) -> io::Result<Contents> {
    let (grids, remarks) = (vec![log.grid(columns)?], Vec::from_iter(remark));
    Ok(Contents { format: Format::FixLog, grids, warnings: log.warnings(), remarks, ..Contents::default() })
}
