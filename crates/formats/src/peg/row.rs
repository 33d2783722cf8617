use roundlot::{Detail, Keyword, PegEvent};

use super::TapeItem;
use crate::output::{Cells, Outcome, Row};
use crate::report::RowError;

/// A change to the order, or a bad row of the tape.
#[derive(Clone, Debug)]
pub enum TapeRow {
    Event(PegEvent),
    Error(Vec<RowError>),
}

impl TapeRow {
    /// `None` for a hold.
    pub fn of(seen: TapeItem, detail: Detail) -> Option<Self> {
        match seen {
            TapeItem::Check(order, check) => check.event(order, detail).map(Self::Event),
            TapeItem::Error(errors) => Some(Self::Error(errors)),
        }
    }
}

impl Row for TapeRow {
    const HEADERS: &'static [&'static str] = &["time", "action", "reason", "price", "reference"];

    fn outcome(&self) -> &'static str {
        match self {
            Self::Event(event) => event.action.name(),
            Self::Error(_) => Outcome::ERROR,
        }
    }

    fn write(&self, cells: &mut Cells) {
        match self {
            Self::Event(event) => {
                cells.value(Some(event.time));
                cells.text(self.outcome());
                cells.text(event.reason.name());
                cells.value(event.price);
                cells.value(event.reference);
            }
            Self::Error(errors) => {
                ["", self.outcome(), &RowError::joined(errors), "", ""].iter().for_each(|text| cells.text(text))
            }
        }
    }
}
