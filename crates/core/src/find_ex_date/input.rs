use rust_decimal::Decimal;
use serde::Serialize;

use super::{FindExDateAnswer, Terms, VERSIONS, count};
use crate::error::{FieldError, ValueError};
use crate::ex_date::Action;
use crate::explain::{Detail, Headline, Trace, Version, VersionChoice, notes};
use crate::value::{Date, Price, exactly};

/// A dividend or a split, as its issuer announces it.
///
/// ```
/// use roundlot::{Action, Date, FindExDate};
///
/// let friday = Date::new(2024, 6, 7).unwrap();
/// let notice = FindExDate::new(Date::new(2024, 6, 6).unwrap(), Action::split(10, 1)?)?.with_payable_date(friday)?;
/// assert_eq!(notice.evaluate()?.ex_date.to_string(), "2024-06-10");
/// # Ok::<(), roundlot::FieldError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "FindExDateRequest"))]
#[cfg_attr(feature = "schema", schemars(description = "A dividend or a split, as its issuer announces it."))]
pub struct FindExDate {
    /// It picks the version, unless one is named.
    pub(super) record_date: Date,
    /// Needed from 25% of the security's value up.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) payable_date: Option<Date>,
    /// A cash dividend, a forward split or a stock dividend.
    pub(super) action: Action,
    /// The security's price, to measure a cash dividend against.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) price: Option<Price>,
    /// Names a version outright.
    #[serde(rename = "version", skip_serializing_if = "Option::is_none")]
    name: Option<&'static str>,
    #[serde(skip)]
    pub(super) choice: VersionChoice<Terms>,
}

impl FindExDate {
    /// Refuses a record date before the first version, and an action that the rule has no formula for.
    pub fn new(record_date: Date, action: Action) -> Result<Self, FieldError> {
        let choice = Self::pick(None, record_date)?;
        Ok(Self { record_date, payable_date: None, action: Self::admit(action)?, price: None, name: None, choice })
    }

    /// Gives the day on which it is paid, which may not be before the record date.
    pub fn with_payable_date(self, date: Date) -> Result<Self, FieldError> {
        Self::check_dates(self.record_date, date)?;
        Ok(Self { payable_date: Some(date), ..self })
    }

    /// Gives the security's price. Without it, a cash dividend is taken as under 25%.
    pub fn with_price(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { price: Some(Price::of_field(price, "price")?), ..self })
    }

    /// Names a version, whatever the record date.
    pub fn with_version(self, id: &str) -> Result<Self, FieldError> {
        let choice = Self::pick(Some(id), self.record_date)?;
        Ok(Self { name: Some(choice.version().id), choice, ..self })
    }

    /// The record date.
    pub const fn record_date(&self) -> Date {
        self.record_date
    }

    /// The payable date, if one was given.
    pub const fn payable_date(&self) -> Option<Date> {
        self.payable_date
    }

    /// The security's price, if one was given.
    pub const fn price(&self) -> Option<Price> {
        self.price
    }

    /// The dividend or split.
    pub const fn action(&self) -> &Action {
        &self.action
    }

    /// The version that applies.
    pub const fn version(&self) -> &'static Version {
        self.choice.version()
    }

    /// Applies the rule and explains each step. It fails if the payable date is needed and was not given.
    pub fn evaluate(&self) -> Result<FindExDateAnswer, FieldError> {
        self.evaluate_with(Detail::Explained)
    }

    /// The same, with or without the words.
    pub fn evaluate_with(&self, detail: Detail) -> Result<FindExDateAnswer, FieldError> {
        let mut trace = Trace::new(detail);
        trace.note(&notes::ANNOUNCED_DATE_WINS, &[]);
        self.choice.note_if_not_in_force("record_date", &mut trace);
        let ex_date = exactly(|| count::ex_date(self, &mut trace))??;
        let last_day_to_buy = count::business_day_before(ex_date)?;
        let due_bills = ex_date > self.record_date;
        let text = trace.words(|| self.who_gets_it(last_day_to_buy, ex_date, due_bills));
        let headline = trace.words(|| {
            Headline::change(format!("Record date {}", self.record_date), format!("ex-date {}", ex_date.in_words()))
        });
        let Trace { steps, notes, .. } = trace;
        Ok(FindExDateAnswer {
            id: None,
            version: self.version().id,
            summary: headline.to_line(),
            headline,
            ex_date,
            last_day_to_buy,
            first_day_to_sell: ex_date,
            due_bills,
            text,
            steps,
            notes,
        })
    }

    fn who_gets_it(&self, last_day_to_buy: Date, ex_date: Date, due_bills: bool) -> String {
        let what = if self.action.cash().is_some() { "the dividend" } else { "the new shares" };
        let mut text = format!("To get {what}, buy by {}. You can sell from {ex_date} on.", last_day_to_buy.in_words());
        if due_bills {
            text += &format!(
                " Due-bill period: anyone who sells from the record date through {last_day_to_buy} passes {what} on to \
                 the buyer."
            );
        }
        text
    }

    pub(crate) const fn pin(&mut self) {
        self.name = Some(self.choice.version().id);
    }

    pub(crate) fn pick(name: Option<&str>, record_date: Date) -> Result<VersionChoice<Terms>, FieldError> {
        let choice = VersionChoice::pick(&VERSIONS, None, name, Some(record_date));
        choice.map_err(|error| if error.field == "date" { ValueError::from(error).at("record_date") } else { error })
    }

    pub(crate) fn admit(action: Action) -> Result<Action, FieldError> {
        if action.cash().is_some() || (action.changes_shares() && !action.is_reverse_split()) {
            return Ok(action);
        }
        let who = if action == Action::SpinOff { "The exchange sets its ex-date: use" } else { "Use" };
        let message = format!("FINRA 11140 has no formula for the {action}. {who} the date that is announced.");
        Err(ValueError::new("not_in_rulebook", message).at("action"))
    }

    pub(crate) fn check_dates(record_date: Date, payable_date: Date) -> Result<(), FieldError> {
        if payable_date < record_date {
            let message = format!("This is before the record date, {record_date}. Check that the two are not swapped.");
            return Err(ValueError::new("conflict", message).at("payable_date"));
        }
        Ok(())
    }
}
