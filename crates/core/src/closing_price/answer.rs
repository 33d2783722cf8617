use crate::explain::{Check, Step, answer};
use crate::value::{Price, keywords};

keywords! {
    /// What set the closing price. Each is tried in this order, and is the id of its step.
    #[non_exhaustive]
    Basis {
        AlternateExchange = "alternate_exchange", "The alternate exchange's close";
        Vwap = "vwap", "The last five minutes' VWAP";
        LastSale = "last_sale", "The day's last sale";
        PriorClose = "prior_close", "The prior close";
        None = "none", "No closing price";
    }
}

answer! {
    /// The Nasdaq Official Closing Price under the contingency procedures.
    ClosingPriceAnswer as "ClosingPriceResult" {
        /// The first step that gave a price.
        pub basis: Basis,
        /// None if no price is published.
        pub price: Option<Price>,
        /// The shares in the average, if that set the price.
        pub shares: Option<u64>,
        /// The number of trades in it, likewise.
        pub trades: Option<u64>,
        /// The working, in order.
        pub steps: Vec<Step>,
        /// How the published price stands to the rule, if the request gave one.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub check: Option<Box<Check>>,
    }
}
