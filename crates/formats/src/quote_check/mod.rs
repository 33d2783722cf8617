//! A firm's quotes against a day's tape, for any number of symbols. The tape streams; the firm's quotes are held.

mod halts;
mod own_quotes;
mod report;
mod row;
mod security;

use roundlot::text::{Count, counted};
use roundlot::{Class, Date, Decimal, Detail, Lapse, LapseReason, Obligation, QuoteVerdict, Version};

use self::halts::Halts;
pub use self::halts::is_halt;
use self::own_quotes::OwnQuotes;
pub use self::row::LapseRow;
use self::security::Day;
pub use self::security::SymbolDay;
use crate::container::Source;
use crate::layout::Field;
use crate::layout::schemas::{HALTS, OWN_QUOTES, TAPE};
use crate::meaning::{OneOf, RowCount, sale};
use crate::report::{FileError, Remedy, Report};
use crate::settings::{Setting, Settings};
use crate::table::TableBuilder;
use crate::tape::{Reversed, TickReader};

pub struct QuoteFiles<'a> {
    pub tape: &'a Source,
    pub quotes: &'a Source,
    pub halts: &'a [Source],
}

pub struct QuoteRun {
    /// In the order of the firm's file.
    pub symbols: Vec<SymbolDay>,
    pub version: &'static Version,
    date: Option<Date>,
    min_seconds: Decimal,
}

impl QuoteRun {
    pub fn run(
        files: &QuoteFiles,
        settings: &Settings,
        detail: Detail,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        let version =
            settings.version.iter().try_fold(Obligation::new(Class::A), |it, id| it.with_version(id))?.version();
        let tape = TableBuilder::find(files.tape, &TAPE, settings, report)?;
        let quotes = TableBuilder::find(files.quotes, &OWN_QUOTES, settings, report)?;
        let halts = files.halts.iter().map(|file| TableBuilder::find(file, &HALTS, settings, report));
        let halts = halts.collect::<Result<Vec<_>, _>>()?;
        settings.check_used(report)?;

        let halts = Halts::read(&halts, settings, report)?;
        let mut reader = TickReader::new(tape.open(report)?);
        let mut days = OneOf::new(settings.date);
        let quotes = quotes.open(report)?;
        let tiers = OWN_QUOTES.columns.iter().find(|headers| headers.field == Field::Class);
        if !quotes.has(Field::Class) && tiers.is_some_and(|tiers| reader.table.spare_column(tiers).is_some()) {
            let file = files.tape.name.clone();
            let message = format!("{file} was given as the tape, but has tiers, as the firm's quotes would.");
            report.advise(message, Some(Remedy::Move { file, table: OWN_QUOTES.name.into() }));
        }
        let mut own = OwnQuotes::read(quotes, &reader.table, &mut days, report)?;
        reader.days = days;
        play(&mut reader, &mut own, &halts, report)?;
        let date = reader.days.settle(Setting::Date, "the tape and the quotes have", "day")?;
        report.remark_other_days(reader.days.others);
        reader.report_venues(report);
        halts.warn_of_others(&own, report);

        let symbols: Vec<_> = own.securities.into_iter().map(|security| security.finish(detail, report)).collect();
        for day in symbols.iter().filter(|day| day.verdict() == QuoteVerdict::NotChecked) {
            report.warn_of_row(format!("{} was not checked in full: {}.", day.symbol, day.why_not_checked()));
        }
        report.note(sale::note(&reader.table, Detail::Explained).filter(|_| reader.table.has(Field::LastSale)));
        Ok(Self { symbols, version, date, min_seconds: settings.min_seconds.unwrap_or_default() })
    }

