use roundlot::{Cross, Fill, Keyword};

use super::LeftOut;
use crate::output::{Cells, Outcome, Row};
use crate::report::RowError;

/// One order of a closing book and what it got.
#[derive(Clone, Copy, Debug)]
pub enum FillRow<'a> {
    Fill(&'a Cross, &'a Fill),
    LeftOut(&'a LeftOut),
}

impl Row for FillRow<'_> {
    const HEADERS: &'static [&'static str] =
        &["id", "symbol", "side", "type", "outcome", "size", "filled", "price", "reason"];

    fn outcome(&self) -> &'static str {
        match self {
            Self::Fill(_, fill) if fill.reason.is_none() => "filled",
            Self::Fill(_, fill) if fill.filled > 0 => "partial",
            Self::Fill(..) => "unfilled",
            Self::LeftOut(row) => row.why.as_ref().map_or(Outcome::ERROR, |_| Outcome::SKIPPED),
        }
    }

    fn write(&self, cells: &mut Cells) {
        match *self {
            Self::Fill(cross, fill) => {
                cells.text(&fill.id);
                cells.text(&cross.symbol);
                [fill.side.name(), fill.kind.name(), self.outcome()].into_iter().for_each(|name| cells.name(name));
                cells.value(Some(fill.size));
                cells.value(Some(fill.filled));
                cells.value(cross.price);
                cells.name(fill.reason.map_or("", Keyword::name));
            }
            Self::LeftOut(LeftOut { id, symbol, why, .. }) => {
                let reason = why.as_ref().map_or_else(|errors| RowError::joined(errors), |&why| why.into());
                [id, symbol, "", "", self.outcome(), "", "", "", &reason].iter().for_each(|text| cells.text(text));
            }
        }
    }
}
