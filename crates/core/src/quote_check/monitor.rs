use super::{Lapse, LapseReason, Obligation, OwnQuote, Standing};
use crate::peg::{PegSide, Quote};
use crate::value::{Price, Time};

const SIDES: [PegSide; 2] = [PegSide::Bid, PegSide::Offer];

/// Follows one security through a day. Give it the rows of both lists in time order, and then [`finish`](Self::finish).
#[derive(Clone, Debug)]
pub struct QuoteMonitor {
    pub(super) obligation: Obligation,
    /// The moments to judge whether or not they have a row, latest first.
    checkpoints: Vec<Time>,
    /// The moment whose rows are coming in.
    now: Option<Time>,
    market: Option<Quote>,
    own: OwnQuote,
    first_own_time: Option<Time>,
    /// Each side's price at the moment before, and whether it was still new.
    earlier: [(Option<Price>, bool); 2],
    /// A row could not be read, so nothing can be said from this moment on.
    pub is_in_doubt: bool,
    /// The last moment that was judged, and whether it counts as checked.
    pub(super) last: Option<([Standing; 2], bool)>,
    pub(super) start: Option<Time>,
    pub(super) end: Option<Time>,
    /// Each side's running lapse, by its place in `lapses`.
    running: [Option<usize>; 2],
    pub(super) lapses: Vec<Lapse>,
    pub(super) checked_nanos: u64,
    pub(super) lapsed_nanos: u64,
    pub(super) is_against_class: bool,
    sampling_nanos: Option<u64>,
    /// The bid and the offer at some of the moments, if that was asked for.
    pub samples: Vec<[Standing; 2]>,
}

impl QuoteMonitor {
    /// A security that has had no row yet.
    pub fn new(obligation: Obligation) -> Self {
        let (session, narrow) = (obligation.choice.hours.regular_session(), obligation.choice.hours.pause_hours());
        let halts = obligation.suspended.iter().flat_map(|it| [Some(it.from), it.to]).flatten();
        let mut checkpoints: Vec<_> = halts.chain([session.start, narrow.start, narrow.end, session.end]).collect();
        checkpoints.sort_unstable_by_key(|&time| std::cmp::Reverse(time));
        checkpoints.dedup();
        Self {
            obligation,
            checkpoints,
            now: None,
            market: None,
            own: OwnQuote::at(session.start),
            first_own_time: None,
            earlier: [(None, false); 2],
            is_in_doubt: false,
            last: None,
            start: None,
            end: None,
            running: [None; 2],
            lapses: Vec::new(),
            checked_nanos: 0,
            lapsed_nanos: 0,
            is_against_class: false,
            sampling_nanos: None,
            samples: Vec::new(),
        }
    }

    /// Keeps a moment for a chart this often, and wherever a lapse starts or ends.
    #[must_use]
    pub fn sampling_every(self, nanos: u64) -> Self {
        Self { sampling_nanos: Some(nanos), ..self }
    }

    /// What is being checked.
    pub const fn obligation(&self) -> &Obligation {
        &self.obligation
    }

    /// Takes the market's next row.
    pub fn market(&mut self, row: &Quote) {
        self.advance(row.time);
        self.market = Some(Quote { last_sale: row.last_sale.or(self.market.and_then(|it| it.last_sale)), ..*row });
    }

    /// Takes the firm's next quote.
    pub fn own_quote(&mut self, quote: &OwnQuote) {
        self.advance(quote.time);
        self.first_own_time.get_or_insert(quote.time);
        self.own = *quote;
    }

    /// Judges the last moment.
    pub fn finish(&mut self) {
        self.now.take().into_iter().for_each(|now| self.judge(now));
        if let Some((last, _)) = self.last.filter(|_| self.sampling_nanos.is_some()) {
            self.samples.extend((self.samples.last() != Some(&last)).then_some(last));
        }
    }

    /// Judges the moment whose rows are all in, and each checkpoint before the next.
    fn advance(&mut self, to: Time) {
        let Some(now) = self.now.replace(to).filter(|&now| now < to) else { return };
        self.judge(now);
        while let Some(checkpoint) = self.checkpoints.pop_if(|checkpoint| *checkpoint < to) {
            if checkpoint > now {
                self.judge(checkpoint);
            }
        }
    }

