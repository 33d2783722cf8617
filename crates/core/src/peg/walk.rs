//! Takes an order through a day's quotes, one at a time, in constant memory.

use super::check::{Moment, State};
use super::table::PAUSE_HOURS;
use super::{
    Band, Class, PegAction, PegAnswer, PegEvent, PegOrder, PegOutcome, PegReason, Quote, ReferenceSource, WHO_MAY_USE,
};
use crate::explain::{Clause, Detail, Step, Trace, notes};
use crate::value::{Price, Time, Word, counted};

/// One look at the order, by a quote or by the clock. It keeps what it started from, so its steps can be written later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Check {
    before: State,
    moment: Moment,
    /// `None` for a hold.
    pub change: Option<(PegAction, PegReason)>,
    /// The order's price afterwards.
    pub price: Option<Price>,
    pub reference: Option<(Price, ReferenceSource)>,
}

impl Check {
    pub const fn time(&self) -> Time {
        self.moment.time
    }

    pub const fn by_clock(&self) -> bool {
        self.moment.by_clock
    }

    /// Runs the same check again, this time in words.
    pub fn steps(&self, order: &PegOrder) -> Vec<Step> {
        let (mut state, mut trace) = (self.before, Trace::new(Detail::Explained));
        state.check(order, self.moment, &mut trace);
        trace.steps
    }

    /// The references between which the order would hold after this check.
    pub fn band(&self, order: &PegOrder) -> Band {
        Band::around(order, self.price, self.time(), &mut Trace::new(Detail::FiguresOnly))
    }

    /// `None` for a hold.
    pub fn event(&self, order: &PegOrder, detail: Detail) -> Option<PegEvent> {
        let (action, reason) = self.change?;
        let (reference, reference_source) = self.reference.unzip();
        let steps = if detail == Detail::Explained { self.steps(order) } else { Vec::new() };
        Some(PegEvent { time: self.time(), action, reason, price: self.price, reference, reference_source, steps })
    }
}

pub struct Walk {
    order: PegOrder,
    state: State,
    /// Silent, since most checks are holds that nobody reads. It gathers the ids of the notes.
    silent: Trace,
    /// The notes in words, where words are wanted.
    trace: Trace,
    last: Option<Check>,
    first_price: Option<Price>,
    reprices: u64,
    unused_quotes: u64,
}

impl Walk {
    pub fn new(order: PegOrder, detail: Detail) -> Self {
        let mut trace = Trace::new(detail);
        order.chosen.note(&mut trace);
        match order.class {
            Class::Warrant => trace.note(&notes::WARRANT_LIMIT_ASSUMED, &["class"]),
            Class::B | Class::C if order.chosen.edition.terms.quarter_of_pause_trigger => {
                trace.note(&notes::SYSTEM_DIFFERED_FROM_TEXT, &["class", "date"]);
            }
            _ => {}
        }
        let (state, silent) = (State::new(order.resting_price), Trace::new(Detail::FiguresOnly));
        Self {
            order,
            state,
            silent,
            trace,
            last: None,
            first_price: order.resting_price,
            reprices: 0,
            unused_quotes: 0,
        }
    }

    /// Takes the next quote, which must not be earlier than the last, and hands over each check that it causes.
    pub fn feed(&mut self, quote: &Quote, mut seen: impl FnMut(&Check)) {
        // Class A's percentages change twice a day, and the order is checked then against the standing market.
        for time in [PAUSE_HOURS.start, PAUSE_HOURS.end] {
            if let Some(last) = &self.last
                && self.order.class == Class::A
                && last.time() < time
                && time < quote.time
                && !self.is_gone()
                && !self.state.frozen
            {
                seen(&self.check(Moment { time, best: last.moment.best, new_sale: None, by_clock: true }));
            }
        }
        if self.is_gone() {
            self.unused_quotes += 1;
            return;
        }
        let best = self.order.side.choose(quote.bid, quote.offer);
        seen(&self.check(Moment { time: quote.time, best, new_sale: quote.last_sale, by_clock: false }));
    }

    fn is_gone(&self) -> bool {
        self.last.is_some() && self.state.price.is_none()
    }

    fn check(&mut self, moment: Moment) -> Check {
        let (before, known_notes) = (self.state, self.silent.notes.len());
        let (change, reference) = self.state.check(&self.order, moment, &mut self.silent);
        if self.silent.notes.len() > known_notes {
            let mut again = before;
            again.check(&self.order, moment, &mut self.trace);
        }
        let check = Check { before, moment, change, price: self.state.price, reference };
        self.first_price = self.first_price.or(check.price);
        self.reprices += u64::from(matches!(change, Some((PegAction::Repriced, _))));
        self.last = Some(check);
        check
    }

    /// The answer, less its events, which the caller has been handed.
    pub fn finish(mut self) -> PegAnswer {
        let last_change = self.last.and_then(|last| last.change);
        let outcome = match last_change {
            Some((PegAction::Rejected, _)) => PegOutcome::Rejected,
            Some((PegAction::Cancelled, _)) => PegOutcome::Cancelled,
            _ => PegOutcome::Resting,
        };
        let mut next = Trace::new(self.trace.detail);
        let band =
            self.last.map(|last| Band::around(&self.order, last.price, last.time(), &mut next)).unwrap_or_default();
        self.trace.steps =
            self.last.filter(|_| self.trace.explains()).map(|last| last.steps(&self.order)).unwrap_or_default();
        self.trace.apply(Clause::new("standing_terms", WHO_MAY_USE), || {
            "Only market makers may use this order. It is always displayed and never routed, and the market maker still \
             answers for its quotes under Rule 4613."
                .into()
        });
        PegAnswer {
            id: None,
            version: self.order.chosen.edition.version.id,
            summary: self.trace.words(|| self.summary()),
            outcome,
            price: self.state.price,
            reprice_at_or_below: band.at_or_below,
            reprice_at_or_above: band.at_or_above,
            steps: self.trace.steps,
            next_steps: next.steps,
            events: Vec::new(),
            notes: self.trace.notes,
        }
    }

    fn summary(&self) -> String {
        let side = self.order.side.label();
        let Some(last) = self.last else { return format!("{side} not entered: there are no quotes") };
        let (time, why) = (last.time(), last.change.map_or("", |(_, reason)| reason.label()));
        let summary = match (self.first_price, last.price) {
            (None, _) => format!("{side} rejected: {why}"),
            (Some(first), None) => format!("{side} at ${first} → cancelled at {time}: {why}"),
            (Some(first), Some(price)) if self.reprices == 1 => format!("{side} at ${first} → ${price}"),
            (Some(first), Some(price)) if self.reprices > 1 => {
                format!("{side} at ${first} → ${price} after {}", counted(self.reprices, "reprice"))
            }
            (_, Some(price)) if last.change.is_some() => format!("{side} placed at ${price}"),
            (_, Some(price)) => format!("{side} holds at ${price}"),
        };
        match self.unused_quotes {
            0 => summary,
            unused => format!("{summary} ({} came too late to matter)", counted(unused, "quote")),
        }
    }
}
