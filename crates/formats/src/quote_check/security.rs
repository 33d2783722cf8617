//! One symbol, as the tape reaches it.

use std::collections::VecDeque;

use roundlot::internal::{QuoteMonitor, Standing};
use roundlot::{
    Class, Date, Decimal, Detail, FieldError, Lapse, LapseReason, Obligation, OwnQuote, PegSide, Quote,
    QuoteCheckAnswer, QuoteVerdict, Time,
};

use super::halts::Halts;
use super::own_quotes::{OwnRow, Tier};
use crate::layout::Field;
use crate::report::{Report, RowError};
use crate::settings::Settings;
use crate::table::Table;
use crate::tape::{Entry, Market, Sequence, Tick};

/// A chart has a point this often.
const SAMPLING_NANOS: u64 = 60_000_000_000;

/// What every symbol shares.
pub struct Day<'a> {
    pub date: Option<Date>,
    pub halts: &'a Halts,
    pub settings: &'a Settings,
}

pub struct Security {
    pub symbol: String,
    pub tier: Option<Tier>,
    pub round_lot: Option<u64>,
    /// The firm's rows that the tape has not reached.
    pub rows: VecDeque<OwnRow>,
    standing: Option<OwnQuote>,
    sequence: Sequence,
    market: Market,
    /// From the tape's first row in it.
    monitor: Option<QuoteMonitor>,
    /// What a bad row has left unknown: the firm's sides, and venues, until each is quoted again.
    unknown_sides: [bool; 2],
    unknown_venues: Vec<Option<usize>>,
    /// A tape that runs newest first does not show where in the day its bad row belongs.
    is_spoiled: bool,
}

/// One symbol's day.
pub struct SymbolDay {
    pub symbol: String,
    /// `None` for a symbol that is not on the tape.
    pub checked: Option<(Obligation, QuoteCheckAnswer)>,
    /// The time that was checked, and the part of it that lapsed.
    nanos: (u64, u64),
    pub samples: Vec<[Standing; 2]>,
}

impl Security {
    pub fn new(symbol: &str, tape: &Table) -> Self {
        Self {
            symbol: symbol.into(),
            tier: None,
            round_lot: None,
            rows: VecDeque::new(),
            standing: None,
            sequence: Sequence::new(tape.name(), tape.header(Field::Time)),
            market: Market::default(),
            monitor: None,
            unknown_sides: [false; 2],
            unknown_venues: Vec::new(),
            is_spoiled: false,
        }
    }

    pub fn add_bad_quote(&mut self) {
        if !matches!(self.rows.back(), Some(OwnRow::Bad)) {
            self.rows.push_back(OwnRow::Bad);
        }
    }

    pub fn push(&mut self, tick: Tick, day: &Day, report: &mut Report) -> Result<(), FieldError> {
        self.sequence.push(Ok(tick)).map_or(Ok(()), |entry| self.take(entry, day, report))
    }

    /// `venue` is `None` if the row does not show one.
    pub fn push_bad(
        &mut self,
        venue: Option<usize>,
        is_reversed: bool,
        day: &Day,
        report: &mut Report,
    ) -> Result<(), FieldError> {
        self.flush(day, report)?;
        self.is_spoiled |= is_reversed;
        if !self.unknown_venues.contains(&venue) {
            self.unknown_venues.push(venue);
        }
        self.note_doubt();
        Ok(())
    }

    pub fn flush(&mut self, day: &Day, report: &mut Report) -> Result<(), FieldError> {
        while let Some(entry) = self.sequence.pop() {
            self.take(entry, day, report)?;
        }
        Ok(())
    }

    fn take(&mut self, entry: Entry, day: &Day, report: &mut Report) -> Result<(), FieldError> {
        match entry {
            Ok(tick) => {
                let quote = self.market.after(&tick);
                if self.monitor.is_none() {
                    self.monitor = Some(self.start(&quote, day, report)?);
                }
                self.catch_up(Some(tick.time));
                self.monitor.iter_mut().for_each(|monitor| monitor.market(&quote));
                self.unknown_venues
                    .retain(|venue| tick.sides.is_none() || venue.is_some_and(|venue| venue != tick.venue));
            }
            Err(errors) => {
                report.warn_of_row(RowError::joined(&errors));
                report.bad_rows += 1;
                self.unknown_venues.push(None);
            }
        }
        self.note_doubt();
        Ok(())
    }

    fn start(&self, first: &Quote, day: &Day, report: &mut Report) -> Result<QuoteMonitor, FieldError> {
        let class = match self.tier {
            Some(Tier::Class(class)) => class,
            _ => {
                let price = first.bid.or(first.offer).or(first.last_sale).map(Decimal::from);
                report.remark(
                    "A Tier 2 stock has the percentages for under $1 if its first price on the tape is under $1."
                        .into(),
                );
                if price.is_some_and(|price| price < Decimal::ONE) { Class::C } else { Class::B }
            }
        };
        let obligation = day.date.into_iter().try_fold(Obligation::new(class), Obligation::with_date)?;
        let obligation =
            self.round_lot.or(day.settings.round_lot).into_iter().try_fold(obligation, Obligation::with_round_lot)?;
        let obligation =
            day.halts.of(&self.symbol, day.date).try_fold(obligation, |it, halt| it.with_suspension(halt?))?;
        let monitor = QuoteMonitor::new(obligation);
        Ok(if day.settings.keeps_charts { monitor.sampling_every(SAMPLING_NANOS) } else { monitor })
    }

