use roundlot::{Keyword, Lapse, LapseReason, QuoteCheck};

use super::SymbolDay;
use crate::output::{Cells, Row};

/// A lapse, or a time that was not checked.
#[derive(Clone, Copy)]
pub struct LapseRow<'a> {
    pub day: &'a SymbolDay,
    pub lapse: &'a Lapse,
}

impl LapseRow<'_> {
    /// The moment at which it began, as the calculator takes it.
    pub fn input(&self) -> Option<QuoteCheck> {
        let (obligation, _) = self.day.checked.as_ref().filter(|_| self.is_a_lapse())?;
        Some(obligation.at(&self.lapse.standing))
    }

    pub fn is_a_lapse(&self) -> bool {
        self.lapse.reason != LapseReason::NotChecked
    }
}

impl Row for LapseRow<'_> {
    const HEADERS: &'static [&'static str] =
        &["symbol", "side", "from", "to", "seconds", "reason", "price", "reference"];

    fn outcome(&self) -> &'static str {
        self.lapse.reason.name()
    }

    fn write(&self, cells: &mut Cells) {
        let Lapse { side, from, to, ref seconds, price, reference, .. } = *self.lapse;
        cells.text(&self.day.symbol);
        cells.name(side.name());
        cells.value(Some(from));
        cells.value(to);
        cells.text(seconds);
        cells.name(self.outcome());
        [price, reference].into_iter().for_each(|price| cells.price(price.filter(|_| self.is_a_lapse())));
    }
}
