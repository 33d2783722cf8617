//! The rule itself, for one side at one moment.

use super::{LapseReason, Obligation};
use crate::explain::Round;
use crate::peg::{PegSide, Percent, Percentages, distance};
use crate::value::{Exact, Price, Time};

/// One side of a market maker's quote, and the market that it stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "it is not part of the promised API")]
pub struct Standing {
    pub time: Time,
    pub side: PegSide,
    pub price: Option<Price>,
    pub size: Option<u64>,
    /// The best price on that side, or else the last sale.
    pub reference: Option<Price>,
    pub is_from_sale: bool,
    /// Entered within the period, and not yet seen within the Designated Percentage.
    pub is_new: bool,
    pub is_suspended: bool,
    pub percentages: Percentages,
}

impl Standing {
    /// The first line that applies decides.
    pub(super) fn lapse(&self, obligation: &Obligation) -> Option<LapseReason> {
        if self.is_suspended {
            None
        } else if self.price.is_none() {
            Some(LapseReason::NoQuote)
        } else if self.size.is_some_and(|size| size < obligation.round_lot()) {
            Some(LapseReason::UnderRoundLot)
        } else if self.is_new && self.is_beyond(self.percentages.designated) {
            Some(LapseReason::EnteredTooFar)
        } else {
            self.is_beyond(self.percentages.defined_limit).then_some(LapseReason::BeyondDefinedLimit)
        }
    }

    /// With no reference, no price is too far.
    pub(super) fn is_beyond(&self, percent: Percent) -> bool {
        self.distance().is_some_and(|distance| distance > percent.into())
    }

    pub(super) fn distance(&self) -> Option<Exact> {
        Some(distance(self.side, self.price?, self.reference?))
    }

    /// The price so far from the reference, which is rounded toward it.
    pub(super) fn furthest(&self, percent: Percent) -> Option<Round> {
        let exact = Exact::from(self.reference?) * self.side.outward(Exact::ONE, percent.into());
        Some(Round::to_tick(exact, self.side.toward()))
    }

    /// The furthest price at which a quote may stay.
    pub fn furthest_resting_price(&self) -> Option<Price> {
        self.furthest(self.percentages.defined_limit)?.result().to_price()
    }
}
