//! The count of a checked book.

use std::fmt;

use roundlot::text::{Count, counted};
use roundlot::{ExDateOutcome, Keyword, Verdict};

use super::{OrderRow, RowResult, Skip};
use crate::report::OrderList;

const UNREADABLE: &str = "unreadable";

/// How many checked orders had each verdict, and why the others had none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Verdicts {
    pub differ: u64,
    pub uncertain: u64,
    pub matching: u64,
    /// Each reason in words, with its orders.
    pub unchecked: Vec<(&'static str, OrderList)>,
    /// Those that match and that the rule moved. The rest would match either way round.
    matching_moved: u64,
    /// Those that differ, and would match with the two books swapped.
    swapped: u64,
}

impl Verdicts {
    pub(super) fn add(&mut self, verdict: Verdict, outcome: ExDateOutcome, is_swapped: bool) {
        match verdict {
            Verdict::Matches => self.matching += 1,
            Verdict::Differs => self.differ += 1,
            _ => self.uncertain += 1,
        }
        self.matching_moved += u64::from(verdict == Verdict::Matches && outcome == ExDateOutcome::Adjusted);
        self.swapped += u64::from(is_swapped);
    }

    pub(super) fn add_unchecked(&mut self, row: &OrderRow) {
        let reason = row.result.why_unchecked();
        if self.unchecked.iter().all(|(known, _)| *known != reason) {
            self.unchecked.push((reason, OrderList::default()));
        }
        let own = self.unchecked.iter_mut().filter(|(known, _)| *known == reason);
        own.for_each(|(_, orders)| orders.add(&row.id, &row.symbol));
    }

    /// Whether four in five of the orders that could tell would match the other way round.
    pub(crate) const fn look_swapped(&self) -> bool {
        self.swapped > 0 && self.swapped * 5 >= (self.differ + self.matching_moved) * 4
    }

    /// The counts, with that of the rows that could not be read.
    pub fn headline(&self) -> String {
        let errors = self.unchecked.iter().find(|(reason, _)| *reason == UNREADABLE);
        let unread = errors.map(|(_, rows)| format!("; {} could not be read", counted(rows.count, "row")));
        format!("{self}{}", unread.unwrap_or_default())
    }

    /// "3 not checked: 2 with no action, 1 not open"; `None` if all were.
    pub fn unchecked_in_words(&self) -> Option<String> {
        let total: u64 = self.unchecked.iter().map(|(_, orders)| orders.count).sum();
        let reasons: Vec<_> =
            self.unchecked.iter().map(|(why, orders)| format!("{} {why}", Count(orders.count))).collect();
        (total > 0).then(|| format!("{} not checked: {}", Count(total), reasons.join(", ")))
    }
}

impl RowResult {
    fn why_unchecked(&self) -> &'static str {
        match self {
            Self::NoAction => "with no action",
            Self::Skipped(why) => why.label(),
            Self::Error(_) => UNREADABLE,
            // It has an answer, so it is the later row that has nothing to compare.
            Self::Answer(_) => Skip::NoStopPrice.label(),
        }
    }
}

/// "8 orders checked: 3 differ, 1 uncertain, 4 match".
impl fmt::Display for Verdicts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { differ, uncertain, matching, .. } = *self;
        let orders = counted(differ + uncertain + matching, "order");
        let differs = if differ == 1 { "differs" } else { "differ" };
        let matches = if matching == 1 { "matches" } else { "match" };
        let [differ, uncertain, matching] = [differ, uncertain, matching].map(Count);
        write!(f, "{orders} checked: {differ} {differs}, {uncertain} uncertain, {matching} {matches}")
    }
}
