use roundlot::{Date, Detail, ExDate, ExDateAnswer, ExDateRule, FieldError, Rulebook, Version, reference};

use super::BookOrder;
use super::day_actions::DayActions;
use super::listing::Listing;
use crate::output::Tally;
use crate::settings::Settings;

/// What every order is held against: the rule, and the day's actions.
pub struct BookDay {
    pub(super) rule: ExDateRule,
    pub(super) actions: DayActions,
    /// The book's name, for its errors.
    pub(super) file: String,
    pub(super) detail: Detail,
    pub(super) compares_with_broker: bool,
}

impl BookDay {
    pub(super) fn new(
        actions: DayActions,
        file: &str,
        settings: &Settings,
        detail: Detail,
    ) -> Result<Self, FieldError> {
        let rule = match (settings.rulebook, &settings.version) {
            (None, Some(version)) => ExDateRule::from_version(version)?,
            (Some(rulebook), Some(version)) => ExDateRule::new(rulebook).with_version(version)?,
            (rulebook, None) => ExDateRule::new(rulebook.unwrap_or(Rulebook::Nasdaq)),
        };
        Ok(Self {
            rule: actions.date.map_or(Ok(rule), |date| rule.with_date(date))?,
            actions,
            file: file.into(),
            detail,
            compares_with_broker: settings.compare_with_broker,
        })
    }

    pub const fn version(&self) -> &'static Version {
        self.rule.version()
    }

    pub fn summary(&self, tally: &Tally) -> String {
        format!("{}{}", tally.of_orders(), self.actions.date.map(|date| format!(" on {date}")).unwrap_or_default())
    }

    /// One order as an input of its own, with its steps; `None` if it has no answer.
    pub fn explain(&self, symbol: &str, order: BookOrder) -> Option<(ExDate, ExDateAnswer)> {
        let answer = self.answer(self.actions.listing(symbol)?, &order, Detail::Explained).ok()?;
        Some((self.input(symbol, &order)?, answer))
    }

    /// One order and its symbol's actions, as the calculator takes them.
    pub fn input(&self, symbol: &str, order: &BookOrder) -> Option<ExDate> {
        let input = ExDate::new(self.rule_for(order).ok()?, order.order);
        Some(self.actions.listing(symbol)?.actions.iter().copied().fold(input, ExDate::action))
    }

    /// What there is to say of a row that the rule does not reach, in the shape of any other answer.
    pub fn untouched(&self, order: Option<&BookOrder>, why: &str) -> ExDateAnswer {
        self.rule.untouched(order.map(|it| &it.order), why)
    }

    /// The ex-date, if the files or the user gave one.
    pub const fn date(&self) -> Option<Date> {
        self.actions.date
    }

    pub(super) fn answer(
        &self,
        listing: &Listing,
        order: &BookOrder,
        detail: Detail,
    ) -> Result<ExDateAnswer, FieldError> {
        let mut answer = self.rule_for(order)?.apply(&order.order, &listing.actions, detail)?;
        if listing.possible_duplicate {
            answer.notes.extend(reference::note("possible_duplicate").map(|note| note.to_note(&["actions"], detail)));
        }
        Ok(answer)
    }

    fn rule_for(&self, order: &BookOrder) -> Result<ExDateRule, FieldError> {
        order.round_lot.map_or(Ok(self.rule), |shares| self.rule.with_round_lot(shares))
    }
}
