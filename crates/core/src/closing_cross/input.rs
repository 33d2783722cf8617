use std::collections::HashSet;

use serde::Serialize;

use super::answer::describe;
use super::{ClosingCrossAnswer, Cross, CrossOrder, Trade, VERSIONS};
use crate::error::{FieldError, ValueError};
use crate::explain::{Detail, Headline, Note, Rule, Trace, Version, VersionChoice, notes};
use crate::limits;
use crate::text::{Count, quoted};
use crate::value::{Date, MarketHours};

/// The day's trades and the closing book, for any number of securities.
///
/// ```
/// use roundlot::{ClosingCross, CrossOrder, OrderType, Side, Time, Trade};
/// use rust_decimal::dec;
///
/// let entered = Time::new(15, 30, 0).unwrap();
/// let buy = CrossOrder::market_on_close("b1", "ABCD", Side::Buy, 500, entered)?;
/// let sell = CrossOrder::market_on_close("s1", "ABCD", Side::Sell, 300, entered)?
///     .with_type(OrderType::Loc, Some(dec!(9.95)))?;
/// let trade = Trade::new("ABCD", Time::new(15, 59, 58).unwrap(), dec!(10))?;
///
/// let answer = ClosingCross::new([trade], [buy, sell])?.evaluate()?;
/// assert_eq!(answer.summary, "ABCD closes at $10.00 with 300 shares paired");
/// # Ok::<(), roundlot::FieldError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ClosingCrossRequest"))]
#[cfg_attr(feature = "schema", schemars(description = "The day's trades and the closing book."))]
pub struct ClosingCross {
    #[serde(flatten)]
    pub(crate) choice: VersionChoice<()>,
    #[serde(default)]
    pub(crate) trades: Vec<Trade>,
    pub(crate) orders: Vec<CrossOrder>,
}

impl ClosingCross {
    /// No two orders may share an id. A book with no orders has no crosses.
    pub fn new(trades: impl Into<Vec<Trade>>, orders: impl Into<Vec<CrossOrder>>) -> Result<Self, FieldError> {
        let orders = orders.into();
        let mut ids = HashSet::with_capacity(orders.len());
        if let Some(index) = orders.iter().position(|order| !ids.insert(order.id())) {
            return Err(Self::repeated_id(orders[index].id()).at(format!("orders[{index}].id")));
        }
        Ok(Self { choice: VersionChoice::unasked(&VERSIONS, Rule::ClosingCross), trades: trades.into(), orders })
    }

    /// Sets the day, which picks the version unless one is named.
    pub fn with_date(self, date: Date) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_date(&VERSIONS, date)?, ..self })
    }

    /// Names a version, whatever the day.
    pub fn with_version(self, id: &str) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_name(&VERSIONS, id)?, ..self })
    }

    /// The version that applies.
    pub const fn version(&self) -> &'static Version {
        self.choice.version()
    }

    /// The day's hours, which set the cutoff and the close.
    pub const fn hours(&self) -> MarketHours {
        self.choice.hours
    }

    /// The trades, as given.
    pub fn trades(&self) -> &[Trade] {
        &self.trades
    }

    /// The orders, as given.
    pub fn orders(&self) -> &[CrossOrder] {
        &self.orders
    }

    /// The trades and orders of one security, which crosses on its own.
    #[must_use]
    pub fn only(&self, symbol: &str) -> Self {
        Self {
            choice: self.choice,
            trades: self.trades.iter().filter(|trade| trade.symbol == symbol).cloned().collect(),
            orders: self.orders.iter().filter(|order| order.symbol() == symbol).cloned().collect(),
        }
    }

    /// Runs the cross and explains each step. It fails past the limit on executions.
    pub fn evaluate(&self) -> Result<ClosingCrossAnswer, FieldError> {
        self.evaluate_with(Detail::Explained)
    }

    /// The same, with or without the words.
    pub fn evaluate_with(&self, detail: Detail) -> Result<ClosingCrossAnswer, FieldError> {
        self.evaluate_each(detail, |_| {})
    }

    /// The same, handing over each security's cross as it is done.
    ///
    /// A caller with a very large book can take the fills and executions out of it, so that they are never all held.
    pub fn evaluate_each(
        &self,
        detail: Detail,
        mut on_cross: impl FnMut(&mut Cross),
    ) -> Result<ClosingCrossAnswer, FieldError> {
        let mut trace = Trace::new(detail);
        self.choice.note(&mut trace);
        let mut matches = 0;
        let mut crosses = Vec::new();
        for security in self.securities() {
            let mut cross = security.cross(self, &mut matches, &mut trace).ok_or_else(too_many_executions)?;
            on_cross(&mut cross);
            crosses.push(cross);
        }
        let headline = trace.words(|| Headline::from(describe(&crosses)));
        let summary = headline.to_line();
        Ok(ClosingCrossAnswer { id: None, version: self.version().id, summary, headline, crosses, notes: trace.notes })
    }

    /// The notes of an unexplained answer, in words, without running a large cross again.
    pub fn notes_in_words(&self, unexplained: &[Note]) -> Vec<Note> {
        let mut trace = Trace::new(Detail::Explained);
        self.choice.note(&mut trace);
        for entry in unexplained.iter().filter_map(|note| notes::find(note.id)) {
            trace.note(entry, &["orders"]);
        }
        trace.notes
    }

    pub(crate) const fn pin(&mut self) {
        self.choice.pin();
    }

    pub(crate) fn repeated_id(id: &str) -> ValueError {
        ValueError::new(
            "repeated",
            format!("An earlier order has the id {} too. Each order needs its own.", quoted(id)),
        )
    }
}

fn too_many_executions() -> FieldError {
    let limit = Count(limits::EXECUTIONS as u64);
    ValueError::over_limit(format!("These orders make more than the limit of {limit} executions.")).at("orders")
}
