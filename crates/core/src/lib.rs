//! US exchange order rules, computed exactly, with every rounding step explained and sourced.
//!
//! ```
//! use roundlot::{Action, Decimal, ExDate, Order, Rulebook, Side};
//! use rust_decimal::dec;
//!
//! let order = Order::limit(Side::Buy, 375, dec!(10.95))?;
//! let answer = ExDate::new(Rulebook::Nasdaq, order).action(Action::split(dec!(2.25), dec!(1))?).evaluate()?;
//! assert_eq!(answer.size, Some(843));
//! assert_eq!(answer.price.map(Decimal::from), Some(dec!(4.86)));
//!
//! let price = answer.steps.iter().find(|step| step.id == "split_price").unwrap();
//! assert_eq!(price.exact.as_deref(), Some("4.866666…"));
//! # Ok::<(), roundlot::FieldError>(())
//! ```
//!
//! | Rule | Input |
//! |---|---|
//! | An open order on the ex-date: FINRA 5330, Nasdaq 4761, PSX 3311 | [`ExDate`] |
//! | Finding the ex-date: FINRA 11140 | [`FindExDate`] |
//! | A Nasdaq market maker's own quotes | [`QuoteCheck`] |
//! | Nasdaq's Market Maker Peg Order | [`Peg`] |
//! | Nasdaq's closing price when the cross fails | [`ClosingPrice`] |
//! | Nasdaq's Contingency Closing Cross | [`ClosingCross`] |
//!
//! For Nasdaq's rules as they stand today, ask for the version `latest`. A [`Request`] holds any input, and reads
//! from JSON.
//!
//! ```
//! let request: roundlot::Request = serde_json::from_str(
//!     r#"{"kind": "ex_date", "rulebook": "nasdaq",
//!         "order": {"side": "buy", "size": 375, "price": "10.95"},
//!         "actions": [{"type": "split", "new": "2.25", "old": "1"}]}"#,
//! )?;
//! let answer = roundlot::evaluate(&request)?;
//! assert_eq!(answer.summary(), "Buy 375 at $10.95 → 843 at $4.86");
//! println!("{answer}"); // the whole explanation, with sources and notes
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The crate does no I/O, reads no clock and uses no floats.

#![warn(missing_docs)]

// From the bottom up. A module imports only from the groups before its own; tests/layers.rs holds that.
mod id;
pub mod limits;
pub mod text;

mod error;

mod value;

mod explain;

mod closing_cross;
mod closing_price;
mod ex_date;
mod peg;

mod find_ex_date;
mod quote_check;

mod slips;

mod check;

mod kinds;

pub mod reference;
mod request;

mod compare;
mod document;
pub mod parse;

mod json;

pub use closing_cross::{
    Capacity, ClosingCross, ClosingCrossAnswer, Cross, CrossOrder, CrossReason, CrossTrade, Execution, Fill, Imbalance,
    OrderType, Trade, TradeRole,
};
pub use closing_price::{Basis, ClosingPrice, ClosingPriceAnswer, ConsolidatedTrade};
pub use compare::{Cell, Comparison, Variant, compare};
pub use error::{Errors, FieldError, ValueError};
pub use ex_date::{
    Action, ActionType, ExDate, ExDateAnswer, ExDateDay, ExDateOutcome, ExDateReason, ExDateRule, Order, Rulebook,
    TimeInForce,
};
pub use explain::{
    Cause, Check, Detail, Difference, Filing, Note, NoteEntry, NoteKind, Rounding, Rule, Source, Step, Verdict, Version,
};
pub use find_ex_date::{FindExDate, FindExDateAnswer};
pub use id::Id;
pub use kinds::{Answer, Input, Kind};
pub use peg::{
    Band, Class, Peg, PegAction, PegAnswer, PegCheck, PegEvent, PegOrder, PegOutcome, PegReason, PegRounding, PegSide,
    PegTracker, Percent, Percentages, Quote, ReferenceSource, Resting, Trigger,
};
pub use quote_check::{
    Lapse, LapseReason, Obligation, OwnQuote, QuoteCheck, QuoteCheckAnswer, QuoteSide, QuoteVerdict, Suspension,
};
pub use request::{Request, evaluate, evaluate_unexplained};
pub use rust_decimal::Decimal;
pub use slips::Slip;
pub use value::{Amount, Date, Direction, Keyword, MarketHours, Observed, OrderStatus, Price, Side, Time};

/// For Roundlot's own crates, which pin this exact version. Anything here may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::check::{SEPARATE_EX_DATES, changed_with_no_action};
    pub use crate::closing_price::TradeTally;
    pub use crate::ex_date::{Schedule, StepId as ExDateStep};
    pub use crate::explain::Headline;
    pub use crate::find_ex_date::StepId as FindExDateStep;
    pub use crate::json::request_too_long;
    #[cfg(feature = "schema")]
    pub use crate::kinds::add_schema;
    pub use crate::peg::StepId as PegStep;
    pub use crate::quote_check::{QuoteMonitor, Standing, StepId as QuoteStep};
    pub use crate::slips::closing_cross::mistakes as cross_mistakes;
    pub use crate::slips::closing_price::mistakes as close_mistakes;
    pub use crate::slips::days::mistakes as ex_date_mistakes;
    pub use crate::slips::peg::mistakes as peg_mistakes;
    pub use crate::slips::{Effect, Mistake, Outcome};
    pub use crate::value::calendar::closure;
    pub use crate::value::{Figures, OrderKind, keywords};
    #[cfg(feature = "schema")]
    pub use schemars;
}