    fn judge(&mut self, time: Time) {
        let session = self.obligation.choice.hours.regular_session();
        if time >= session.end {
            return self.close(session.end);
        }
        let is_in_period = time >= session.start && self.market.is_some();
        let standings = SIDES.map(|side| self.standing(side, time, is_in_period));
        if !is_in_period {
            return;
        }
        self.count_up_to(time);
        self.start.get_or_insert(time);
        let running = self.running;
        for standing in standings {
            self.follow(standing);
        }
        self.last = Some((standings, !self.is_in_doubt && !standings[0].is_suspended));
        let is_due = |every| self.samples.last().is_none_or(|last| time.nanos() - last[0].time.nanos() >= every);
        // However many lapses there are, a chart has room for only so many.
        let is_telling = running != self.running && self.samples.len() < 1000;
        if self.sampling_nanos.is_some_and(|every| is_telling || is_due(every)) {
            self.samples.push(standings);
        }
    }

    fn standing(&mut self, side: PegSide, time: Time, is_in_period: bool) -> Standing {
        let (price, size) = self.own.side(side);
        let (earlier_price, was_new) = self.earlier[side as usize];
        let was_entered_earlier = self.obligation.is_already_resting() && self.first_own_time == Some(time);
        let best = self.market.and_then(|market| side.choose(market.bid, market.offer));
        let standing = Standing {
            time,
            side,
            price,
            size,
            reference: best.or(self.market.and_then(|market| market.last_sale)),
            is_from_sale: best.is_none(),
            is_new: was_new || (is_in_period && price != earlier_price && !was_entered_earlier),
            is_suspended: self.obligation.suspended.iter().any(|it| it.contains(time)),
            percentages: self.obligation.class.percentages(time, self.obligation.choice.hours),
        };
        let may_stay_new = standing.is_new && !standing.is_suspended && !self.is_in_doubt;
        self.earlier[side as usize] = (price, may_stay_new && standing.is_beyond(standing.percentages.designated));
        standing
    }

    /// A lapse is an unbroken run on one side with one reason.
    fn follow(&mut self, standing: Standing) {
        let side = standing.side;
        if self.obligation.side.is_some_and(|only| only != side) {
            return;
        }
        self.is_against_class |= standing.reference.is_some_and(|price| self.obligation.class.is_against(price));
        let is_unknown = self.is_in_doubt && !standing.is_suspended;
        let reason = if is_unknown { Some(LapseReason::NotChecked) } else { standing.lapse(&self.obligation) };
        let running = &mut self.running[side as usize];
        if running.map(|place| self.lapses[place].reason) == reason {
            return;
        }
        let had_lapsed = running.take().map(|place| self.lapses[place].to = Some(standing.time)).is_some();
        let Some(reason) = reason else { return };
        // Nothing but the percentages has changed since a moment at which it complied.
        let by_clock = self.last.is_some_and(|(last, _)| {
            let last = last[side as usize];
            !had_lapsed
                && Standing { time: last.time, percentages: last.percentages, is_new: last.is_new, ..standing } == last
        });
        *running = Some(self.lapses.len());
        self.lapses.push(Lapse::starting(standing, reason, by_clock && reason == LapseReason::BeyondDefinedLimit));
    }

    /// Counts the time since the last moment that was judged, as that moment stood.
    fn count_up_to(&mut self, time: Time) {
        let nanos = time.nanos() - self.end.replace(time).unwrap_or(time).nanos();
        if self.last.is_some_and(|(_, is_checked)| is_checked) {
            self.checked_nanos += nanos;
            self.lapsed_nanos += if self.running == [None; 2] { 0 } else { nanos };
        }
    }

    /// The close itself is outside the period, and ends any lapse.
    fn close(&mut self, close: Time) {
        if self.last.is_some() {
            self.count_up_to(close);
        }
        for place in std::mem::take(&mut self.running).into_iter().flatten() {
            self.lapses[place].to = Some(close);
        }
    }
}
