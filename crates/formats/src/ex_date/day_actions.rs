//! The actions of the day, or the days, by symbol, from any number of files.

use foldhash::HashMap;
use roundlot::internal::Schedule;
use roundlot::text::{counted, one_of};
use roundlot::{Action, Date, ExDateRule, FieldError};

use super::listing::Listing;
use super::ratio::{self, Doubt, RatioEvidence};
use super::span::{self, Span};
use super::{actions, dates};
use crate::cell::symbol::{self, identity};
use crate::layout::{Field, Quirk};
use crate::meaning::{OneOf, is_withdrawn};
use crate::report::{FileError, Report, RowError};
use crate::settings::{Setting, Settings};
use crate::table::{Table, TableBuilder};

/// Symbols are kept by their [`identity`].
#[derive(Default)]
pub struct DayActions {
    pub date: Option<Date>,
    /// The last of several days, of which `date` is the first.
    pub through: Option<Date>,
    listings: HashMap<String, Listing>,
    /// Listed symbols, by what another spelling of each would look like.
    likenesses: HashMap<String, String>,
    /// Symbols whose dividend on the day comes from a source that divides dividends by later splits.
    restated: Vec<(String, Date)>,
    /// The day of each symbol's latest split.
    last_splits: HashMap<String, Date>,
}

/// Enough to put right at one go. Each is repeated on every order in the symbol.
const MOST_ERRORS: usize = 5;
const MOST_ECHOED: usize = 20;

impl DayActions {
    /// `typed_for` is the symbol of the typed actions, which come after those of the files.
    pub fn read(
        files: &[TableBuilder],
        typed_for: Option<&str>,
        settings: &Settings,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        let mut day = Self { through: settings.through, ..Self::default() };
        let mut dates = Span::new(settings)?;
        let mut tables = files.iter().map(|file| file.open(report)).collect::<Result<Vec<_>, _>>()?;
        let mut question = None;
        let any_loose = tables.iter().any(|table| table.conventions.loose_ratios);
        for table in &mut tables {
            table.check_symbol()?;
            dates::check_dated(table, report)?;
            // An answer about one vendor's 1/2 must not turn another's 3:2 upside down.
            let told = settings.ratio.filter(|_| table.conventions.loose_ratios || !any_loose);
            let evidence = RatioEvidence { told, ..RatioEvidence::default() };
            question = question.or(day.take(table, evidence, &mut dates, report)?);
        }
        day.date = dates.first.settle(Setting::Date, "the actions have", "ex-date")?;
        question.map_or(Ok(()), Err)?;
        if day.listings.is_empty() && !tables.is_empty() {
            warn_of_no_action(day.date, &dates.first, settings, report);
        }
        if let Some(symbol) = typed_for {
            day.listing_mut(symbol).add(&settings.actions, None, "typed", 0);
        }
        let mut listed: Vec<_> = day.listings.keys().collect();
        listed.sort_unstable();
        for symbol in listed {
            day.likenesses.extend(symbol::likenesses(symbol).into_iter().map(|likeness| (likeness, symbol.clone())));
        }
        day.review(settings, report);
        Ok(day)
    }

    pub fn listing(&self, symbol: &str) -> Option<&Listing> {
        self.listings.get(&*identity(symbol))
    }

    /// Sorts each symbol's actions into their days, if there may be several.
    pub fn schedule(&mut self, rule: ExDateRule) -> Result<(), FieldError> {
        for listing in self.listings.values_mut().filter(|listing| !listing.dates.is_empty()) {
            let dated = listing.dates.iter().copied().zip(listing.actions.iter().copied());
            listing.schedule = Some(Schedule::of_dated(rule, dated)?);
        }
        Ok(())
    }

    fn listing_mut(&mut self, symbol: &str) -> &mut Listing {
        self.listings.entry(identity(symbol).into()).or_default()
    }

