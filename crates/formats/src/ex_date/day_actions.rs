//! The actions of the day, or the days, by symbol, from any number of files.

use compact_str::CompactString;
use foldhash::HashMap;
use roundlot::internal::Schedule;
use roundlot::text::{counted, one_of};
use roundlot::{Action, Date, ExDateRule, FieldError, ValueError};

use super::cautions::Cautions;
use super::listing::Listing;
use super::ratio::{self, Doubt, RatioEvidence};
use super::span::{self, Span};
use super::{actions, dates};
use crate::cell::symbol::{self, identity};
use crate::cell::vocabulary;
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
    pub cautions: Cautions,
    /// Each symbol with a ratio that could go either way, and what to ask if the book has it.
    pub questions: Vec<(String, FileError)>,
    listings: HashMap<CompactString, Listing>,
    /// Listed symbols, by what another spelling of each would look like.
    likenesses: HashMap<String, String>,
    /// Symbols whose dividend on the day comes from a source that divides dividends by later splits.
    restated: Vec<(CompactString, Date)>,
    /// The day of each symbol's latest split.
    last_splits: HashMap<CompactString, Date>,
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
        let mut tables = day.open(files, report)?;
        let any_loose = tables.iter().any(|table| table.conventions.loose_ratios);
        for table in &mut tables {
            // An answer about one vendor's 1/2 must not turn another's 3:2 upside down.
            let told = table
                .told
                .ratio
                .filter(|_| table.conventions.loose_ratios || !any_loose || table.has_own(Setting::Ratio));
            let evidence = RatioEvidence { told, ..RatioEvidence::default() };
            day.take(table, evidence, &mut dates, report)?;
        }
        day.date = dates.first.settle(Setting::Date, "the actions have", "ex-date")?;
        if day.listings.is_empty() && !files.is_empty() {
            warn_of_no_action(day.date, &dates.first, settings, report);
        }
        if let Some(symbol) = typed_for {
            day.listing_mut(symbol).add(&settings.actions, None, "typed", 0);
        }
        let mut listed: Vec<_> = day.listings.keys().collect();
        listed.sort_unstable();
        for symbol in listed {
            day.likenesses
                .extend(symbol::likenesses(symbol).into_iter().map(|likeness| (likeness, symbol.to_string())));
        }
        day.review(settings, report);
        Ok(day)
    }

    /// One list that cannot be read does not bar the others in its file.
    fn open<'a>(&mut self, lists: &[TableBuilder<'a>], report: &mut Report) -> Result<Vec<Table<'a>>, FileError> {
        let mut tables = Vec::new();
        for lists in lists.chunk_by(|one, other| one.name() == other.name()) {
            let (before, mut unread) = (tables.len(), Vec::new());
            for list in lists {
                if vocabulary::is_beyond_the_rule(list.part_name()) {
                    self.cautions.add_list(list, &FileError::new("Roundlot does not model such an event."), report)?;
                    continue;
                }
                let checked = |table: Table<'a>| table.check_symbol().map(|()| table);
                match list.open(report).and_then(checked).and_then(|it| dates::check_dated(&it, report).map(|()| it)) {
                    Ok(table) => tables.push(table),
                    Err(error) if lists.len() == 1 => return Err(error),
                    Err(error) => unread.push((list, error)),
                }
            }
            for (list, error) in unread {
                if tables.len() == before {
                    return Err(error);
                }
                self.cautions.add_list(list, &error, report)?;
            }
        }
        Ok(tables)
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
        let respelt =
            spellings.find_map(|spelling| self.listings.get_key_value(&*spelling)).map(|(listed, _)| &**listed);
        if let Some(listed) = respelt.or(self.likenesses.get(&*own).map(String::as_str)) {
            return Some(listed);
        }
        let mut parts = symbol.split(|c: char| !c.is_ascii_alphanumeric());
        let listed = parts.find(|part| part.len() > 1 && self.listings.contains_key(*part));
        listed.filter(|_| !symbol::is_other_issue(&own))
    }

    /// Reads one table.
    fn take(
        &mut self,
        table: &mut Table,
        mut evidence: RatioEvidence,
        dates: &mut Span,
        report: &mut Report,
    ) -> Result<(), FileError> {
        let mut lone = Vec::new();
        while table.advance(report)? {
            if is_withdrawn(table) {
                table.excuse();
                table.remark("an action that is marked as canceled was skipped");
                continue;
            }
            let shape = table.check_shape();
            let symbol = table.symbol().unwrap_or_else(|_| symbol::likely(table.text(Field::Symbol)));
            let read = shape.and_then(|()| actions::read(table, &mut evidence));
            let date = shape.and_then(|()| dates::ex_date(table, read.as_deref().unwrap_or_default(), report));
            let doubt = evidence.doubt.take();
            let errors = table.take_errors();
            let is_on_other_day = date.is_ok_and(|date| date.is_some_and(|date| dates.excludes(date)));
            // An ex-date that was only worked out may be wrong, and the row may belong to the day after all.
            if is_on_other_day && !table.text(Field::Date).is_empty() {
                table.excuse();
            }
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
                if !errors.is_empty() {
                    table.remark("a row for another day could not be read, and changes nothing here");
                }
                continue;
            }
            match doubt {
                Some(Doubt::EitherWay(asked)) => self.add_question(&symbol, table, asked),
                Some(Doubt::LoneNumber(example)) => lone.push((symbol.clone(), example)),
                None => {}
            }
            // A row with no symbol could be about any order.
            let is_anyones =
                errors.iter().any(|error| error.field.is_empty() || error.field == table.header(Field::Symbol));
            if !is_anyones && table.has(Field::Symbol) {
                table.confine(&symbol);
            }
            if is_anyones {
                report.warn_of_row(RowError::joined(&errors));
                report.bad_rows += 1;
            } else if !errors.is_empty() {
                // An unknown word has a warning of its own, with the way to settle it.
                let is_a_word =
                    |error: &RowError| error.code == "not_a_choice" && error.field == table.header(Field::Type);
                if !errors.iter().all(is_a_word) {
                    self.cautions.add(&symbol, RowError::joined(&errors));
                }
                table.remark("an action could not be read, so no order in its symbol can be answered");
            }
            actions::left_unread(table, &read).into_iter().for_each(|warning| self.cautions.add(&symbol, warning));
            if let Some(split) = read.iter().find(|it| ratio::is_odd(it) && lists_spin_offs_as_splits(table)) {
                let warning = format!(
                    "{symbol}: the {split} has an odd ratio. Its source lists a spin-off that way, and a spin-off \
                     adds no shares. Check the company's notice."
                );
                self.cautions.add(&symbol, warning);
            }
            for action in &read {
                table.show(|| {
                    format!("{symbol} {action}{}", date.map(|date| format!(" on {date}")).unwrap_or_default())
                });
            }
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
        for (symbols, warning) in &table.confined {
            symbols.iter().for_each(|symbol| self.cautions.add(symbol, warning.clone()));
        }
        if evidence.lone_fraction {
            lone.iter().for_each(|(symbol, example)| self.add_question(symbol, table, ratio::ask(table, example)));
        } else if let Some((_, example)) = lone.first() {
            report.remark(format!("{example}, and any other lone number, was read as new shares for each old one."));
        }
        Ok(())
    }

    /// No order in the symbol can be answered until the question is.
    fn add_question(&mut self, symbol: &str, table: &Table, question: FileError) {
        let listing = self.listing_mut(symbol);
        if listing.errors.iter().all(|error| error.code != "ambiguous") {
            let error = ValueError::new("ambiguous", question.message.clone());
            listing.errors.push(RowError::new(table.name(), table.line(), "", error));
            self.questions.push((identity(symbol).into(), question));
        }
    }

    /// Looks for actions listed twice, and echoes the day's actions in words.
    fn review(&mut self, settings: &Settings, report: &mut Report) {
        for (symbol, _) in self.restated.iter().filter(|(symbol, date)| self.last_splits.get(symbol) > Some(date)) {
            self.cautions.add(
                symbol,
                format!(
                    "{symbol} splits after its dividend, and Yahoo divides earlier dividends by later splits. Use the \
                     dividend as paid."
                ),
            );
        }
        let mut listings: Vec<_> = self.listings.iter_mut().collect();
        listings.sort_unstable_by_key(|(symbol, _)| *symbol);
        let unlisted = listings.len().saturating_sub(MOST_ECHOED);
        for (index, (symbol, listing)) in listings.into_iter().enumerate() {
            listing.review_duplicates(symbol, settings.skip_duplicates == Some(true), &mut self.cautions);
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

fn lists_spin_offs_as_splits(table: &Table) -> bool {
    table.layout().has(Quirk::SpinOffsAsSplits) || is_restated(table)
}

fn warn_of_no_action(date: Option<Date>, dates: &OneOf<Date>, settings: &Settings, report: &mut Report) {
    let day = span::in_words(date, settings.through).map(|days| format!(" {days}")).unwrap_or_default();
    let effect = if settings.actions.is_empty() { ", so no order changes" } else { "" };
    let nearest = one_of(dates.nearest().map(Date::to_string));
    let guess = if nearest.is_empty() { nearest } else { format!(" Did you mean {nearest}?") };
    report.warn(format!("The files list no action{day}{effect}.{guess}"));
}
