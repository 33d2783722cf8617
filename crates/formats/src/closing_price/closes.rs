//! Each symbol's close on the alternate exchange, and on the prior day.

use roundlot::ValueError;

use super::Securities;
use crate::cell::symbol;
use crate::layout::Field;
use crate::report::{FileError, Report, RowError};
use crate::table::Table;

pub(super) fn read(mut table: Table, securities: &mut Securities, report: &mut Report) -> Result<(), FileError> {
    table.check_symbol()?;
    while table.advance(report)? {
        let shape = table.check_shape();
        let symbol = table.symbol().unwrap_or_else(|_| symbol::likely(table.text(Field::Symbol)));
        let closes = [Field::AlternateClose, Field::PriorClose]
            .map(|field| shape.and_then(|()| table.price_unless_zero(field)).ok().flatten().flatten());
        let security = if symbol.is_empty() { None } else { securities.named(&symbol, &table)? };
        if security.as_ref().is_some_and(|it| it.closes.as_ref().is_some_and(|known| *known != Ok(closes))) {
            let message = format!("{symbol} is listed above with other prices. Keep one row.");
            table.fail(Field::Symbol, ValueError::new("conflict", message));
        }
        let errors = table.take_errors();
        if !errors.is_empty() {
            report.bad_rows += 1;
            report.warn_of_row(RowError::joined(&errors));
        }
        if let Some(security) = security {
            security.closes = Some(if errors.is_empty() { Ok(closes) } else { Err(errors) });
        }
    }
    table.check_not_empty()
}
