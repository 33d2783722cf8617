use roundlot::internal::TradeTally;
use roundlot::reference::LastSale;
use roundlot::{
    Basis, ClosingPrice, ClosingPriceAnswer, ConsolidatedTrade, Detail, FieldError, MarketHours, Price, Time,
};

use crate::meaning::trade;
use crate::report::{Report, RowError};

/// What is kept of one symbol.
#[derive(Default)]
pub struct Security {
    pub symbol: String,
    /// The alternate exchange's close and the prior one, once the file of closes has given them.
    pub closes: Option<Result<[Option<Price>; 2], Vec<RowError>>>,
    /// How often the time has fallen from one row to the next; `None` once it has risen.
    pub falls: Option<u64>,
    above: Option<Time>,
    tally: TradeTally,
    /// The earliest trade that could count, if it is one that counts only as the first.
    first: Option<(Time, Option<ConsolidatedTrade>)>,
    /// The latest trade that would count on Nasdaq's feed, and its line.
    on_one_feed: Option<(ConsolidatedTrade, u64)>,
    /// The latest row that could not be read. One with no time could be at any.
    bad: Option<(Option<Time>, Vec<RowError>)>,
}

impl Security {
    pub fn new(symbol: &str) -> Self {
        Self { symbol: symbol.into(), falls: Some(0), ..Self::default() }
    }

    pub fn add(&mut self, trade: ConsolidatedTrade, counts: LastSale, line: u64, hours: MarketHours) {
        if let Some(above) = self.above.replace(trade.time) {
            self.falls = self.falls.filter(|_| trade.time <= above).map(|falls| falls + u64::from(trade.time < above));
        }
        if counts >= LastSale::IfFirst && self.first.is_none_or(|(first, _)| trade.time < first) {
            self.first = Some((trade.time, (counts == LastSale::IfFirst).then_some(trade)));
        }
        let could_matter = trade.time < hours.close() || trade.is_in_vwap(hours);
        match counts {
            LastSale::Always => self.tally.add(&trade, hours),
            LastSale::UtpOnly if could_matter && self.on_one_feed.is_none_or(|(known, _)| known.time <= trade.time) => {
                self.on_one_feed = Some((trade, line));
            }
            _ => {}
        }
    }

    pub fn add_bad(&mut self, time: Option<Time>, errors: &[RowError]) {
        if self.bad.as_ref().is_none_or(|&(known, _)| known.is_some_and(|known| time.is_none_or(|time| time > known))) {
            self.bad = Some((time, errors.to_vec()));
        }
    }

    pub fn finish(&mut self, is_newest_first: bool, hours: MarketHours) {
        // It is the earliest, so it goes in ahead of any other at its time.
        if !is_newest_first {
            self.tally.reverse();
        }
        if let Some((_, Some(first))) = &self.first {
            self.tally.add(first, hours);
        }
        self.tally.reverse();
    }

    /// The inner error is a bad row that might have changed the price.
    pub fn answer(
        &self,
        day: &ClosingPrice,
        detail: Detail,
    ) -> Result<Result<ClosingPriceAnswer, &[RowError]>, FieldError> {
        let [alternate, prior] = match &self.closes {
            Some(Err(errors)) => return Ok(Err(errors)),
            Some(Ok(closes)) => *closes,
            None => [None; 2],
        };
        let input = alternate.into_iter().try_fold(day.clone(), ClosingPrice::with_alternate_close)?;
        let input = prior.into_iter().try_fold(input, ClosingPrice::with_prior_close)?;
        let answer = input.evaluate_tally(&self.tally, detail)?;
        Ok(match &self.bad {
            Some((time, errors)) if self.could_change(answer.basis, *time, day.hours()) => Err(errors),
            _ => Ok(answer),
        })
    }

    pub fn warn_of_feed(&self, answer: &ClosingPriceAnswer, hours: MarketHours, file: &str, report: &mut Report) {
        if let Some((it, line)) =
            self.on_one_feed.filter(|(it, _)| self.could_change(answer.basis, Some(it.time), hours))
        {
            trade::warn_of_feed(file, line, &self.symbol, it.price, report);
        }
    }

    /// Whether one more trade, at this time if it is known, could change a price with this basis.
    fn could_change(&self, basis: Basis, time: Option<Time>, hours: MarketHours) -> bool {
        let from = match basis {
            Basis::AlternateExchange => return false,
            Basis::Vwap => hours.last_five_minutes().start,
            _ => self.tally.last_sale().map_or(hours.regular_session().start, |(last, _)| last),
        };
        time.is_none_or(|time| time >= from)
    }
}
