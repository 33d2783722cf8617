//! An order that stays open through several ex-dates. Each is answered alone, from where the last left the order.

use serde::Serialize;

use super::answer::PRE_SPLIT;
use super::{Action, ActionList, ExDateAnswer, ExDateOutcome, ExDateRule, Order, When};
use crate::error::{FieldError, ValueError};
use crate::explain::{Detail, Headline, Note, Step};
use crate::value::{Date, Figures, Keyword, Price};

/// A security's actions, sorted into their days. One of these serves every order in it.
#[derive(Clone, Debug)]
pub struct Schedule {
    pub(crate) days: Vec<ScheduledDay>,
}

#[derive(Clone, Debug)]
pub(crate) struct ScheduledDay {
    /// As it stood that day.
    pub rule: ExDateRule,
    pub actions: Vec<Action>,
    /// Each action's place in the request.
    places: Vec<usize>,
}

/// What one of several ex-dates did to the order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ExDateDay {
    /// None if the days were numbered and not dated.
    pub date: Option<Date>,
    /// The day's actions and what they did, in one line.
    pub summary: String,
    #[doc(hidden)]
    #[serde(skip)]
    pub headline: Headline,
    /// What this day alone did.
    pub outcome: ExDateOutcome,
    /// The size afterwards, if the order is still open.
    pub size: Option<u64>,
    /// The limit price afterwards, likewise.
    pub price: Option<Price>,
    /// The stop price afterwards, likewise.
    pub stop_price: Option<Price>,
}

impl Schedule {
    pub(crate) fn new(rule: ExDateRule, actions: &ActionList) -> Result<Self, FieldError> {
        ExDateRule::check_count(actions)?;
        actions.check_days(rule.date())?;
        let mut in_order: Vec<(When, usize)> = actions.when.iter().copied().zip(0..).collect();
        in_order.sort_unstable();
        let day = |run: &[(When, usize)]| {
            let (when, first) = run[0];
            let rule = when.date.map_or(Ok(rule), |date| rule.with_date(date));
            let rule = rule.map_err(|error| ValueError::from(error).at(format!("actions[{first}].date")))?;
            let places: Vec<_> = run.iter().map(|&(_, place)| place).collect();
            Ok(ScheduledDay { rule, actions: places.iter().map(|&place| actions[place]).collect(), places })
        };
        Ok(Self {
            days: in_order.chunk_by(|first, next| first.0 == next.0).map(day).collect::<Result<_, FieldError>>()?,
        })
    }

    /// For actions that each have a date, under a rule that has none.
    pub fn of_dated(rule: ExDateRule, dated: impl IntoIterator<Item = (Date, Action)>) -> Result<Self, FieldError> {
        let mut actions = ActionList::default();
        dated.into_iter().for_each(|(date, action)| actions.push(action, When { date: Some(date), day: None }));
        Self::new(rule, &actions)
    }

    /// The first day that ends the order, or needs it reconfirmed, gives the outcome.
    pub fn apply(&self, order: &Order, round_lot: u64, detail: Detail) -> Result<ExDateAnswer, FieldError> {
        let mut open = *order;
        let mut whole: Option<ExDateAnswer> = None;
        for day in &self.days {
            let rule = ExDateRule { round_lot: Some(round_lot), ..day.rule };
            let answer = rule.apply(&open, &day.actions, detail);
            let answer = answer.map_err(|error| FieldError { field: day.field(&error.field), ..error })?;
            let left = open.with_figures(answer.figures());
            whole = Some(day.add_to(whole, answer, detail));
            let Some(left) = left else { break };
            open = left;
        }
        let whole = whole.ok_or_else(ExDateRule::no_action)?;
        Ok(summed_up(whole, order, detail))
    }
}

impl ScheduledDay {
    /// This day's answer, with the steps, notes and lines of the days before it.
    fn add_to(&self, earlier: Option<ExDateAnswer>, answer: ExDateAnswer, detail: Detail) -> ExDateAnswer {
        let (mut days, mut steps, mut notes, was_notified) =
            earlier.map(|it| (it.days, it.steps, it.notes, it.notify_customer)).unwrap_or_default();
        days.push(self.line(&answer, days.len() + 1, detail));
        let (date, day) = (self.rule.date(), Some(days.len()));
        steps.extend(answer.steps.into_iter().map(|step| Step { date, day, ..step }));
        for note in answer.notes {
            if notes.iter().all(|known| known.id != note.id) {
                notes.push(Note { fields: note.fields.iter().map(|field| self.field(field)).collect(), ..note });
            }
        }
        let notify_customer = answer.size.is_some() && (was_notified || answer.notify_customer);
        ExDateAnswer { days, steps, notes, notify_customer, ..answer }
    }

    fn line(&self, answer: &ExDateAnswer, number: usize, detail: Detail) -> ExDateDay {
        let date = self.rule.date();
        let mut headline = Headline::default();
        if detail == Detail::Explained {
            let actions: Vec<_> = self.actions.iter().map(Action::to_string).collect();
            let before = format!("{}: {}", name(date, number), actions.join(", "));
            headline = Headline::change(before, answer.headline.after.clone());
        }
        let Figures { size, price, stop_price } = answer.figures();
        ExDateDay { date, summary: headline.to_line(), headline, outcome: answer.outcome, size, price, stop_price }
    }

    /// A field of this day alone, as the whole request names it.
    fn field(&self, field: &str) -> String {
        let index = field.strip_prefix("actions[").and_then(|rest| rest.strip_suffix(']')?.parse::<usize>().ok());
        match index.and_then(|index| self.places.get(index)) {
            Some(place) => format!("actions[{place}]"),
            None if field == "date" => format!("actions[{}].date", self.places[0]),
            None => field.into(),
        }
    }
}

fn name(date: Option<Date>, number: usize) -> String {
    date.map_or_else(|| format!("Ex-date {number}"), |date| date.to_string())
}

/// The last day's answer, told from the start.
fn summed_up(mut whole: ExDateAnswer, order: &Order, detail: Detail) -> ExDateAnswer {
    let has_moved = whole.figures() != order.figures();
    if whole.size.is_some() {
        whole.outcome = if has_moved { ExDateOutcome::Adjusted } else { ExDateOutcome::Unchanged };
    }
    if detail == Detail::Explained {
        let after = match whole.days.last() {
            Some(last) if whole.size.is_none() => {
                format!("{} ({})", last.headline.after, name(last.date, whole.days.len()).to_lowercase())
            }
            _ if has_moved => whole.figures().to_string(),
            _ if whole.is_at_pre_split_price() => PRE_SPLIT.into(),
            _ => whole.outcome.name().into(),
        };
        whole.headline = Headline::change(order.in_words(), after);
        whole.summary = whole.headline.to_line();
    }
    whole
}
