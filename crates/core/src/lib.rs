//! US exchange order rules, computed exactly, with every rounding step explained and sourced.
//!
//! ```
//! use roundlot::{Answer, Request};
//!
//! let request = Request::from_json(
//!     r#"{"kind": "ex_date", "rulebook": "nasdaq",
//!         "order": {"side": "buy", "size": 375, "price": "10.95"},
//!         "actions": [{"type": "split", "new": "2.25", "old": "1"}]}"#,
//! )?;
//! let answer = roundlot::evaluate(&request)?;
//! assert_eq!(answer.summary(), "Buy 375 at $10.95 → 843 at $4.86");
//!
//! if let Answer::ExDate(adjusted) = &answer {
//!     assert_eq!(adjusted.size, Some(843));
//!     let price = adjusted.steps.iter().find(|step| step.id == "split_price").unwrap();
//!     assert_eq!(price.exact.as_deref(), Some("4.866666…"));
//! }
//! println!("{answer}"); // the whole explanation, with sources and notes
//! # Ok::<(), roundlot::Errors>(())
//! ```
//!
//! It covers an open order on the ex-date (Nasdaq 4761, PSX 3311, FINRA 5330), Nasdaq's Market Maker Peg Order and its
//! Contingency Closing Cross. Several of these have since been superseded: read [`Answer::notes`].
//! The crate does no I/O, reads no clock and uses no floats.

mod answer;
mod closing_cross;
mod compare;
mod error;
mod ex_date;
mod explain;
mod limits;
mod parse;
mod peg;
mod read;
mod reference;
mod request;
mod side;
mod value;
mod version;

pub use answer::{Answer, evaluate, evaluate_unexplained};
pub use closing_cross::{
    ClosingCrossAnswer, Cross, CrossReason, CrossTrade, Execution, Fill, Imbalance, OrderType, TradeRole,
};
pub use error::{Errors, FieldError};
pub use ex_date::{ExDateAnswer, ExDateOutcome, ExDateReason};
pub use explain::{Note, NoteKind, Rounding, Source, Step};
pub use peg::{PegAction, PegAnswer, PegEvent, PegOutcome, PegReason, ReferenceSource};
pub use request::{Id, Request};
pub use side::Side;
pub use value::{Direction, Price, Time};

/// For Roundlot's own crates, which pin this exact version. Anything here may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::compare::{Comparison, Variant, compare};
    pub use crate::error::{Problem, one_of, quoted};
    pub use crate::explain::{Bend, Detail, NoteEntry, Round};
    pub use crate::read::{json_entries, json_fields, json_text};
    pub use crate::request::{Kind, Question, too_long};
    pub use crate::value::{Amount, Count, Date, Exact, Figure, Unit, Word, counted, words};
    pub use crate::version::{Chosen, Edition, Rule, Version};
    #[cfg(feature = "schema")]
    pub use schemars;

    macro_rules! modules {
        ($($name:ident),+) => { $(pub mod $name { pub use crate::$name::*; })+ };
    }
    modules!(closing_cross, ex_date, limits, parse, peg, reference);
}
