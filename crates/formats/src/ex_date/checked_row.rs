use roundlot::internal::keywords;
use roundlot::{Check, Keyword, Observed};

use super::{OrderRow, ReadRow, RowResult};
use crate::output::{Cells, Row};
use crate::report::RowError;

keywords! {
    /// Why the later book may not show what the rule alone did.
    Caveat {
        MayHaveFilled = "may_have_filled",
            "It is not open in the later book, so it counts as canceled, but it may have filled";
        PartlyFilled = "partly_filled", "More of it has filled since, so its size was not compared";
    }
}

/// A row of the earlier book and what the later one shows of it, before the rule has met either.
#[derive(Debug)]
pub struct ReadPair {
    pub(super) before: ReadRow,
    pub(super) after: Later,
}

#[derive(Debug)]
pub(super) enum Later {
    Seen(Observation),
    NoStopPrice,
    Unreadable(Vec<RowError>),
    /// The earlier row is no order to check.
    NotWanted,
}

impl ReadPair {
    /// About how much of the earlier book's text it holds. The later book is held whole in any case.
    pub fn bytes(&self) -> usize {
        self.before.bytes()
    }
}

/// One order of the evening before, with what became of it.
#[derive(Clone, Debug)]
pub struct CheckedRow {
    /// Its answer has the check.
    pub row: OrderRow,
    /// `None` for an order that was not checked.
    pub observation: Option<Observation>,
}

#[derive(Clone, Copy, Debug)]
pub struct Observation {
    pub observed: Observed,
    pub caveat: Option<Caveat>,
}

impl CheckedRow {
    pub fn check(&self) -> Option<&Check> {
        match &self.row.result {
            RowResult::Answer(answer) => answer.check.as_deref(),
            _ => None,
        }
    }
}

const ADDED_HEADERS: [&str; 5] = ["check", "observed_size", "observed_price", "observed_stop_price", "cause"];

impl Row for CheckedRow {
    const HEADERS: &'static [&'static str] = &{
        let mut headers = [""; OrderRow::HEADERS.len() + ADDED_HEADERS.len()];
        let (own, added) = headers.split_at_mut(OrderRow::HEADERS.len());
        own.copy_from_slice(OrderRow::HEADERS);
        added.copy_from_slice(&ADDED_HEADERS);
        headers
    };

    fn outcome(&self) -> &'static str {
        self.row.outcome()
    }

    fn write(&self, cells: &mut Cells) {
        self.row.write(cells);
        let observed = self.observation.map(|it| it.observed);
        cells.name(self.check().map_or("", |check| check.verdict.name()));
        cells.value(observed.and_then(|it| it.size()));
        cells.value(observed.and_then(|it| it.price()));
        cells.value(observed.and_then(|it| it.stop_price()));
        let causes = self.check().into_iter().flat_map(|check| &check.causes).map(|cause| cause.id);
        cells.list(causes.chain(self.observation.and_then(|it| it.caveat).map(Keyword::name)));
    }
}
