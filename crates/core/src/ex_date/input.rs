use serde::Serialize;

use super::{
    Action, ActionList, Evaluation, ExDateAnswer, Order, ROUND_LOT, Rulebook, Schedule, Terms, VERSIONS, When,
};
use crate::error::{FieldError, ValueError};
use crate::explain::{Detail, LATEST, Version, VersionChoice};
use crate::limits;
use crate::value::{Date, Figures, Observed, size};

/// An open order and the corporate actions that it meets.
///
/// ```
/// use roundlot::{Action, ExDate, ExDateOutcome, Order, Rulebook, Side};
/// use rust_decimal::dec;
///
/// let order = Order::stop(Side::Sell, 90, dec!(1203.50))?;
/// let answer = ExDate::new(Rulebook::Finra, order).action(Action::split(10, 1)?).evaluate()?;
/// assert_eq!(answer.outcome, ExDateOutcome::Adjusted);
/// assert_eq!(answer.summary, "Sell 90 at $1203.50 stop → 900 at $120.35 stop");
/// # Ok::<(), roundlot::FieldError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ExDateRequest"))]
#[cfg_attr(feature = "schema", schemars(description = "An open order and the corporate actions that it meets."))]
pub struct ExDate {
    #[serde(flatten)]
    pub(crate) rule: ExDateRule,
    pub(crate) order: Order,
    /// In the order of the issuer's notice.
    #[cfg_attr(feature = "schema", schemars(with = "Vec<super::action_list::DatedAction>"))]
    pub(crate) actions: ActionList,
    /// What really happened to the order, to be checked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) observed: Option<Observed>,
}

/// A rulebook as it stood on one day. One of these serves a whole book of orders.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct ExDateRule {
    /// May be left out only where `version` is given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) rulebook: Option<Rulebook>,
    #[serde(flatten)]
    pub(crate) choice: VersionChoice<Terms>,
    /// Shares in a round lot: 100 unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) round_lot: Option<u64>,
}

impl ExDate {
    /// An order with no action yet, under a [`Rulebook`] or an [`ExDateRule`].
    pub fn new(rule: impl Into<ExDateRule>, order: Order) -> Self {
        Self { rule: rule.into(), order, actions: ActionList::default(), observed: None }
    }

    /// Adds the next action in the issuer's notice.
    #[must_use]
    pub fn action(mut self, action: Action) -> Self {
        self.actions.push(action, When::default());
        self
    }

    /// Adds an action with its own ex-date. Every action must then have one, and the rule may not.
    #[must_use]
    pub fn action_on(mut self, ex_date: Date, action: Action) -> Self {
        self.actions.push(action, When { date: Some(ex_date), day: None });
        self
    }

    /// Says what really happened, so that the answer has a `check`.
    #[must_use]
    pub fn with_observed(self, observed: Observed) -> Self {
        Self { observed: Some(observed), ..self }
    }

    /// The rule that applies.
    pub const fn rule(&self) -> &ExDateRule {
        &self.rule
    }

    /// The order as it stood the evening before.
    pub const fn order(&self) -> &Order {
        &self.order
    }

    /// The actions, in the order of the issuer's notice.
    pub fn actions(&self) -> &[Action] {
        &self.actions
    }

    /// Each day as an input of its own, on the order as it first stood. There is one unless the actions have days.
    #[doc(hidden)]
    pub fn days(&self) -> Vec<Self> {
        let of_day =
            |rule, actions: Vec<Action>| Self { rule, order: self.order, actions: actions.into(), observed: None };
        match self.schedule() {
            Some(Ok(schedule)) => schedule.days.into_iter().map(|day| of_day(day.rule, day.actions)).collect(),
            _ => vec![of_day(self.rule, self.actions.to_vec())],
        }
    }

    /// What really happened, if that was given.
    pub const fn observed(&self) -> Option<&Observed> {
        self.observed.as_ref()
    }

    /// What a broker would do with the same order today, if this is an exchange's rule and that is something else.
    pub fn differs_at_a_broker(&self) -> Option<ExDateAnswer> {
        self.at_a_broker_if_other(Detail::Explained)
    }

    #[doc(hidden)]
    pub fn at_a_broker_if_other(&self, detail: Detail) -> Option<ExDateAnswer> {
        let own = self.answer(Detail::FiguresOnly).ok().filter(|_| !self.rule.is_broker())?;
        let order = self.order.with_port_opted_in(None);
        let today = Self { order, ..self.under(self.rule.at_a_broker_today()) }.answer(detail).ok()?;
        (!today.has_same_effect(&own)).then_some(today)
    }

    /// The rule's own answer, with no check.
    pub(crate) fn answer(&self, detail: Detail) -> Result<ExDateAnswer, FieldError> {
        match self.schedule() {
            Some(schedule) => schedule?.apply(&self.order, self.rule.round_lot(), detail),
            None => self.rule.apply(&self.order, &self.actions, detail),
        }
    }

    /// The same order and days under another rule, whatever their dates.
    pub(crate) fn under(&self, rule: ExDateRule) -> Self {
        Self { rule, order: self.order, actions: self.actions.undated(), observed: None }
    }

