use serde::Serialize;

use super::Resting;
use crate::explain::{Check, Step, answer};
use crate::value::{Price, Time, keywords};

keywords! {
    /// Where a peg order stands after the last quote.
    #[non_exhaustive]
    PegOutcome {
        Resting = "resting", "Resting";
        Cancelled = "cancelled", "Canceled";
        Rejected = "rejected", "Rejected";
    }
}

keywords! {
    /// A change to a peg order.
    #[non_exhaustive]
    PegAction {
        Placed = "placed", "Placed";
        Repriced = "repriced", "Repriced";
        Cancelled = "cancelled", "Canceled";
        Rejected = "rejected", "Rejected";
    }
}

keywords! {
    /// Why a peg order changed.
    #[non_exhaustive]
    PegReason {
        Entry = "entry", "on entry";
        TooClose = "too_close", "the market came too close";
        DefinedLimit = "defined_limit", "the market moved too far away";
        Offset = "offset", "to keep its offset";
        NoReference = "no_reference", "there is nothing to price it from";
        OffsetNotTighter = "offset_not_tighter", "its offset is not tighter than the Designated Percentage";
        LimitPrice = "limit_price", "it would pass its limit price";
        PriceNotPositive = "price_not_positive", "its price would be zero";
        OffsetNotAccepted = "offset_not_accepted", "offsets are no longer accepted";
    }
}

keywords! {
    /// What a peg order was priced from.
    #[non_exhaustive]
    ReferenceSource {
        Quote = "quote", "quote";
        LastSale = "last_sale", "last sale";
        PreviousClose = "previous_close", "previous close";
    }
}

/// One change to a peg order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct PegEvent {
    /// A quote's time, or the moment at which the percentages changed.
    pub time: Time,
    /// What happened.
    pub action: PegAction,
    /// Why.
    pub reason: PegReason,
    /// The new price, unless the order is gone.
    pub price: Option<Price>,
    /// The price that it was measured from, if there was one.
    pub reference: Option<Price>,
    /// Where that came from.
    pub reference_source: Option<ReferenceSource>,
    /// The working for this change.
    pub steps: Vec<Step>,
}

answer! {
    /// What the rule does to a Market Maker Peg Order.
    PegAnswer as "PegResult" {
        /// Where the order stands after the last quote.
        pub outcome: PegOutcome,
        /// Its price, while it rests.
        pub price: Option<Price>,
        /// The highest lower reference, on the tick, that would reprice it. None with an offset, or once it is gone.
        pub reprice_at_or_below: Option<Price>,
        /// The lowest higher reference that would, likewise.
        pub reprice_at_or_above: Option<Price>,
        /// Given only for an order with a resting price, if the first quote has a reference.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub resting: Option<Resting>,
        /// Given only if the request says what was observed.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub check: Option<Box<Check>>,
        /// The working for the last check, even if the order held.
        pub steps: Vec<Step>,
        /// The working for the two references above.
        pub next_steps: Vec<Step>,
        /// Changes only, oldest first.
        pub events: Vec<PegEvent>,
    }
}