    /// Takes the firm's rows up to this time, or all that are left.
    fn catch_up(&mut self, until: Option<Time>) {
        while let Some(&row) = self.rows.front() {
            match row {
                OwnRow::Quote { time, .. } if until.is_some_and(|until| time > until) => return,
                OwnRow::Quote { time, sides, .. } => {
                    let mut quote = self.standing.unwrap_or(OwnQuote::at(time));
                    quote.time = time;
                    for (side, shown) in [PegSide::Bid, PegSide::Offer].into_iter().zip(sides) {
                        let Some(shown) = shown else { continue };
                        quote = quote.with_side(side, shown.price, shown.size);
                        self.unknown_sides[side as usize] = false;
                    }
                    self.standing = Some(quote);
                    self.monitor.iter_mut().for_each(|monitor| monitor.own_quote(&quote));
                }
                OwnRow::Bad => self.unknown_sides = [true; 2],
            }
            self.note_doubt();
            self.rows.pop_front();
        }
    }

    fn note_doubt(&mut self) {
        let is_in_doubt = self.is_spoiled || self.unknown_sides != [false; 2] || !self.unknown_venues.is_empty();
        self.monitor.iter_mut().for_each(|monitor| monitor.is_in_doubt = is_in_doubt);
    }

    pub fn finish(mut self, detail: Detail, report: &mut Report) -> SymbolDay {
        self.catch_up(None);
        let mut day = SymbolDay { symbol: self.symbol, checked: None, nanos: (0, 0), samples: Vec::new() };
        let Some(mut monitor) = self.monitor else { return day };
        monitor.finish();
        (day.nanos, day.samples) = (monitor.nanos(), std::mem::take(&mut monitor.samples));
        let (obligation, mut answer) = (monitor.obligation().clone(), monitor.answer(Detail::Explained));
        report.note(answer.notes.iter().cloned());
        if detail == Detail::FiguresOnly {
            answer.steps = Vec::new();
        }
        SymbolDay { checked: Some((obligation, answer)), ..day }
    }
}

impl SymbolDay {
    pub fn verdict(&self) -> QuoteVerdict {
        self.checked.as_ref().map_or(QuoteVerdict::NotChecked, |(_, answer)| answer.verdict)
    }

    /// With the times that were not checked.
    pub fn lapses(&self) -> &[Lapse] {
        self.checked.as_ref().map_or(&[], |(_, answer)| &answer.lapses)
    }

    pub fn lapse_count(&self) -> u64 {
        self.lapses().iter().filter(|lapse| lapse.reason != LapseReason::NotChecked).count() as u64
    }

    pub(super) fn why_not_checked(&self) -> &'static str {
        match &self.checked {
            None => "it is not on the tape",
            Some(_) if self.lapses().is_empty() => "it has no row in regular hours",
            Some(_) => "a row could not be read",
        }
    }

    /// The share of the checked time in compliance, rounded down so that only a clean day is 100%.
    pub(super) fn basis_points(&self) -> Option<u64> {
        let (checked, lapsed) = self.nanos;
        let of_a_moment = (self.verdict() != QuoteVerdict::NotChecked).then_some(0);
        let share = ((checked - lapsed) * 10_000).checked_div(checked).or(of_a_moment)?;
        Some(match self.verdict() {
            QuoteVerdict::Complies => 10_000,
            QuoteVerdict::Lapsed => share.min(9_999),
            _ => share,
        })
    }

    /// The symbol, its share in compliance, its lapses, their seconds, and the seconds checked.
    pub fn cells(&self) -> [String; 5] {
        let is_whole = self.checked.is_some() && self.lapses().iter().all(|it| it.reason != LapseReason::NotChecked);
        let share = match self.basis_points() {
            Some(points) if is_whole => format!("{}%", Decimal::new(points as i64, 2)),
            Some(points) => format!("{}% of the part checked", Decimal::new(points as i64, 2)),
            None => format!("Not checked: {}", self.why_not_checked()),
        };
        let answer = self.checked.as_ref().map(|(_, answer)| answer);
        let [lapsed, checked] =
            answer.map(|it| [it.lapsed_seconds.clone(), it.checked_seconds.clone()]).unwrap_or_default();
        [
            self.symbol.clone(),
            share,
            answer.map(|_| self.lapse_count().to_string()).unwrap_or_default(),
            lapsed,
            checked,
        ]
    }

    pub const HEADINGS: [&str; 5] = ["Symbol", "In compliance", "Lapses", "Seconds lapsed", "Seconds checked"];
}
