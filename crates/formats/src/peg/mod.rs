//! A peg order through a tape of quotes, in constant memory.

mod row;

pub use row::TapeRow;

use roundlot::parse::Number;
use roundlot::text::counted;
use roundlot::{Date, Detail, PegAnswer, PegCheck, PegOrder, PegSide, PegTracker, Quote, ValueError};

use crate::cells::{self, DATE, OneOf, SYMBOL, ZONE};
use crate::report::{FileError, Report, RowError};
use crate::settings::{Setting, Settings};
use crate::source::Source;
use crate::table::{CellError, Layout, RowOrigin, Table, TableBuilder};

crate::table::fields! {
    TIME = "time", "time", Day, "time timeet siptimestamp | timestamp datetime quotetime ts tsevent timem | t participanttimestamp epoch epochms epochns unixtime timems timestampms timestampns";
    BID = "bid", "best bid", Money, "bestbidprice bestbid nbb nationalbestbid | bid bidprice bidpx | bidpx00 bp";
    OFFER = "offer", "best offer", Money, "bestofferprice bestaskprice bestoffer bestask nbo nationalbestoffer | offer ask offerprice askprice askpx offerpx | askpx00 ap";
    LAST_SALE = "last_sale", "sale", Money, "lastsale last lastprice lastpx lastsaleprice lasttrade sale saleprice tradeprice trade | price";
}

static LAYOUT: Layout = Layout {
    name: "tape",
    row_origin: RowOrigin::Logged,
    fields: &[&TIME, &BID, &OFFER, &LAST_SALE, &DATE, &ZONE, &SYMBOL],
    needs: &[&[&TIME], &[&BID, &OFFER, &LAST_SALE]],
};

/// What a tape gives, in its order.
pub enum TapeItem<'a> {
    /// With the order, whose version the tape's day has picked.
    Check(&'a PegOrder, &'a PegCheck),
    Error(Vec<RowError>),
}

pub struct TapeRun {
    /// Without its events, which have been seen.
    pub answer: PegAnswer,
    pub order: PegOrder,
    quotes: u64,
}

impl TapeRun {
    pub fn summary(&self) -> String {
        format!("{}: {}", counted(self.quotes, "quote"), self.answer.summary)
    }
}

/// Walks the order through the tape. Only its last row can show that a tape has one symbol and one day,
/// so hold back what `seen` is given until this succeeds.
pub fn run(
    source: &Source,
    mut order: PegOrder,
    settings: &Settings,
    report: &mut Report,
    mut seen: impl FnMut(TapeItem),
) -> Result<TapeRun, FileError> {
    let file = TableBuilder::find(source, &LAYOUT, settings, report)?;
    settings.check_used(&report.mappings)?;
    let table = file.open(settings, report)?;
    let (own, other) = if order.side() == PegSide::Bid { (&BID, &OFFER) } else { (&OFFER, &BID) };
    if !table.has(own) && (table.has(other) || !table.has(&LAST_SALE)) {
        return Err(table.no_column(own));
    }
    let mut tape =
        Tape { table, symbols: OneOf::new(settings.symbol.clone()), days: OneOf::new(settings.date), standing: None };
    let mut walk = None;
    let mut quotes = 0;
    while tape.table.advance(report)? {
        match tape.quote() {
            Ok(Some(quote)) => {
                let walk = match &mut walk {
                    Some(walk) => walk,
                    None => {
                        order = settings.version.as_ref().map_or(Ok(order), |version| order.with_version(version))?;
                        order = tape.days.get().map_or(Ok(order), |&day| order.with_date(day))?;
                        walk.insert(PegTracker::new(order, Detail::Explained))
                    }
                };
                walk.feed(&quote, |check| seen(TapeItem::Check(&order, check)))?;
                quotes += 1;
            }
            Ok(None) => {}
            Err(CellError) => {
                let errors = tape.table.take_errors();
                report.bad_rows += 1;
                if report.bad_rows == 1 {
                    report.warn(format!(
                        "Bad rows were left out, and the order might have moved on them. The first: {}",
                        RowError::joined(&errors)
                    ));
                }
                seen(TapeItem::Error(errors));
            }
        }
    }
    tape.settle(quotes, report)?;
    let answer = walk.unwrap_or_else(|| PegTracker::new(order, Detail::Explained)).finish();
    report.note(answer.notes.clone());
    Ok(TapeRun { answer, order, quotes })
}

struct Tape<'a> {
    table: Table<'a>,
    symbols: OneOf<String>,
    days: OneOf<Date>,
    standing: Option<Quote>,
}

impl Tape<'_> {
    /// `None` for a row about another symbol or day.
    fn quote(&mut self) -> Result<Option<Quote>, CellError> {
        let table = &mut self.table;
        table.check_shape()?;
        if table.has(&SYMBOL) && !self.symbols.admits(&table.symbol()?) {
            return Ok(None);
        }
        let moment = cells::required_moment(table, &TIME);
        if matches!(moment, Ok((Some(day), _)) if !self.days.admits(&day)) {
            return Ok(None);
        }
        // Each row is the whole quote, so a side that is empty or zero has none. Only a sale by itself leaves it standing.
        let [bid, offer, sale] =
            [&BID, &OFFER, &LAST_SALE].map(|field| cells::price_unless_zero(table, field, Number::to_price));
        let (_, time) = moment?;
        let bid = bid?;
        let offer = offer?;
        let last_sale = sale?.flatten();
        if let Some(earlier) = self.standing.map(|standing| standing.time).filter(|&earlier| time < earlier) {
            let message = format!("{time} is before the quote above, at {earlier}. List quotes oldest first.");
            return Err(table.fail(&TIME, ValueError::new("out_of_order", message)));
        }
        let is_sale_alone = bid.is_none() && offer.is_none() && last_sale.is_some();
        let mut quote = self.standing.filter(|_| is_sale_alone).unwrap_or(Quote::at(time));
        quote.time = time;
        quote.last_sale = last_sale;
        if !is_sale_alone {
            quote.bid = bid.flatten();
            quote.offer = offer.flatten();
        }
        self.standing = Some(quote);
        Ok(self.standing)
    }

    fn settle(&self, quotes: u64, report: &mut Report) -> Result<(), FileError> {
        let name = self.table.name;
        let has = format!("{} has", self.table.name);
        self.table.check_not_empty()?;
        let symbol = self.symbols.settle(Setting::Symbol, &has, "symbol")?;
        let day = self.days.settle(Setting::Date, &has, "day")?;
        if let Some(day) = day.filter(|_| self.days.is_absent(quotes)) {
            return Err(self.days.ask(Setting::Date, format!("{name} has no quote on {day}.")));
        }
        if let Some(symbol) = symbol.filter(|_| self.symbols.is_absent(quotes + report.bad_rows)) {
            return Err(self.symbols.ask(Setting::Symbol, format!("{name} has no quote for {symbol}.")));
        }
        match self.symbols.others + self.days.others {
            0 => {}
            others => {
                report.remark(format!("{name}: {} about other symbols or days passed over.", counted(others, "row")))
            }
        }
        report.remark(format!(
            "{name}: times are shown in US Eastern{}.",
            day.map(|day| format!(", on {day}")).unwrap_or_default()
        ));
        Ok(())
    }
}
