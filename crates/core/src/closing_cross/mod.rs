//! The Contingency Closing Cross: Nasdaq Rule 4754, as it stood from 2013 to 2019.

mod answer;
mod eligibility;
mod pairing;
mod price;
mod request;
mod security;
mod versions;

pub use answer::{ClosingCrossAnswer, Cross, CrossReason, CrossTrade, Execution, Fill, Imbalance, TradeRole};
pub use request::{Capacity, ClosingCrossRequest, CrossOrder, OrderType, Trade};
pub use versions::{CLOSE, CUTOFF, EDITIONS, LARGEST_EXECUTION};

use crate::error::{FieldError, Problem};
use crate::explain::{Detail, Note, Source, Trace, filings};
use crate::value::{Count, counted};
use crate::{limits, reference};

const INVOKING: Source = filings::NASDAQ_2013_090.at("Purpose, third and fourth paragraphs");
const PRICE: Source = filings::NASDAQ_2013_090.at("Purpose, fifth paragraph");
const ELIGIBLE: Source = filings::NASDAQ_2013_090.at("Purpose, sixth paragraph");
const PAIRING: Source = filings::NASDAQ_2013_090.at("Purpose, seventh paragraph");
const REPORTING: Source = filings::NASDAQ_2013_090.at("Purpose, last two paragraphs");

impl ClosingCrossRequest {
    pub fn evaluate(&self, detail: Detail) -> Result<ClosingCrossAnswer, FieldError> {
        let mut trace = Trace::new(detail);
        self.chosen.note(&mut trace);
        let mut matches = 0;
        let crosses = self.securities().into_iter().map(|security| security.cross(self, &mut matches, &mut trace));
        let crosses: Vec<Cross> = crosses.collect::<Option<_>>().ok_or_else(|| {
            let message =
                format!("These orders make more than the limit of {} executions.", Count(limits::EXECUTIONS as u64));
            Problem::new("over_limit", message).at("orders")
        })?;
        let (version, summary) = (self.chosen.edition.version.id, trace.words(|| summary(&crosses)));
        Ok(ClosingCrossAnswer { id: None, version, summary, crosses, notes: trace.notes })
    }

    /// The notes of an unexplained answer, in words, without running a large cross again.
    pub fn notes_in_words(&self, notes: &[Note]) -> Vec<Note> {
        let mut trace = Trace::new(Detail::Explained);
        self.chosen.note(&mut trace);
        notes.iter().filter_map(|note| reference::note(note.id)).for_each(|entry| trace.note(entry, &["orders"]));
        trace.notes
    }
}

impl ClosingCrossAnswer {
    /// The summary, even with explanations off.
    #[doc(hidden)]
    pub fn describe(&self) -> String {
        summary(&self.crosses)
    }
}

fn summary(crosses: &[Cross]) -> String {
    if let [only] = crosses {
        return only.describe();
    }
    let paired = counted(crosses.iter().map(|cross| cross.paired).sum(), "share");
    match crosses.iter().filter(|cross| cross.price.is_none()).count() {
        0 => format!("{} securities: {paired} paired", Count(crosses.len() as u64)),
        unpriced => format!(
            "{} securities: {paired} paired, {} with no closing price",
            Count(crosses.len() as u64),
            Count(unpriced as u64)
        ),
    }
}
