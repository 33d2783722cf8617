use roundlot::internal::changed_with_no_action;
use roundlot::{
    Date, Detail, ExDate, ExDateAnswer, ExDateRule, FieldError, Observed, Rule, Rulebook, Version, reference,
};

use super::day_actions::DayActions;
use super::listing::Listing;
use super::{BookOrder, RowResult, span};
use crate::output::Tally;
use crate::report::Report;
use crate::settings::{Setting, Settings};

/// What every order is held against: the rule, and the day's actions.
pub struct BookDay {
    /// With no date if there may be several days.
    pub(super) rule: ExDateRule,
    /// That of the last day.
    version: &'static Version,
    pub(super) actions: DayActions,
    /// The book's name, for its errors.
    pub(super) file: String,
    pub(super) detail: Detail,
    pub(super) compares_with_broker: bool,
}

impl BookDay {
    pub(super) fn new(
        mut actions: DayActions,
        file: &str,
        settings: &Settings,
        detail: Detail,
    ) -> Result<Self, FieldError> {
        let rule = match (settings.rulebook, &settings.version) {
            (None, Some(version)) if version != "latest" => ExDateRule::from_version(version)?,
            (rulebook, Some(version)) => ExDateRule::new(rulebook.unwrap_or(Rulebook::Nasdaq)).with_version(version)?,
            (rulebook, None) => ExDateRule::new(rulebook.unwrap_or(Rulebook::Nasdaq)),
        };
        let on_last_day = actions.through.or(actions.date).map_or(Ok(rule), |date| rule.with_date(date))?;
        actions.schedule(rule)?;
        Ok(Self {
            rule: if actions.through.is_some() { rule } else { on_last_day },
            version: on_last_day.version(),
            actions,
            file: file.into(),
            detail,
            compares_with_broker: settings.compare_with_broker,
        })
    }

    pub const fn version(&self) -> &'static Version {
        self.version
    }

    /// Under Nasdaq's rule as it stands, a book of open orders is almost surely a broker's.
    pub(super) fn suggest_a_broker(&self, report: &mut Report) {
        if self.version.rule == Rule::Nasdaq && !self.version.has_ended() {
            let message = "Nasdaq has taken no good-till-canceled orders since January 2026. Orders held overnight are \
                           at a broker, under FINRA Rule 5330.";
            report.suggest(message.into(), Setting::Rulebook, Rulebook::Finra);
        }
    }

    pub fn summary(&self, tally: &Tally) -> String {
        format!(
            "{}{}",
            tally.of_orders(),
            span::in_words(self.actions.date, self.actions.through).map(|days| format!(" {days}")).unwrap_or_default()
        )
    }

    /// One order as an input of its own, with its steps; `None` if it has no answer.
    pub fn explain(&self, symbol: &str, order: BookOrder) -> Option<(ExDate, ExDateAnswer)> {
        let answer = self.answer(self.actions.listing(symbol)?, &order, Detail::Explained).ok()?;
        Some((self.input(symbol, &order)?, answer))
    }

    /// The same with its check. An order in a symbol with no action has no input.
    pub fn explain_check(
        &self,
        symbol: &str,
        order: BookOrder,
        observed: Observed,
    ) -> Option<(Option<ExDate>, ExDateAnswer)> {
        let Some((input, mut answer)) = self.explain(symbol, order) else {
            return Some((None, self.changed_with_no_action(&order, &observed, Detail::Explained)?));
        };
        answer.check = Some(Box::new(input.check(&answer, &observed, Detail::Explained)));
        Some((Some(input.with_observed(observed)), answer))
    }

    pub(super) fn changed_with_no_action(
        &self,
        order: &BookOrder,
        observed: &Observed,
        detail: Detail,
    ) -> Option<ExDateAnswer> {
        let check = changed_with_no_action(&order.order, observed, detail)?;
        let mut answer = self.untouched(Some(order), RowResult::NO_ACTION);
        answer.check = Some(Box::new(check));
        Some(answer)
    }

    /// One order and its symbol's actions, as the calculator takes them.
    pub fn input(&self, symbol: &str, order: &BookOrder) -> Option<ExDate> {
        let listing = self.actions.listing(symbol)?;
        let add = |input: ExDate, (place, &action): (usize, _)| match listing.dates.get(place) {
            Some(&date) => input.action_on(date, action),
            None => input.action(action),
        };
        Some(listing.actions.iter().enumerate().fold(ExDate::new(self.rule_for(order).ok()?, order.order), add))
    }

    /// What there is to say of a row that the rule does not reach, in the shape of any other answer.
    pub fn untouched(&self, order: Option<&BookOrder>, why: &str) -> ExDateAnswer {
        self.rule.untouched(order.map(|it| &it.order), why)
    }

    /// The ex-date, or the first and last of several, if the files or the user gave any.
    pub(super) fn dates(&self) -> Option<String> {
        let last = self.actions.through.map(|last| format!(" through {last}")).unwrap_or_default();
        self.actions.date.map(|first| format!("{first}{last}"))
    }

    pub(super) fn actions_in_words(&self, symbol: &str) -> Option<String> {
        self.actions.listing(symbol).map(Listing::in_words)
    }

    /// The last day on which an order in the symbol must be open to meet its actions.
    pub(super) fn last_ex_date(&self, symbol: &str) -> Option<Date> {
        let own = self.actions.through.and_then(|_| self.actions.listing(symbol)?.dates.iter().max().copied());
        own.or(self.actions.date)
    }

    pub(super) fn answer(
        &self,
        listing: &Listing,
        order: &BookOrder,
        detail: Detail,
    ) -> Result<ExDateAnswer, FieldError> {
        let rule = self.rule_for(order)?;
        let mut answer = match &listing.schedule {
            Some(schedule) => schedule.apply(&order.order, rule.round_lot(), detail),
            None => rule.apply(&order.order, &listing.actions, detail),
        }?;
        if listing.possible_duplicate {
            answer.notes.extend(reference::note("possible_duplicate").map(|note| note.to_note(&["actions"], detail)));
        }
        Ok(answer)
    }

    fn rule_for(&self, order: &BookOrder) -> Result<ExDateRule, FieldError> {
        order.round_lot.map_or(Ok(self.rule), |shares| self.rule.with_round_lot(shares))
    }
}
