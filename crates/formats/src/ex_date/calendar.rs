//! The day's actions, by symbol, from any number of files.

use foldhash::HashMap;
use roundlot::text::{counted, one_of, quoted};
use roundlot::{Action, Date, ValueError, limits};

use super::actions::{self, EX_DATE};
use super::ratio::{self, RatioEvidence};
use super::{Options, duplicates};
use crate::cells::{self, OneOf, STATUS};
use crate::report::{FileError, Report, RowError};
use crate::settings::{Setting, Settings};
use crate::table::{Table, TableBuilder};

/// One symbol's actions on the day, in the order of the files and their rows.
#[derive(Debug, Default)]
pub struct Listing {
    pub actions: Vec<Action>,
    /// Each action's file and line.
    pub origins: Vec<String>,
    /// Rows that may belong here and cannot be read. With any, no order in the symbol can be answered.
    pub errors: Vec<RowError>,
    pub possible_duplicate: bool,
}

pub struct Calendar {
    pub date: Option<Date>,
    listings: HashMap<String, Listing>,
    /// Share classes by their symbol without the dot.
    undotted: HashMap<String, String>,
}

/// Enough to put right at one go. Each is repeated on every order in the symbol.
const MOST_ERRORS: usize = 5;
const MOST_ECHOED: usize = 20;

impl Calendar {
    pub fn read(
        files: Vec<TableBuilder>,
        options: &Options,
        settings: &Settings,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        let mut calendar = Self { date: None, listings: HashMap::default(), undotted: HashMap::default() };
        let mut dates = OneOf::new(settings.date);
        let tables = files.into_iter().map(|file| ratio::check_pair(&file).and_then(|()| file.open(settings, report)));
        let (mut tables, mut question) = (tables.collect::<Result<Vec<_>, _>>()?, None);
        let any_loose = tables.iter().any(|table| table.conventions.loose_ratios);
        for table in &mut tables {
            table.check_symbol()?;
            check_dated(table, report)?;
            // An answer about one vendor's 1/2 must not turn another's 3:2 upside down.
            let doubt = RatioEvidence {
                told: settings.ratio.filter(|_| table.conventions.loose_ratios || !any_loose),
                ..RatioEvidence::default()
            };
            question = question.or(calendar.take(table, doubt, &mut dates, report)?);
        }
        calendar.date = dates.settle(Setting::Date, "the actions have", "ex-date")?;
        question.map_or(Ok(()), |example: String| Err(ratio::ask(&example)))?;
        if calendar.listings.is_empty() {
            let nearest = Some(one_of(dates.nearest().map(Date::to_string))).filter(|dates| !dates.is_empty());
            let day = calendar.date.map(|date| format!(" for {date}"));
            let nearest = nearest.map(|dates| format!(" Did you mean {dates}?"));
            report.warn(format!(
                "The files list no action{}, so no order changes.{}",
                day.unwrap_or_default(),
                nearest.unwrap_or_default()
            ));
        }
        calendar.undotted = calendar
            .listings
            .keys()
            .filter(|symbol| symbol.contains('.'))
            .map(|symbol| (symbol.replace('.', ""), symbol.clone()))
            .collect();
        calendar.review(options, report);
        Ok(calendar)
    }

    pub fn listing(&self, symbol: &str) -> Option<&Listing> {
        self.listings.get(&*listed_as(symbol))
    }