    /// A listed symbol that this one is probably another spelling of: `ABCD US Equity`, `NASDAQ:ABCD`, `BRKB`.
    pub fn lookalike<'a>(&'a self, symbol: &'a str) -> Option<&'a str> {
        if symbol.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return self.likenesses.get(&*identity(symbol)).map(String::as_str);
        }
        let own = identity(symbol);
        // Nasdaq's feeds write a preferred issue as AB-C, which elsewhere is a share class.
        let as_preferred = symbol.split_once('-').map(|(root, series)| format!("{root}.PR{series}"));
        let mut spellings = [own.replace('.', "")].into_iter().chain(as_preferred);
        let respelt = spellings.find_map(|spelling| self.listings.get_key_value(&spelling)).map(|(listed, _)| listed);
        if let Some(listed) = respelt.or(self.likenesses.get(&*own)) {
            return Some(listed);
        }
        let mut parts = symbol.split(|c: char| !c.is_ascii_alphanumeric());
        let listed = parts.find(|part| part.len() > 1 && self.listings.contains_key(*part));
        listed.filter(|_| !symbol::is_other_issue(&own))
    }

    /// Reads one table. Gives the question about the first of the day's ratios whose direction is in doubt.
    fn take(
        &mut self,
        table: &mut Table,
        mut evidence: RatioEvidence,
        dates: &mut Span,
        report: &mut Report,
    ) -> Result<Option<FileError>, FileError> {
        let mut question = None;
        let mut lone = None;
        while table.advance(report)? {
            if is_withdrawn(table) {
                table.remark(&format!("an action marked {} was passed over", table.text(Field::Status)));
                continue;
            }
            let shape = table.check_shape();
            let symbol = table.symbol().unwrap_or_else(|_| symbol::likely(table.text(Field::Symbol)));
            let read = shape.and_then(|()| actions::read(table, &mut evidence));
            let date = shape.and_then(|()| dates::ex_date(table, read.as_deref().unwrap_or_default(), report));
            let doubt = evidence.doubt.take();
            let errors = table.take_errors();
            if read.as_ref().is_ok_and(Vec::is_empty) {
                continue;
            }
            let read = read.unwrap_or_default();
            let date = date.unwrap_or(None);
            if let Some(date) = date.filter(|_| read.iter().any(Action::changes_shares)) {
                let last = self.last_splits.entry(symbol.clone()).or_insert(date);
                *last = date.max(*last);
            }
            if date.is_some_and(|date| !dates.admits(date)) {
                for error in errors {
                    report.warn_of_row(format!("{error} That row is for another day, and changes nothing here."));
                }
                continue;
            }
            match doubt {
                Some(Doubt::EitherWay(asked)) => question = question.or(Some(asked)),
                Some(Doubt::LoneNumber(example)) => lone = lone.or(Some(example)),
                None => {}
            }
            for warning in errors.iter().map(RowError::to_string).chain(actions::left_unread(table, &read)) {
                report.warn_of_row(warning);
            }
            report.bad_rows += u64::from(!errors.is_empty());
            if is_restated(table) && read.iter().any(|action| action.cash().is_some()) {
                self.restated.extend(date.map(|date| (symbol.clone(), date)));
            }
            let own_date = self.through.and(date);
            let listing = self.listing_mut(&symbol);
            listing.errors.extend(errors.into_iter().take(MOST_ERRORS.saturating_sub(listing.errors.len())));
            if listing.errors.is_empty() {
                listing.add(&read, own_date, table.name(), table.line());
            }
        }
        if let (Some(example), false) = (&lone, evidence.lone_fraction) {
            report.remark(format!("{example}, and any other lone number, was read as new shares for each old one."));
        }
        Ok(question.or(lone.filter(|_| evidence.lone_fraction).as_deref().map(ratio::ask)))
    }

    /// Looks for actions listed twice, and echoes the day's actions in words.
    fn review(&mut self, settings: &Settings, report: &mut Report) {
        for (symbol, _) in self.restated.iter().filter(|(symbol, date)| self.last_splits.get(symbol) > Some(date)) {
            report.warn_of_row(format!(
                "{symbol} splits after its dividend, and Yahoo divides earlier dividends by later splits. Give the \
                 dividend as paid."
            ));
        }
        let mut listings: Vec<_> = self.listings.iter_mut().collect();
        listings.sort_unstable_by_key(|(symbol, _)| *symbol);
        let unlisted = listings.len().saturating_sub(MOST_ECHOED);
        for (index, (symbol, listing)) in listings.into_iter().enumerate() {
            listing.review_duplicates(symbol, settings.skip_duplicates == Some(true), report);
            if index < MOST_ECHOED && listing.errors.is_empty() {
                report.remark(format!("{symbol}: {}.", listing.in_words()));
            }
        }
        if unlisted > 0 {
            report.remark(format!("And actions for {}.", counted(unlisted as u64, "more symbol")));
        }
    }
}

/// Yahoo's JSON has its dividends in a list of their own, with nothing in their columns to show the source.
fn is_restated(table: &Table) -> bool {
    table.layout().has(Quirk::RestatedDividends) || table.part_name().is_some_and(|path| path.starts_with("chart."))
}

fn warn_of_no_action(date: Option<Date>, dates: &OneOf<Date>, settings: &Settings, report: &mut Report) {
    let day = span::in_words(date, settings.through).map(|days| format!(" {days}")).unwrap_or_default();
    let effect = if settings.actions.is_empty() { ", so no order changes" } else { "" };
    let nearest = one_of(dates.nearest().map(Date::to_string));
    let guess = if nearest.is_empty() { nearest } else { format!(" Did you mean {nearest}?") };
    report.warn(format!("The files list no action{day}{effect}.{guess}"));
}
