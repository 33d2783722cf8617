//! Which text of a rule applies.

use serde::Serialize;

use super::{Filing, Rule, Trace, notes};
use crate::error::{FieldError, ValueError};
use crate::text::{one_of, quoted};
use crate::value::{Date, Keyword, MarketHours, calendar};

/// One text of a rule.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Version {
    /// A stable name, such as `nasdaq-2015-01`.
    pub id: &'static str,
    /// The rule that it is a text of.
    pub rule: Rule,
    /// The first day on which it applies.
    pub starts: Date,
    /// False where the filing names no first day, so the rule may have begun later.
    pub start_is_exact: bool,
    /// The document that brought it in.
    pub filing: Filing,
    /// False where the text is known only from other documents.
    pub read_at_first_hand: bool,
    /// What it does, in a sentence.
    pub summary: &'static str,
}

impl Version {
    /// Its name for a person: "Nasdaq Rule 4761, January 2015".
    pub fn name(&self) -> String {
        format!("{}, {}", self.title(), self.month())
    }

    /// The rule's name, with the number that it had in this version.
    #[doc(hidden)]
    pub fn title(&self) -> &'static str {
        match self.rule {
            Rule::Peg if self.has_ended() => "Market Maker Peg Order, Nasdaq Rule 4751(f)(15)",
            Rule::Peg => "Market Maker Peg Order, Nasdaq Rule 4702(b)(7)",
            rule => rule.label(),
        }
    }

    /// Whether a later text has replaced it, or the rule is gone.
    #[doc(hidden)]
    pub fn has_ended(&self) -> bool {
        self.rule.what_came_later().is_some_and(|(from, _)| self.starts < from)
    }

    fn may_apply_unasked(&self) -> bool {
        self.rule.unasked_version().is_none_or(|id| id == self.id)
    }

    /// The month in which it starts, which tells it from the rule's other versions: "January 2015".
    pub fn month(&self) -> String {
        format!("{} {}", self.starts.month_name(), self.starts.year())
    }
}

/// A version with the terms that its rule computes from. Each rule keeps a table of these, oldest first.
#[derive(Debug, PartialEq, Eq)]
pub struct VersionTerms<Terms> {
    pub version: Version,
    pub terms: Terms,
}

/// How long after an inexact start the earlier version may still have been in use.
const UNCERTAIN_DAYS: i64 = 60;
/// Names the newest version of any rule.
pub const LATEST: &str = "latest";
/// The day on which the copy of Nasdaq's rulebook was saved.
const RULEBOOK_SAVED: Date = Date::on(2026, 11, 15);

/// The version that an input picked, with the day and the name that picked it.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(bound = ""))]
#[serde(bound = "")]
pub struct VersionChoice<Terms: 'static> {
    /// Picks the newest version that starts on or before this day.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<Date>,
    /// Names a version outright; `latest` names the newest. With neither this nor a date, the answer never changes.
    #[serde(rename = "version", skip_serializing_if = "Option::is_none")]
    name: Option<&'static str>,
    #[serde(skip)]
    row: &'static VersionTerms<Terms>,
    #[serde(skip)]
    by_date: &'static Version,
    /// The day's hours, and why the market is closed if it is, worked out once for a whole book or tape.
    #[serde(skip)]
    pub hours: MarketHours,
    #[serde(skip)]
    closure: Option<&'static str>,
}

impl<Terms> Clone for VersionChoice<Terms> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Terms> Copy for VersionChoice<Terms> {}

impl<Terms> VersionChoice<Terms> {
    /// The row, as if named with no date.
    pub const fn named(row: &'static VersionTerms<Terms>) -> Self {
        Self {
            date: None,
            name: Some(row.version.id),
            row,
            by_date: &row.version,
            hours: MarketHours::REGULAR,
            closure: None,
        }
    }

    /// The version of a rule that applies with no date and no name.
    pub fn unasked(table: &'static [VersionTerms<Terms>], rule: Rule) -> Self {
        let row =
            table.iter().rfind(|row| row.version.rule == rule && row.version.may_apply_unasked()).unwrap_or(&table[0]);
        Self { name: None, ..Self::named(row) }
    }

