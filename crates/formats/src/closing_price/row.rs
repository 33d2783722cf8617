use roundlot::{ClosingPriceAnswer, Keyword};

use crate::output::{Cells, Outcome, Row};
use crate::report::RowError;

/// One symbol's closing price, or the bad row that might have changed it.
pub struct CloseRow<'a> {
    pub symbol: &'a str,
    pub answer: Result<ClosingPriceAnswer, &'a [RowError]>,
}

impl Row for CloseRow<'_> {
    const HEADERS: &'static [&'static str] = &["symbol", "price", "basis", "shares", "trades"];

    fn outcome(&self) -> &'static str {
        self.answer.as_ref().map_or(Outcome::ERROR, |answer| answer.basis.name())
    }

    fn write(&self, cells: &mut Cells) {
        let answer = self.answer.as_ref().ok();
        cells.text(self.symbol);
        cells.price(answer.and_then(|it| it.price));
        cells.name(self.outcome());
        cells.size(answer.and_then(|it| it.shares));
        cells.size(answer.and_then(|it| it.trades));
    }
}
