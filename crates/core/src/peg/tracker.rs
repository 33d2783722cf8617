use super::check::{Moment, State};
use super::{
    Band, Class, PegAction, PegAnswer, PegEvent, PegOrder, PegOutcome, PegReason, Quote, ReferenceSource, Resting,
    StepId, WHO_MAY_USE, today,
};
use crate::error::FieldError;
use crate::explain::{Clause, Detail, Headline, RoundingOverride, Step, Trace, notes};
use crate::text::counted;
use crate::value::{Keyword, Price, Time, exactly};

/// One look at the order, by a quote or by the clock. It keeps what it started from, so its steps can be written later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PegCheck {
    before: State,
    moment: Moment,
    /// `None` for a hold.
    pub change: Option<(PegAction, PegReason)>,
    /// The order's price afterwards.
    pub price: Option<Price>,
    /// The price that it was measured from, and where that came from.
    pub reference: Option<(Price, ReferenceSource)>,
}

impl PegCheck {
    /// When it was made.
    pub const fn time(&self) -> Time {
        self.moment.time
    }

    /// Whether the percentages changing caused it, and not a quote.
    pub const fn by_clock(&self) -> bool {
        self.moment.by_clock
    }

    /// Runs the same check again, this time in words.
    pub fn steps(&self, order: &PegOrder) -> Vec<Step> {
        let mut state = self.before;
        let mut trace = Trace::new(Detail::Explained);
        state.check(order, self.moment, &mut trace);
        trace.steps
    }

