//! The Market Maker Peg Order: Nasdaq Rule 4751(f)(15).

mod answer;
mod band;
mod check;
mod pricing;
mod request;
mod table;
mod triggers;
mod versions;
mod walk;

pub use answer::{PegAction, PegAnswer, PegEvent, PegOutcome, PegReason, ReferenceSource};
pub use band::Band;
pub use request::{PegOrder, PegRequest, PegRounding, PegSide, Quote, Trigger};
pub use table::{Class, PAUSE_HOURS, Percent, Percentages, table};
pub use versions::{EDITIONS, Terms};
pub use walk::{Check, Walk};

use crate::explain::{Source, filings};

// The 2013 notice prints the older text too, so it is the source for both versions.
const RULE_TEXT: Source = filings::NASDAQ_2013_077.at("text of Rule 4751(f)(15)");
const WHO_MAY_USE: Source = filings::NASDAQ_2013_077.at("text of Rule 4751(f)(15), and Purpose, first paragraph");
const FOOTNOTES: Source = filings::NASDAQ_2013_077.at("footnotes 4 and 5");
const EXAMPLES: Source = filings::NASDAQ_2013_077.at("Purpose, worked examples");
