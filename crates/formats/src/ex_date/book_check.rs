//! A book of open orders, held against the same book on the ex-date.

use std::sync::Arc;

use compact_str::CompactString;
use foldhash::HashMap;
use roundlot::internal::Figures;
use roundlot::text::quoted;
use roundlot::{Action, Detail, Observed, Order, OrderStatus, ValueError};

use super::after::{self, BookAfter, State};
use super::checked_row::Later;
use super::orders::Listed;
use super::{Book, BookDay, Caveat, CheckedRow, Observation, ReadPair, ReadRow};
use crate::cell::symbol::identity;
use crate::container::{Cutoff, Source};
use crate::layout::Field;
use crate::layout::schemas::ORDERS_AFTER;
use crate::meaning::order;
use crate::report::{FileError, Report, RowError};
use crate::settings::Settings;
use crate::table::TableBuilder;

const MISSING: Observation = Observation { observed: Observed::CANCELLED, caveat: Some(Caveat::MayHaveFilled) };

/// The earlier book streams; the later one is held.
pub struct BookCheck<'a> {
    book: Book<'a>,
    after: BookAfter,
    /// The lines of the earlier orders that the later book lacks.
    missing: HashMap<CompactString, u64>,
    is_finished: bool,
}

impl<'a> BookCheck<'a> {
    pub fn open(
        files: (&'a Source, &'a [Source]),
        after: &'a Source,
        settings: &'a Settings,
        detail: Detail,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        let after = TableBuilder::find(after, &ORDERS_AFTER, settings, report)?;
        let book = Book::open(files, settings, detail, report);
        // Found first, so that the book's settings can name its columns, but listed last.
        report.mappings.rotate_left(1);
        let book = book?;
        after::check_has_ids(&book.table)?;
        // One log that spans the ex-date is both books.
        let is_one_log = after.log().is_some_and(|log| files.0.contents().is_ok_and(|it| it.log.as_ref() == Some(log)));
        let last_day = book.day.actions.through.or(book.day.actions.date).filter(|_| is_one_log);
        let after = last_day.into_iter().try_fold(after, |after, day| after.up_to(Cutoff::AtOpen(day), report))?;
        let table = after.open(report)?;
        after::check_has_ids(&table)?;
        let after = BookAfter::read(table, &book.day, report)?;
        Ok(Self { book, after, missing: HashMap::default(), is_finished: false })
    }

    pub const fn day(&self) -> &Arc<BookDay> {
        &self.book.day
    }

    /// The next order's row, in the earlier book's order.
    pub fn next(&mut self, report: &mut Report) -> Result<Option<CheckedRow>, FileError> {
        let row = self.read(report)?.map(|pair| self.book.day.check_row(pair, report));
        if row.is_none() {
            report.warn_if_swapped();
        }
        Ok(row)
    }

    /// The same before it is answered, which [`BookDay::check_row`] can then do on another thread.
    pub fn read(&mut self, report: &mut Report) -> Result<Option<ReadPair>, FileError> {
        let Some(before) = self.book.read(report)? else {
            if !std::mem::replace(&mut self.is_finished, true) {
                self.finish(report);
            }
            return Ok(None);
        };
        let place = self.find(&before)?;
        let listing = self.book.day.actions.listing(&before.symbol);
        let actions = listing.map_or(&[][..], |listing| &listing.actions);
        let after = match (&before.order, place.map(|place| (place, &self.after.get(place).0.state))) {
            (Ok(order), Some((place, _))) => self.observe(&order.order, &before.symbol, actions, place),
            (Ok(_), None) => Later::Seen(MISSING),
            (Err(_), Some((_, State::Unreadable(errors)))) => Later::Unreadable(errors.clone()),
            (Err(_), _) => Later::NotWanted,
        };
        if let Later::Unreadable(errors) = &after
            && (before.order.is_err() || listing.is_none())
        {
            report.warn_of_row(format!("{} That order was not checked.", RowError::joined(errors)));
        }
        Ok(Some(ReadPair { before, after }))
    }

    /// The order's place in the later book. It refuses an id that two open orders have.
    fn find(&mut self, row: &ReadRow) -> Result<Option<usize>, FileError> {
        let table = &self.book.table;
        if row.order.is_err() {
            // Not open, or not readable. Either way its id is not that of a new order.
            return Ok(self.after.take(&row.id));
        }
        if table.text(Field::Id).is_empty() {
            return Err(after::no_id(table));
        }
        let place = self.after.take(&row.id).or_else(|| after::earlier_ids(table).find_map(|id| self.after.take(id)));
        let first_line = match place {
            Some(place) => self.after.claim(place, row.line),
            None => self.missing.insert(row.id.clone(), row.line),
        };
        first_line.map_or(Ok(place), |line| Err(after::repeated_id(table, line)))
    }

    fn observe(&self, order: &Order, symbol: &str, actions: &[Action], place: usize) -> Later {
        let (after, later_symbol) = self.after.get(place);
        let fault = |error| vec![RowError::new(&self.after.name, after.line, "", error)];
        let open = match &after.state {
            State::Open(open) => open,
            State::Cancelled => return Later::Seen(Observation { observed: Observed::CANCELLED, caveat: None }),
            State::Gone => return Later::Seen(MISSING),
            State::NoStopPrice => return Later::NoStopPrice,
            State::Unreadable(errors) => return Later::Unreadable(errors.clone()),
        };
        let Listed { side, kind, figures } = open.listed;
        let may_be_renamed = later_symbol.is_empty() || actions.contains(&Action::SymbolChange);
        if side.is_buy() != order.side().is_buy() || !(may_be_renamed || later_symbol == identity(symbol)) {
            let message = format!("This id is now on a {side} in {}, so it is another order.", quoted(later_symbol));
            return Later::Unreadable(fault(ValueError::new("conflict", message)));
        }
        let has_filled = open.filled > 0 && open.filled != order::filled(&self.book.table);
        let figures = Figures { size: figures.size.filter(|_| !has_filled), ..figures };
        let kind = if order.kind().is_trailing() && !open.is_typed { kind.trailing() } else { kind };
        let observed =
            Observed::new(Some(OrderStatus::Open), figures).with_kind(Some(kind).filter(|&it| it != order.kind()));
        Later::Seen(Observation { observed, caveat: has_filled.then_some(Caveat::PartlyFilled) })
    }

    fn finish(&self, report: &mut Report) {
        self.after.report_unmatched(report);
        if !self.after.has_claims() && report.only_afterwards.count > 0 {
            let name = &self.after.name;
            report
                .warn(format!("No id in {name} is in the earlier book. Check that the two give the same kind of id."));
        }
    }
}