    pub(crate) const fn has_days(&self) -> bool {
        !self.actions.when.is_empty()
    }

    fn schedule(&self) -> Option<Result<Schedule, FieldError>> {
        self.has_days().then(|| Schedule::new(self.rule, &self.actions))
    }

    pub(crate) const fn version(&self) -> &'static Version {
        self.rule.version()
    }

    /// Days under different versions stay with their dates, since a name would put them all under one.
    pub(crate) fn pin(&mut self) {
        if self.days().iter().all(|day| day.version() == self.version()) {
            self.rule.choice.pin();
        }
    }

    pub(crate) fn evaluation(&self) -> Evaluation<'_> {
        self.rule.evaluation(&self.order, &self.actions)
    }
}

impl From<Rulebook> for ExDateRule {
    fn from(rulebook: Rulebook) -> Self {
        Self::new(rulebook)
    }
}

impl ExDateRule {
    /// The version that applies with no date: for Nasdaq, `nasdaq-2015-01`. For today's, ask for the version `latest`.
    pub fn new(rulebook: Rulebook) -> Self {
        Self { rulebook: Some(rulebook), choice: VersionChoice::unasked(&VERSIONS, rulebook.rule()), round_lot: None }
    }

    /// A version of any rulebook, by its id.
    pub fn from_version(id: &str) -> Result<Self, FieldError> {
        if id == LATEST {
            return Err(ValueError::required("the rulebook whose latest version you want").at("rulebook"));
        }
        let choice = VersionChoice::pick(&VERSIONS, None, Some(id), None)?;
        Ok(Self { rulebook: Rulebook::of(choice.version().rule), choice, round_lot: None })
    }

    /// Sets the ex-date, which picks the version unless one is named.
    pub fn with_date(self, date: Date) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_date(&VERSIONS, date)?, ..self })
    }

    /// Names a version of this rulebook, whatever the day.
    pub fn with_version(self, id: &str) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_name(&VERSIONS, id)?, ..self })
    }

    /// Sets the shares in a round lot.
    pub fn with_round_lot(self, shares: u64) -> Result<Self, FieldError> {
        let round_lot = size::checked(shares).map_err(|error| error.at("round_lot"))?;
        Ok(Self { round_lot: Some(round_lot), ..self })
    }

    /// The version that applies.
    pub const fn version(&self) -> &'static Version {
        self.choice.version()
    }

    /// The ex-date, if one was given.
    pub const fn date(&self) -> Option<Date> {
        self.choice.date
    }

    /// Shares in a round lot.
    pub fn round_lot(&self) -> u64 {
        self.round_lot.unwrap_or(ROUND_LOT)
    }

    /// Whether a broker holds the order, and not an exchange.
    pub const fn is_broker(&self) -> bool {
        self.choice.terms().is_broker()
    }

    /// Refuses an order that could not be held under this rule: a stop order on an exchange.
    pub fn admit(&self, order: &Order) -> Result<(), FieldError> {
        if order.kind.has_stop() && !self.is_broker() {
            return Err(Order::stop_on_exchange().at("order.stop_price"));
        }
        Ok(())
    }

    /// An error in an order's size, with the reason added where a broker's order has a fraction of a share.
    pub fn explain_size_error(&self, error: ValueError) -> ValueError {
        if error.code != "not_whole" || !self.is_broker() {
            return error;
        }
        let reason = "Roundlot does not cover fractional shares. Ask your broker how it adjusts them.";
        ValueError::new(error.code, format!("{} {reason}", error.message))
    }

    /// The rule that a broker applies today, with this one's round lot.
    #[must_use]
    pub fn at_a_broker_today(&self) -> Self {
        Self { round_lot: self.round_lot, ..Self::new(Rulebook::Finra) }
    }

    /// Takes one order through the actions.
    ///
    /// It fails for an order that is not [admitted](Self::admit), for no action or too many, and for a new size past
    /// the limit.
    pub fn apply(&self, order: &Order, actions: &[Action], detail: Detail) -> Result<ExDateAnswer, FieldError> {
        self.admit(order)?;
        if actions.is_empty() {
            return Err(Self::no_action());
        }
        Self::check_count(actions)?;
        self.evaluation(order, actions).answer(detail)
    }

    pub(super) fn check_count(actions: &[Action]) -> Result<(), FieldError> {
        if actions.len() > limits::ACTIONS {
            let message = format!("The limit is {} actions in a request.", limits::ACTIONS);
            return Err(ValueError::over_limit(message).at("actions"));
        }
        Ok(())
    }

    /// The answer for an order, or a row that is none, which the rule does not reach.
    #[doc(hidden)]
    pub fn untouched(&self, order: Option<&Order>, why: &str) -> ExDateAnswer {
        let figures = order.map_or(Figures::NONE, Order::figures);
        ExDateAnswer::unchanged(self.version(), why.to_owned().into(), figures)
    }

    pub(super) fn no_action() -> FieldError {
        ValueError::required("at least one corporate action").at("actions")
    }

    fn evaluation<'a>(&self, order: &'a Order, actions: &'a [Action]) -> Evaluation<'a> {
        Evaluation { choice: self.choice, round_lot: self.round_lot(), order, actions }
    }
}