    /// The price that this check would leave, with some of its arithmetic wrong.
    pub(crate) fn price_with_override(&self, order: &PegOrder, change: RoundingOverride) -> Option<Price> {
        let mut state = self.before;
        let mut trace = Trace::dry(Some(change));
        state.check(order, self.moment, &mut trace);
        state.price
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

/// Takes an order through a day's quotes, one at a time, in constant memory.
pub struct PegTracker {
    order: PegOrder,
    state: State,
    /// Silent, since most checks are holds that nobody reads. It gathers the ids of the notes.
    silent: Trace,
    /// The notes in words, where words are wanted.
    trace: Trace,
    last: Option<PegCheck>,
    resting: Option<Resting>,
    first_price: Option<Price>,
    reprices: u64,
    unused_quotes: u64,
    latest_quote: Option<Time>,
}

impl PegTracker {
    /// An order that has met no quote yet.
    pub fn new(order: PegOrder, detail: Detail) -> Self {
        let mut trace = Trace::new(detail);
        order.choice.note(&mut trace);
        let (readings, close) = (order.trigger.is_some() || order.rounding.is_some(), order.previous_close.is_some());
        match order.is_todays() {
            true if readings => trace.note(&notes::SETTING_IGNORED, &["trigger", "rounding"]),
            false if close => trace.note(&notes::SETTING_IGNORED, &["previous_close"]),
            _ => {}
        }
        match order.class {
            Class::Warrant if !order.is_todays() => trace.note(&notes::WARRANT_LIMIT_ASSUMED, &["class"]),
            Class::B | Class::C if order.choice.terms().quarter_of_pause_trigger => {
                trace.note(&notes::SYSTEM_DIFFERED_FROM_TEXT, &["class", "date"]);
            }
            _ => {}
        }
        let state = State::new(order.resting_price);
        let silent = Trace::new(Detail::FiguresOnly);
        Self {
            order,
            state,
            silent,
            trace,
            last: None,
            resting: None,
            first_price: order.resting_price,
            reprices: 0,
            unused_quotes: 0,
            latest_quote: None,
        }
    }

    /// Takes the next quote, and hands over each check that it causes. One earlier than the last is refused.
    pub fn feed(&mut self, quote: &Quote, on_check: impl FnMut(&PegCheck)) -> Result<(), FieldError> {
        Quote::check_order(self.latest_quote, quote.time).map_err(|error| error.at("time"))?;
        exactly(|| self.advance(quote, on_check))
    }

    pub(super) fn advance(&mut self, quote: &Quote, mut on_check: impl FnMut(&PegCheck)) {
        self.latest_quote = Some(quote.time);
        // Class A's percentages change twice a day, and the order is checked then against the standing market.
        let pause = self.order.choice.hours.pause_hours();
        for time in [pause.start, pause.end] {
            if let Some(last) = &self.last
                && self.order.class == Class::A
                && last.time() < time
                && time < quote.time
                && !self.is_gone()
                && !self.state.frozen
                && !self.order.other_reading.ignores_the_clock
            {
                on_check(&self.check(Moment { time, best: last.moment.best, new_sale: None, by_clock: true }));
            }
        }
        if self.is_gone() {
            self.unused_quotes += 1;
            return;
        }
        if let Some((bid, offer)) = quote.bid.zip(quote.offer).filter(|(bid, offer)| bid > offer) {
            self.trace.note_saying(&notes::CROSSED_QUOTE, || {
                let time = quote.time;
                let text = format!(
                    "At {time} the bid of ${bid} is above the offer of ${offer}. It is used as given, but check it."
                );
                (text.into(), vec!["market".into()])
            });
        }
        let best = self.order.side.choose(quote.bid, quote.offer);
        on_check(&self.check(Moment { time: quote.time, best, new_sale: quote.last_sale, by_clock: false }));
    }

    fn is_gone(&self) -> bool {
        self.last.is_some() && self.state.price.is_none()
    }

    fn check(&mut self, moment: Moment) -> PegCheck {
        let before = self.state;
        let known_notes = self.silent.notes.len();
        let (change, reference) = self.state.check(&self.order, moment, &mut self.silent);
        if self.silent.notes.len() > known_notes {
            let mut again = before;
            again.check(&self.order, moment, &mut self.trace);
        }
        let check = PegCheck { before, moment, change, price: self.state.price, reference };
        if let (None, Some(price), Some((reference, _))) = (&self.last, before.price, reference) {
            self.resting = Some(Resting::new(&self.order, price, reference, moment.time, &self.trace));
        }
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
        if self.order.is_todays() {
            today::say_standing_terms(&self.order, &mut self.trace);
        } else {
            self.trace.apply(Clause::new(StepId::StandingTerms, WHO_MAY_USE), || {
                "Only market makers may use this order. It is always displayed and never routed, and the market maker \
                 still answers for its quotes under Rule 4613."
                    .into()
            });
        }
        let headline = self.trace.words(|| self.headline());
        PegAnswer {
            id: None,
            version: self.order.choice.version().id,
            summary: headline.to_line(),
            headline,
            outcome,
            resting: self.resting,
            check: None,
            price: self.state.price,
            reprice_at_or_below: band.at_or_below,
            reprice_at_or_above: band.at_or_above,
            steps: self.trace.steps,
            next_steps: next.steps,
            events: Vec::new(),
            notes: self.trace.notes,
        }
    }

    fn headline(&self) -> Headline {
        let side = self.order.side.label();
        let Some(last) = self.last else { return format!("{side} not entered: there are no quotes").into() };
        let why = last.change.map_or("", |(_, reason)| reason.label());
        let from = |first, after| Headline::change(format!("{side} at ${first}"), after);
        let is_rejected = matches!(last.change, Some((PegAction::Rejected, _)));
        let mut headline = match (self.first_price.filter(|_| !is_rejected), last.price) {
            (None, _) => format!("{side} rejected: {why}").into(),
            (Some(first), None) => from(first, format!("canceled at {}: {why}", last.time())),
            (Some(first), Some(price)) if self.reprices == 1 => from(first, format!("${price}")),
            (Some(first), Some(price)) if self.reprices > 1 => {
                from(first, format!("${price} after {}", counted(self.reprices, "reprice")))
            }
            (_, Some(price)) if last.change.is_some() => format!("{side} placed at ${price}").into(),
            (_, Some(price)) => format!("{side} holds at ${price}").into(),
        };
        if self.unused_quotes > 0 {
            headline.after += &format!(" ({} came too late to matter)", counted(self.unused_quotes, "quote"));
        }
        headline
    }
}
