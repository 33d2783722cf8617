//! The Contingency Closing Cross: Nasdaq Rule 4754, as it stood from 2013 to 2019.

mod answer;
mod conditions;
mod eligibility;
mod input;
mod order;
mod pairing;
mod price;
mod security;
mod step_id;
mod trade;
mod versions;

pub use answer::{ClosingCrossAnswer, Cross, CrossReason, CrossTrade, Execution, Fill, Imbalance, TradeRole};
pub use conditions::{LastSale, last_sale};
pub use input::ClosingCross;
pub use order::{Capacity, CrossOrder, OrderType};
pub use price::role;
pub use step_id::StepId;
pub use trade::Trade;
pub use versions::{LARGEST_EXECUTION, VERSIONS};

use crate::explain::{Source, filings};

const INVOKING: Source = filings::NASDAQ_2013_090.at("Purpose, third and fourth paragraphs");
const PRICE: Source = filings::NASDAQ_2013_090.at("Purpose, fifth paragraph");
const ELIGIBLE: Source = filings::NASDAQ_2013_090.at("Purpose, sixth paragraph");
const PAIRING: Source = filings::NASDAQ_2013_090.at("Purpose, seventh paragraph");
const REPORTING: Source = filings::NASDAQ_2013_090.at("Purpose, last two paragraphs");