    /// Each symbol's lapses in time order, without the short ones, and the times that were not checked.
    pub fn rows(&self) -> impl Iterator<Item = LapseRow<'_>> {
        let all = self.symbols.iter().flat_map(|day| day.lapses().iter().map(move |lapse| LapseRow { day, lapse }));
        all.filter(|row| self.is_listed(row.lapse))
    }

    fn is_listed(&self, lapse: &Lapse) -> bool {
        lapse.reason == LapseReason::NotChecked || Decimal::new(lapse.nanos as i64, 9) >= self.min_seconds
    }

    pub fn lapse_count(&self) -> u64 {
        self.symbols.iter().map(SymbolDay::lapse_count).sum()
    }

    /// "3 lapses in 2 of 5 symbols; 1 not checked in full".
    pub fn summary(&self) -> String {
        let with = |verdict| self.symbols.iter().filter(|day| day.verdict() == verdict).count() as u64;
        let (symbols, unchecked) = (self.symbols.len() as u64, with(QuoteVerdict::NotChecked));
        let mut line = match self.lapse_count() {
            0 if unchecked == symbols => return format!("{} not checked in full", counted(symbols, "symbol")),
            0 => format!("No lapse in {}", counted(symbols - unchecked, "symbol")),
            count => format!(
                "{} in {} of {}",
                counted(count, "lapse"),
                Count(with(QuoteVerdict::Lapsed)),
                counted(symbols, "symbol")
            ),
        };
        let hidden =
            self.symbols.iter().flat_map(SymbolDay::lapses).filter(|lapse| !self.is_listed(lapse)).count() as u64;
        if hidden > 0 {
            line += &format!(", with {} too short to list", Count(hidden));
        }
        if unchecked > 0 {
            line += &format!("; {} not checked in full", counted(unchecked, "symbol"));
        }
        line
    }

    /// The places of the symbols: those not checked at all, and then by their share of the day in compliance.
    pub fn worst_first(&self) -> Vec<usize> {
        let mut places: Vec<_> = (0..self.symbols.len()).collect();
        places.sort_by_key(|&place| {
            (self.symbols[place].basis_points(), self.symbols[place].verdict() == QuoteVerdict::Complies)
        });
        places
    }
}

/// Hands each row of the tape to its security, oldest first.
fn play(reader: &mut TickReader, own: &mut OwnQuotes, halts: &Halts, report: &mut Report) -> Result<(), FileError> {
    let mut reversed = reader.table.conventions.newest_first.then(Reversed::new);
    let mut rows = RowCount::default();
    let settings = reader.table.settings;
    while reader.table.advance(report)? {
        let shape = reader.table.check_shape();
        let place = match own.place_of(&mut reader.table) {
            Ok(None) if shape.is_ok() => {
                reader.table.excuse();
                continue;
            }
            place => place.unwrap_or(None),
        };
        let tick = place.filter(|_| shape.is_ok()).map(|place| reader.tick_of(place));
        match (tick, &mut reversed) {
            (Some(Ok(None)), _) => continue,
            (Some(Ok(Some(tick))), Some(reversed)) => reversed.push(&tick)?,
            (Some(Ok(Some(tick))), None) => {
                own.securities[tick.security].push(
                    tick,
                    &Day { date: reader.days.get().copied(), halts, settings },
                    report,
                )?;
            }
            (Some(Err(_)) | None, reversed) => {
                rows.warn_of_bad(&reader.table.take_errors(), report);
                // A row with no symbol could be anyone's.
                let venue = reader.venue().ok().filter(|_| place.is_some());
                let day = Day { date: reader.days.get().copied(), halts, settings };
                let whose = place.map_or(0..own.securities.len(), |place| place..place + 1);
                for security in &mut own.securities[whose] {
                    security.push_bad(venue, reversed.is_some(), &day, report)?;
                }
                continue;
            }
        }
        rows.good += 1;
    }
    reader.table.check_not_empty()?;
    rows.finish(reader.table.name(), report)?;
    let day = Day { date: reader.days.get().copied(), halts, settings };
    if let Some(reversed) = reversed {
        let (mut result, mut found) = (Ok(()), Report::default());
        reversed.replay(reader.table.name(), report, |tick| {
            result = result.clone().and_then(|()| own.securities[tick.security].push(tick, &day, &mut found));
        })?;
        report.merge_answers(found);
        result?;
    }
    Ok(own.securities.iter_mut().try_for_each(|security| security.flush(&day, report))?)
}
