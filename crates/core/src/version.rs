//! Which text of a rule applies, and what came after it.

use serde::Serialize;

use crate::error::{Problem, one_of, quoted};
use crate::explain::{Filing, Trace, notes};
use crate::parse;
use crate::read::{Read, Record};
use crate::value::{Date, Word, words};

words! {
    /// A rule, across its versions.
    Rule {
        Nasdaq = "nasdaq-4761", "Nasdaq Rule 4761";
        Psx = "psx-3311", "PSX Rule 3311";
        Finra = "finra-5330", "FINRA Rule 5330";
        Peg = "peg", "Market Maker Peg Order, Nasdaq Rule 4751(f)(15)";
        ClosingCross = "closing-cross", "Contingency Closing Cross, Nasdaq Rule 4754";
    }
}

impl Rule {
    /// The day from which the versions here are no longer the whole story, and what is known of the change.
    pub fn what_came_later(self) -> Option<(Date, &'static str)> {
        Some(match self {
            Self::Nasdaq => (
                Date::on(2025, 12, 12),
                "In December 2025 Nasdaq filed to discontinue good-till-cancelled orders: SR-NASDAQ-2025-105 (34-104442). \
                 For an order that a broker holds, see FINRA Rule 5330.",
            ),
            Self::Psx => (
                Date::on(2025, 12, 16),
                "In December 2025 PSX filed to discontinue good-till-cancelled orders: SR-PHLX-2025-73 (34-104431). \
                 For an order that a broker holds, see FINRA Rule 5330.",
            ),
            Self::Peg => (
                Date::on(2015, 3, 16),
                "The order type lives on as Nasdaq Rule 4702(b)(7). Filings of 2015, 2018 and 2020 \
                 touched it and are not modelled.",
            ),
            Self::ClosingCross => (
                Date::on(2019, 4, 26),
                "SR-NASDAQ-2019-035 (34-85806) removed this cross in 2019. A failed close is now taken from an \
                 alternate exchange, or from a volume-weighted average over five minutes.",
            ),
            Self::Finra => return None,
        })
    }
}

/// One text of a rule.
#[derive(Debug, PartialEq, Eq)]
pub struct Version {
    pub id: &'static str,
    pub rule: Rule,
    pub starts: Date,
    /// False where the filing names no first day, so the rule may have begun later.
    pub start_is_exact: bool,
    pub filing: Filing,
    /// False where the text is known only from other documents.
    pub read_at_first_hand: bool,
    pub summary: &'static str,
}

/// A version with the terms that its rule computes from. Each rule keeps a table of these, oldest first.
#[derive(Debug, PartialEq, Eq)]
pub struct Edition<Terms> {
    pub version: Version,
    pub terms: Terms,
}

/// How long after an inexact start the earlier version may still have been in use.
const UNCERTAIN_DAYS: i64 = 60;

/// The version that a request picked, with the `date` and `version` that picked it.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(bound = ""))]
#[serde(bound = "")]
pub struct Chosen<Terms: 'static> {
    /// Picks the newest version that starts on or before this day.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<Date>,
    /// Names a version outright. With neither this nor a date, the newest applies.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) version: Option<&'static str>,
    #[serde(skip)]
    pub edition: &'static Edition<Terms>,
    #[serde(skip)]
    by_date: &'static Version,
}

impl<Terms> Clone for Chosen<Terms> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Terms> Copy for Chosen<Terms> {}

impl<Terms> Chosen<Terms> {
    /// The edition, as if named with no date.
    pub const fn named(edition: &'static Edition<Terms>) -> Self {
        Self { date: None, version: Some(edition.version.id), edition, by_date: &edition.version }
    }

    /// The last of a table that has one rule and at least one row.
    pub fn newest<const N: usize>(table: &'static [Edition<Terms>; N]) -> Self {
        Self { version: None, ..Self::named(&table[N - 1]) }
    }

    /// Picks from a table by name, else by day, else the newest. The error carries its field.
    pub fn pick(
        table: &'static [Edition<Terms>],
        rule: Option<Rule>,
        name: Option<&str>,
        date: Option<Date>,
    ) -> Result<Self, (&'static str, Problem)> {
        let of = |rule: Option<Rule>| table.iter().filter(move |row| rule.is_none_or(|rule| row.version.rule == rule));
        let find = |name| {
            of(rule).find(|row| row.version.id == name).ok_or_else(|| {
                let ids = one_of(of(rule).map(|row| row.version.id));
                (
                    "version",
                    Problem::new("not_a_choice", format!("{} is not a version of this rule. Use {ids}.", quoted(name))),
                )
            })
        };
        let named = name.map(find).transpose()?;
        let rule = named.map(|row| row.version.rule).or(rule);
        let by_date = of(rule).rfind(|row| date.is_none_or(|date| row.version.starts <= date)).ok_or_else(|| {
            let first = of(rule).next().map(|Edition { version, .. }| {
                format!(
                    "The first version of {} here is {}, from {}.",
                    version.rule.label(),
                    version.id,
                    version.starts
                )
            });
            ("date", Problem::new("before_first_version", first.unwrap_or_default() + " Give that day or a later one."))
        })?;
        let version = named.map(|row| row.version.id);
        Ok(Self { date, version, edition: named.unwrap_or(by_date), by_date: &by_date.version })
    }

    pub(crate) fn read(record: &Record, table: &'static [Edition<Terms>], rule: Read<Option<Rule>>) -> Read<Self> {
        let (date, name) = (record.optional("date", parse::date), record.optional("version", parse::name));
        let chosen = Self::pick(table, rule?, name?.as_deref(), date.unwrap_or(None));
        chosen.map_err(|(field, problem)| record.report(field, problem)).and_then(|chosen| date.map(|_| chosen))
    }

    /// Adds the notes that depend only on the version and the day.
    pub(crate) fn note(&self, trace: &mut Trace) {
        let (version, date) = (&self.edition.version, self.date);
        if let Some((from, what)) = version.rule.what_came_later()
            && date.is_none_or(|date| date >= from)
        {
            trace.note_saying(&notes::SUPERSEDED, || (what.into(), vec!["date".into()]));
        }
        let Some(date) = date else { return };
        if self.by_date.id != version.id {
            trace.note_saying(&notes::VERSION_NOT_IN_FORCE, || {
                let text = format!(
                    "{} is applied because it was named. On {date} the rule was {}.",
                    version.id, self.by_date.id
                );
                (text.into(), vec!["version".into(), "date".into()])
            });
        }
        if !version.start_is_exact && (0..=UNCERTAIN_DAYS).contains(&date.days_since(version.starts)) {
            trace.note_saying(&notes::OPERATIVE_DATE_UNCERTAIN, || {
                let (filing, starts) = (version.filing, version.starts);
                let text = format!(
                    "No first day is known for {filing}. It is counted from {starts}, but may have begun later."
                );
                (text.into(), vec!["date".into()])
            });
        }
    }
}
