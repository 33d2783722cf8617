use roundlot::{CrossOrder, CrossReason, Keyword, Price};

use super::LeftOut;
use crate::output::{Cells, Outcome, Row};
use crate::report::RowError;

/// One order of a closing book and what it got.
#[derive(Clone, Copy, Debug)]
pub enum FillRow<'a> {
    /// `reason` is why the rest did not fill, and `price` is its security's close.
    Fill {
        order: &'a CrossOrder,
        filled: u64,
        reason: Option<CrossReason>,
        price: Option<Price>,
    },
    LeftOut(&'a LeftOut),
}

impl Row for FillRow<'_> {
    const HEADERS: &'static [&'static str] =
        &["id", "symbol", "side", "type", "outcome", "size", "filled", "price", "reason"];

    fn outcome(&self) -> &'static str {
        match self {
            Self::Fill { reason: None, .. } => "filled",
            Self::Fill { filled: 1.., .. } => "partial",
            Self::Fill { .. } => "unfilled",
            Self::LeftOut(row) => row.why.as_ref().map_or(Outcome::ERROR, |_| Outcome::SKIPPED),
        }
    }

    fn write(&self, cells: &mut Cells) {
        match *self {
            Self::Fill { order, filled, reason, price } => {
                cells.text(order.id());
                cells.text(order.symbol());
                [order.side().name(), order.kind().name(), self.outcome()]
                    .into_iter()
                    .for_each(|name| cells.name(name));
                cells.size(Some(order.size()));
                cells.size(Some(filled));
                cells.price(price);
                cells.name(reason.map_or("", Keyword::name));
            }
            Self::LeftOut(LeftOut { id, symbol, why, .. }) => {
                let reason = why.as_ref().map_or_else(|errors| RowError::joined(errors), |&why| why.into());
                [id, symbol, "", "", self.outcome(), "", "", "", &reason].iter().for_each(|text| cells.text(text));
            }
        }
    }
}
