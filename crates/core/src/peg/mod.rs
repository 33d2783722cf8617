//! The Market Maker Peg Order: Nasdaq Rule 4702(b)(7), and Rule 4751(f)(15) before it.

mod answer;
mod band;
mod check;
mod input;
mod order;
mod pricing;
mod quote;
mod resting;
mod step_id;
mod table;
mod today;
mod tracker;
mod triggers;
mod versions;

pub use answer::{PegAction, PegAnswer, PegEvent, PegOutcome, PegReason, ReferenceSource};
pub use band::Band;
pub use input::Peg;
pub use order::{OtherReading, PegOrder, PegRounding, PegSide, Trigger};
pub use quote::Quote;
pub use resting::Resting;
pub use step_id::StepId;
pub use table::{Class, Percent, Percentages, table};
pub use tracker::{PegCheck, PegTracker};
pub use versions::{FLAT_TRIGGER, Terms, VERSIONS};

use crate::explain::{Source, filings};

// The 2013 notice prints the older text too, so it is the source for both versions.
const RULE_TEXT: Source = filings::NASDAQ_2013_077.at("text of Rule 4751(f)(15)");
const WHO_MAY_USE: Source = filings::NASDAQ_2013_077.at("text of Rule 4751(f)(15), and Purpose, first paragraph");
const FOOTNOTES: Source = filings::NASDAQ_2013_077.at("footnotes 4 and 5");
const EXAMPLES: Source = filings::NASDAQ_2013_077.at("Purpose, worked examples");

const TODAYS_TEXT: Source = filings::NASDAQ_EQUITY_4.at("Rule 4702(b)(7)(A)");

pub const PERCENTAGES: Source = filings::NASDAQ_EQUITY_2.at("Section 5(a)(2)(D) and (E)");

pub use triggers::distance;
