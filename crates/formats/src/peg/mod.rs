//! A peg order through a tape of quotes, in constant memory.

mod replay;
mod row;

use roundlot::text::counted;
use roundlot::{Detail, PegAnswer, PegCheck, PegOrder, PegSide};

use self::replay::Replay;

pub use self::row::TapeRow;

use crate::container::Source;
use crate::layout::Field;
use crate::layout::schemas::TAPE;
use crate::meaning::{RowCount, sale};
use crate::report::{FileError, Report, RowError};
use crate::settings::{Setting, Settings};
use crate::table::TableBuilder;
use crate::tape::{Reversed, Sequence, TickReader};

/// What a tape gives, in its order.
pub enum TapeItem<'a> {
    /// With the order, whose version the tape's day has picked.
    Check(&'a PegOrder, &'a PegCheck),
    Error(Vec<RowError>),
}

pub struct TapeRun {
    /// Without its events, which have been handed over.
    pub answer: PegAnswer,
    pub order: PegOrder,
    quotes: u64,
}

impl TapeRun {
    pub fn summary(&self) -> String {
        format!("{}: {}", counted(self.quotes, "quote"), self.answer.summary)
    }
}

/// Takes the order through the tape, from its first row or from when it is entered.
///
/// Only its last row can show that a tape has one symbol and one day, so hold back what `on_item` is given until this
/// succeeds.
pub fn run(
    source: &Source,
    settings: &Settings,
    report: &mut Report,
    on_item: impl FnMut(TapeItem),
) -> Result<TapeRun, FileError> {
    let order = order(settings)?;
    let file = TableBuilder::find(source, &TAPE, settings, report)?;
    settings.check_used(report)?;
    let table = file.open(report)?;
    let (own, other) =
        if order.side() == PegSide::Bid { (Field::Bid, Field::Offer) } else { (Field::Offer, Field::Bid) };
    if !table.has(own) && (table.has(other) || !table.has(Field::LastSale)) {
        return Err(table.no_column(own));
    }
    let mut reader = TickReader::new(table);
    let mut replay = Replay::new(order, settings.enter_at, on_item);
    play(&mut reader, &mut replay, report)?;
    let mut answer = replay.finish(reader.days.get().copied())?;

    let name = reader.table.name();
    replay.rows.finish(name, report)?;
    settle(&reader, &replay.rows, report)?;
    if replay.rows.bad > 0 {
        let first = &replay.rows.first_bad;
        report.warn(format!("Bad rows were left out, and the order might have moved on them. The first: {first}"));
    }
    if let Some(time) = replay.first_reference {
        let message = format!("{name} has no {} when the order is entered. Its first is at {time}.", order.side());
        report.suggest(message, Setting::EnterAt, time);
    }
    answer.notes.extend(sale::note(&reader.table, Detail::Explained).filter(|_| reader.table.has(Field::LastSale)));
    report.note(answer.notes.clone());
    Ok(TapeRun { answer, order: replay.order, quotes: replay.rows.good })
}

fn order(settings: &Settings) -> Result<PegOrder, FileError> {
    let (class, side) = settings
        .class
        .zip(settings.side)
        .ok_or_else(|| FileError::new("Choose the class of security and the side."))?;
    let order = PegOrder::new(class, side).with_trigger(settings.trigger).with_rounding(settings.rounding);
    let order = settings.resting_price.into_iter().try_fold(order, PegOrder::with_resting_price)?;
    let order = settings.limit_price.into_iter().try_fold(order, PegOrder::with_limit_price)?;
    let order = settings.previous_close.into_iter().try_fold(order, PegOrder::with_previous_close)?;
    let order = settings.offset_percent.into_iter().try_fold(order, PegOrder::with_offset_percent)?;
    let order = settings.offset_amount.into_iter().try_fold(order, PegOrder::with_offset_amount)?;
    Ok(settings.version.as_deref().into_iter().try_fold(order, PegOrder::with_version)?)
}

/// Hands every row over, oldest first.
fn play(
    reader: &mut TickReader,
    replay: &mut Replay<impl FnMut(TapeItem)>,
    report: &mut Report,
) -> Result<(), FileError> {
    let mut sequence = Sequence::new(reader.table.name(), reader.table.header(Field::Time));
    let mut take = |entry, day| sequence.push(entry).map_or(Ok(()), |entry| replay.take(entry, day));
    let mut reversed = reader.table.conventions.newest_first.then(Reversed::new);
    while reader.table.advance(report)? {
        match (reader.tick(), &mut reversed) {
            (Ok(None), _) => {}
            (Ok(Some(tick)), Some(reversed)) => reversed.push(&tick)?,
            (Ok(Some(tick)), None) => take(Ok(tick), reader.days.get().copied())?,
            (Err(_), _) => take(Err(reader.table.take_errors()), reader.days.get().copied())?,
        }
    }
    let day = reader.days.get().copied();
    if let Some(reversed) = reversed {
        let mut result = Ok(());
        reversed
            .replay(reader.table.name(), report, |tick| result = result.clone().and_then(|()| take(Ok(tick), day)))?;
        result?;
    }
    while let Some(entry) = sequence.pop() {
        replay.take(entry, day)?;
    }
    Ok(())
}

/// Asks which symbol or day is meant if the tape has several, and says how it was read.
fn settle(reader: &TickReader, rows: &RowCount, report: &mut Report) -> Result<(), FileError> {
    let TickReader { table, symbols, days, .. } = reader;
    let name = table.name();
    table.check_not_empty()?;
    let symbol = symbols.settle(Setting::Symbol, &format!("{name} has"), "symbol")?;
    let day = days.settle(Setting::Date, &format!("{name} has"), "day")?;
    if let Some(day) = day.filter(|_| days.is_absent(rows.good)) {
        return Err(days.ask(Setting::Date, format!("{name} has no quote on {day}.")));
    }
    if let Some(symbol) = symbol.filter(|_| symbols.is_absent(rows.good + rows.bad)) {
        return Err(symbols.ask(Setting::Symbol, format!("{name} has no quote for {symbol}.")));
    }
    let others = symbols.others + days.others;
    if others > 0 {
        report.remark(format!("{name}: {} about other symbols or days skipped.", counted(others, "row")));
    }
    reader.report_venues(report);
    let on_day = day.map(|day| format!(", on {day}")).unwrap_or_default();
    report.remark(format!("{name}: times are shown in US Eastern{on_day}."));
    Ok(())
}
