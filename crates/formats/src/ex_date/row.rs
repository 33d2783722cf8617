use compact_str::CompactString;
use roundlot::internal::Figures;
use roundlot::{ExDateAnswer, ExDateOutcome, Keyword, Order};

use super::{BookOrder, Skip};
use crate::output::{Cells, Outcome, Row};
use crate::report::RowError;

/// A row of the book, before the rule has met it.
#[derive(Debug)]
pub struct ReadRow {
    // Held inline, since what one thread allocates is slow for another to free.
    pub(super) id: CompactString,
    pub(super) symbol: CompactString,
    pub(super) line: u64,
    pub(super) order: Result<BookOrder, NoOrder>,
}

impl ReadRow {
    /// About how much of the file's text it holds.
    pub fn bytes(&self) -> usize {
        let in_errors = match &self.order {
            Err(NoOrder::Unreadable(errors)) => {
                errors.iter().map(|error| error.field.len() + error.message.len()).sum()
            }
            _ => 0,
        };
        self.id.len() + self.symbol.len() + in_errors
    }
}

#[derive(Debug)]
pub(super) enum NoOrder {
    Skipped(Skip),
    Unreadable(Vec<RowError>),
}

/// One order and what became of it.
#[derive(Clone, Debug)]
pub struct OrderRow {
    pub id: CompactString,
    pub symbol: CompactString,
    pub line: u64,
    /// The order, if the row could be read as an open one.
    pub order: Option<BookOrder>,
    pub result: RowResult,
}

#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "a box would cost an allocation for every order")]
pub enum RowResult {
    Answer(ExDateAnswer),
    NoAction,
    /// With the reason.
    Skipped(Skip),
    /// The row's own errors, or those of its symbol's actions.
    Error(Vec<RowError>),
}

impl RowResult {
    pub const NO_ACTION: &str = "There is no action for this symbol on this day";
    pub const SKIPPED: &str = "This row is not an open stock order with a price on this day";
}

impl Row for OrderRow {
    const HEADERS: &'static [&'static str] = &[
        "id", "symbol", "side", "outcome", "old_size", "new_size", "old_price", "new_price", "reason", "notes",
        "old_stop_price", "new_stop_price",
    ];

    fn outcome(&self) -> &'static str {
        match &self.result {
            RowResult::Answer(answer) => answer.outcome.name(),
            RowResult::NoAction => ExDateOutcome::Unchanged.name(),
            RowResult::Skipped(_) => Outcome::SKIPPED,
            RowResult::Error(_) => Outcome::ERROR,
        }
    }

    fn write(&self, cells: &mut Cells) {
        let order = self.order.as_ref().map(|it| &it.order);
        let old = order.map_or(Figures::NONE, Order::figures);
        let new = match &self.result {
            RowResult::Answer(answer) => answer.figures(),
            RowResult::NoAction => old,
            _ => Figures::NONE,
        };
        cells.text(&self.id);
        cells.text(&self.symbol);
        cells.name(order.map_or("", |order| order.side().name()));
        cells.name(self.outcome());
        [old.size, new.size].into_iter().for_each(|size| cells.size(size));
        [old.price, new.price].into_iter().for_each(|price| cells.price(price));
        match &self.result {
            RowResult::Answer(answer) => cells.name(answer.reason.map_or("", Keyword::name)),
            RowResult::NoAction => cells.text(""),
            RowResult::Skipped(why) => cells.name(why.name()),
            RowResult::Error(errors) => cells.text(&RowError::joined(errors)),
        }
        match &self.result {
            RowResult::Answer(answer) => {
                let duty = answer.notify_customer.then_some("notify_customer");
                cells.list(answer.notes.iter().map(|note| note.id).chain(duty));
            }
            _ => cells.text(""),
        }
        [old.stop_price, new.stop_price].into_iter().for_each(|price| cells.price(price));
    }
}
