use rust_decimal::Decimal;
use serde::Serialize;

use super::{QuoteMonitor, Standing, steps};
use crate::explain::{Detail, Headline, Step, Trace, answer, notes};
use crate::peg::PegSide;
use crate::text::counted;
use crate::value::{Keyword, Price, Time, keywords};

keywords! {
    /// How a market maker's quotes stand to the obligation.
    #[non_exhaustive]
    QuoteVerdict {
        Complies = "complies", "Complies";
        Lapsed = "lapsed", "Lapsed";
        NotChecked = "not_checked", "Not checked";
    }
}

keywords! {
    /// Why one side did not meet the obligation. Only a file's bad row gives `not_checked`, which is no lapse.
    #[non_exhaustive]
    LapseReason {
        NoQuote = "no_quote", "no quote";
        UnderRoundLot = "under_round_lot", "under a round lot";
        EnteredTooFar = "entered_too_far", "too far for a new quote";
        BeyondDefinedLimit = "beyond_defined_limit", "beyond the Defined Limit";
        NotChecked = "not_checked", "not checked";
    }
}

/// An unbroken time in which one side did not meet the obligation, for one reason.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Lapse {
    /// The bid or the offer.
    pub side: PegSide,
    /// Why.
    pub reason: LapseReason,
    /// When it began.
    pub from: Time,
    /// When it ended. None if it was still running at the last row.
    pub to: Option<Time>,
    /// Its length, up to the last row if it was still running.
    pub seconds: String,
    /// The firm's price when it began, if there was one.
    pub price: Option<Price>,
    /// The reference then, likewise.
    pub reference: Option<Price>,
    #[doc(hidden)]
    #[serde(skip)]
    pub nanos: u64,
    #[doc(hidden)]
    #[serde(skip)]
    pub standing: Standing,
    #[serde(skip)]
    by_clock: bool,
}

/// One side at the last moment that was judged.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct QuoteSide {
    /// The firm's price, if it has one.
    pub price: Option<Price>,
    /// The best price on this side, or else the last sale.
    pub reference: Option<Price>,
    /// The distance between them in percent, rounded up to two decimals. Negative if the firm's price is the better.
    pub distance_percent: Option<String>,
    /// Why it does not comply, if it does not.
    pub lapse: Option<LapseReason>,
    /// The furthest from the reference that a new quote may be.
    pub furthest_new_price: Option<Price>,
    /// The furthest that a quote may drift.
    pub furthest_resting_price: Option<Price>,
    /// 9:45, if it complies now and would not then.
    pub lapses_at: Option<Time>,
    /// The same in a few sentences. Empty with explanations off.
    pub text: String,
}

answer! {
    /// Whether a market maker's quotes meet the obligation.
    QuoteCheckAnswer as "QuoteCheckResult" {
        /// `not_checked` if no row falls within regular hours.
        pub verdict: QuoteVerdict,
        /// By their start, a bid first.
        pub lapses: Vec<Lapse>,
        /// The time that was checked: the period, less any halts.
        pub checked_seconds: String,
        /// The part of that in which either side had lapsed.
        pub lapsed_seconds: String,
        /// The bid at the last moment, if it was checked.
        pub bid: Option<QuoteSide>,
        /// The offer, likewise.
        pub offer: Option<QuoteSide>,
        /// The working for the last moment.
        pub steps: Vec<Step>,
    }
}

impl Lapse {
    pub(super) const fn starting(standing: Standing, reason: LapseReason, by_clock: bool) -> Self {
        let Standing { side, time, price, reference, .. } = standing;
        Self {
            side,
            reason,
            from: time,
            to: None,
            seconds: String::new(),
            price,
            reference,
            nanos: 0,
            standing,
            by_clock,
        }
    }
}

impl QuoteMonitor {
    /// The time that was checked and the part of it that lapsed, in nanoseconds.
    pub const fn nanos(&self) -> (u64, u64) {
        (self.checked_nanos, self.lapsed_nanos)
    }

    /// For a day that is [finished](Self::finish).
    pub fn answer(self, detail: Detail) -> QuoteCheckAnswer {
        let mut trace = Trace::new(detail);
        let obligation = &self.obligation;
        obligation.choice.note(&mut trace);
        let mut lapses = self.lapses;
        for lapse in &mut lapses {
            lapse.nanos = lapse.to.or(self.end).map_or(0, Time::nanos) - lapse.from.nanos();
            lapse.seconds = seconds(lapse.nanos);
        }
        let count = lapses.iter().filter(|lapse| lapse.reason != LapseReason::NotChecked).count();
        for (arises, note, field) in [
            (self.is_against_class, &notes::CLASS_AGAINST_PRICE, "class"),
            (lapses.iter().any(|lapse| lapse.by_clock), &notes::CLOCK_ASSUMED, "market"),
            (count > 0, &notes::NO_GRACE_STATED, "quotes"),
            (count > 0 && obligation.suspended.is_empty(), &notes::NO_HALTS_ASSUMED, "suspended"),
        ] {
            if arises {
                trace.note(note, &[field]);
            }
        }
        let last = self.last.map(|(standings, _)| standings);
        let [bid, offer] = steps::explain(obligation, last, &mut trace);
        let verdict = match last {
            _ if count > 0 => QuoteVerdict::Lapsed,
            Some(_) if lapses.is_empty() => QuoteVerdict::Complies,
            _ => QuoteVerdict::NotChecked,
        };
        let headline: Headline = trace.words(|| match self.start.zip(self.end) {
            None => "Not checked: there is no duty to quote outside regular hours".to_owned().into(),
            Some((start, end)) if start == end => at_one_moment([&bid, &offer], last).into(),
            Some((start, end)) if count == 0 => Headline::change(format!("{start} to {end}"), "no lapse".into()),
            Some((start, end)) => {
                let found =
                    format!("{}, {} seconds in all", counted(count as u64, "lapse"), seconds(self.lapsed_nanos));
                Headline::change(format!("{start} to {end}"), found)
            }
        });
        QuoteCheckAnswer {
            id: None,
            version: obligation.version().id,
            summary: headline.to_line(),
            headline,
            verdict,
            lapses,
            checked_seconds: seconds(self.checked_nanos),
            lapsed_seconds: seconds(self.lapsed_nanos),
            bid,
            offer,
            steps: trace.steps,
            notes: trace.notes,
        }
    }
}

/// "Bid at $208.00 complies. Offer: no quote".
fn at_one_moment(sides: [&Option<QuoteSide>; 2], standings: Option<[Standing; 2]>) -> String {
    let in_words = |(side, standing): (&Option<QuoteSide>, Standing)| {
        let name = standing.side.label();
        Some(match (standing.price, side.as_ref()?.lapse) {
            _ if standing.is_suspended => format!("{name} not required: trading is halted"),
            (None, _) => format!("{name} is missing"),
            (Some(price), None) => format!("{name} at ${price} complies"),
            (Some(price), Some(reason)) => format!("{name} at ${price} is {}", reason.label()),
        })
    };
    sides.into_iter().zip(standings.into_iter().flatten()).filter_map(in_words).collect::<Vec<_>>().join(". ")
}

fn seconds(nanos: u64) -> String {
    Decimal::new(nanos as i64, 9).normalize().to_string()
}