    /// Picks from a table by name, else by day, else as [`Self::unasked`] does.
    pub fn pick(
        table: &'static [VersionTerms<Terms>],
        rule: Option<Rule>,
        name: Option<&str>,
        date: Option<Date>,
    ) -> Result<Self, FieldError> {
        let rows_of = |rule: Option<Rule>| table.iter().filter(move |row| rule.is_none_or(|it| row.version.rule == it));
        let find = |name| {
            let row = rows_of(rule).rfind(|row| row.version.id == name || name == LATEST);
            row.ok_or_else(|| not_a_version(name, rows_of(rule).map(|row| row.version.id).chain([LATEST])))
        };
        let named = name.map(find).transpose()?;
        let rule = named.map(|row| row.version.rule).or(rule);
        let by_date = rows_of(rule)
            .rfind(|row| date.map_or(row.version.may_apply_unasked(), |date| row.version.starts <= date))
            .ok_or_else(|| too_early(&rows_of(rule).next().unwrap_or(&table[0]).version))?;
        Ok(Self {
            date,
            name: named.map(|row| row.version.id),
            row: named.unwrap_or(by_date),
            by_date: &named.filter(|_| date.is_none()).unwrap_or(by_date).version,
            hours: date.map_or(MarketHours::REGULAR, MarketHours::on),
            closure: date.and_then(calendar::closure),
        })
    }

    pub fn with_date(self, table: &'static [VersionTerms<Terms>], date: Date) -> Result<Self, FieldError> {
        Self::pick(table, Some(self.version().rule), self.name, Some(date))
    }

    pub fn with_name(self, table: &'static [VersionTerms<Terms>], name: &str) -> Result<Self, FieldError> {
        Self::pick(table, Some(self.version().rule), Some(name), self.date)
    }

    /// Names the version that has been picked.
    pub const fn pin(&mut self) {
        self.name = Some(self.row.version.id);
    }

    pub const fn version(&self) -> &'static Version {
        &self.row.version
    }

    pub const fn terms(&self) -> &'static Terms {
        &self.row.terms
    }

    /// `field` is the input that gave the day.
    pub fn note_if_not_in_force(&self, field: &str, trace: &mut Trace) {
        let Some(date) = self.date else { return };
        if self.by_date.id != self.version().id {
            trace.note_saying(&notes::VERSION_NOT_IN_FORCE, || {
                let text = format!(
                    "The version of {} is applied because it was named. On {date} the rule was that of {}.",
                    self.version().month(),
                    self.by_date.month()
                );
                (text.into(), vec!["version".into(), field.into()])
            });
        }
    }

    /// Adds the notes that depend only on the version and the day.
    pub fn note(&self, trace: &mut Trace) {
        let Version { rule, starts, start_is_exact, filing, .. } = *self.version();
        if let Some((from, what)) = rule.what_came_later()
            && self.version().has_ended()
            && self.date.is_none_or(|date| date >= from)
        {
            trace.note_saying(&notes::SUPERSEDED, || (what.into(), vec!["date".into()]));
            trace.cite(rule.later_filings().last());
        }
        let Some(date) = self.date else { return };
        self.note_if_not_in_force("date", trace);
        if let Some(why) = self.closure {
            trace.note_saying(&notes::MARKET_CLOSED, || {
                let text =
                    format!("The market is closed on {date}, for {why}. Check the date; it is answered as given.");
                (text.into(), vec!["date".into()])
            });
        }
        if notes::EARLY_CLOSE.rules.contains(&rule) && self.hours != MarketHours::REGULAR {
            trace.note(&notes::EARLY_CLOSE, &["date"]);
        }
        if notes::LATER_TEXT.rules.contains(&rule) && !self.version().has_ended() && date < RULEBOOK_SAVED {
            trace.note(&notes::LATER_TEXT, &["date"]);
        }
        if !start_is_exact && (0..=UNCERTAIN_DAYS).contains(&date.days_since(starts)) {
            trace.note_saying(&notes::OPERATIVE_DATE_UNCERTAIN, || {
                let text =
                    format!("This version, from {filing}, is counted from {starts}. It may have taken effect later.");
                (text.into(), vec!["date".into()])
            });
        }
    }
}

fn not_a_version(name: &str, ids: impl Iterator<Item = &'static str>) -> FieldError {
    let message = format!("{} is not a version of this rule. Use {}.", quoted(name), one_of(ids));
    ValueError::new("not_a_choice", message).at("version")
}

fn too_early(first: &Version) -> FieldError {
    let Version { id, rule, starts, .. } = first;
    let message =
        format!("The first version of {} here is {id}, from {starts}. Enter that day or a later one.", rule.label());
    ValueError::new("before_first_version", message).at("date")
}