    /// A listed symbol that this one is probably another spelling of: `ABCD US Equity`, `NASDAQ:ABCD`, `BRKB`.
    pub fn lookalike<'a>(&'a self, symbol: &'a str) -> Option<&'a str> {
        if symbol.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return self.undotted.get(symbol).map(String::as_str);
        }
        symbol
            .split(|c: char| !c.is_ascii_alphanumeric())
            .find(|part| part.len() > 1 && self.listings.contains_key(*part))
    }

    /// Reads one file. Gives the first of the day's ratios whose direction is in doubt.
    fn take(
        &mut self,
        table: &mut Table,
        mut doubt: RatioEvidence,
        dates: &mut OneOf<Date>,
        report: &mut Report,
    ) -> Result<Option<String>, FileError> {
        let mut question = None;
        let mut lone = None;
        while table.advance(report)? {
            if cells::is_among(table.text(&STATUS), "cancelled canceled withdrawn deleted rescinded") {
                report.remark_on_row(format!(
                    "{}, line {}: the action is marked {}, and was passed over.",
                    table.name,
                    table.line(),
                    table.text(&STATUS)
                ));
                continue;
            }
            let shape = table.check_shape();
            let symbol = table.symbol();
            let date =
                shape.and_then(|()| table.has(&EX_DATE).then(|| table.required(&EX_DATE, cells::day)).transpose());
            let read = shape.and_then(|()| actions::read(table, &mut doubt));
            let row_doubt = doubt.row.take();
            let row_lone = doubt.lone.take();
            let errors = table.take_errors();
            if read.as_ref().is_ok_and(Vec::is_empty) {
                continue;
            }
            if matches!(date, Ok(Some(date)) if !dates.admits(&date)) {
                errors.iter().for_each(|error| {
                    report.warn_of_row(format!("{error} That row is for another day, and changes nothing here."))
                });
                continue;
            }
            (question, lone) = (question.or(row_doubt), lone.or(row_lone));
            errors.iter().for_each(|error| report.warn_of_row(error.to_string()));
            if let Some(warning) = read.as_ref().ok().and_then(|actions| actions::left_unread(table, actions)) {
                report.warn_of_row(warning);
            }
            report.bad_rows += u64::from(!errors.is_empty());
            let symbol = symbol.unwrap_or_else(|_| cells::likely_symbol(table));
            let listing = self.listings.entry(listed_as(&symbol).into()).or_default();
            listing.errors.extend(errors.into_iter().take(MOST_ERRORS.saturating_sub(listing.errors.len())));
            for action in read.unwrap_or_default() {
                if listing.actions.len() < limits::ACTIONS {
                    listing.actions.push(action);
                    listing.origins.push(format!("{}, line {}", table.name, table.line()));
                } else if listing.errors.is_empty() {
                    let problem = ValueError::new(
                        "over_limit",
                        format!("The limit is {} actions for one symbol on one day.", limits::ACTIONS),
                    );
                    listing.errors.push(RowError::new(table.name, table.line(), "", problem));
                }
            }
        }
        if let (Some(example), false) = (&lone, doubt.lone_fraction) {
            report.remark(format!("{example}, and any other lone number, was read as new shares for each old one."));
        }
        Ok(question.or(lone.filter(|_| doubt.lone_fraction)))
    }

    /// Looks for actions listed twice, and echoes the day's actions in words.
    fn review(&mut self, options: &Options, report: &mut Report) {
        let mut listings: Vec<_> = self.listings.iter_mut().collect();
        listings.sort_unstable_by_key(|(symbol, _)| *symbol);
        let unlisted = listings.len().saturating_sub(MOST_ECHOED);
        for (index, (symbol, listing)) in listings.into_iter().enumerate() {
            duplicates::review(symbol, listing, options.skip_duplicates, report);
            let in_words = |action: &Action| {
                action.ratio_in_words().map_or_else(|| action.to_string(), |words| format!("{action} ({words})"))
            };
            if index < MOST_ECHOED && listing.errors.is_empty() {
                report.remark(format!(
                    "{symbol}: {}.",
                    listing.actions.iter().map(in_words).collect::<Vec<_>>().join(", then ")
                ));
            }
        }
        if unlisted > 0 {
            report.remark(format!("And actions for {}.", counted(unlisted as u64, "more symbol")));
        }
    }
}

/// Without an ex-date every row applies, which is right only for a list that has no dates in it.
fn check_dated(table: &Table, report: &mut Report) -> Result<(), FileError> {
    match table.conventions.dated_column.and_then(|place| table.headers().get(place)) {
        _ if table.has(&EX_DATE) => {}
        Some(header) if !table.is_declined(&EX_DATE) => {
            let message = format!(
                "{} has no column headed as the ex-date. Is it {}, or is there none?",
                table.name,
                quoted(header)
            );
            // The answer names its file, or "none" would take the dates from the other files too.
            let choices = [header, ""].map(|header| format!("{}.{}={header}", table.name, EX_DATE.name));
            return Err(FileError::asking(Setting::Column, choices, message));
        }
        _ => report.warn(format!("{} has no ex-date column, so all its rows were applied.", table.name)),
    }
    Ok(())
}

/// Vendors write one share class as BRK.B, BRK-B, BRK/B or BRK B.
fn listed_as(symbol: &str) -> std::borrow::Cow<'_, str> {
    if symbol.bytes().any(|byte| b"-/ ".contains(&byte)) {
        symbol.replace(['-', '/', ' '], ".").into()
    } else {
        symbol.into()
    }
}
