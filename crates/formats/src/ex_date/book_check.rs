//! A book of open orders, held against the same book on the ex-date.

use compact_str::CompactString;
use foldhash::HashMap;
use roundlot::text::{Count, counted, quoted};
use roundlot::{Action, Detail, ExDate, Observed, ValueError, Verdict};

use super::after::{self, BookAfter, State};
use super::{Book, BookDay, Caveat, CheckedRow, Observation, Options, OrderRow, RowResult};
use crate::cell::symbol::identity;
use crate::container::Source;
use crate::layout::Field;
use crate::layout::schemas::{OPEN_ORDERS, ORDERS_AFTER};
use crate::meaning::order;
use crate::report::{FileError, Report, RowError};
use crate::settings::Settings;
use crate::table::TableBuilder;

/// The earlier book streams; the later one is held.
pub struct BookCheck<'a> {
    book: Book<'a>,
    after: BookAfter,
    /// The line of the earlier order that took each later one, by that one's place.
    taken_by: Vec<u64>,
    /// The lines of the earlier orders that the later book lacks.
    missing: HashMap<CompactString, u64>,
    verdicts: [(Verdict, u64); 3],
    is_finished: bool,
}

impl<'a> BookCheck<'a> {
    pub fn open(
        files: (&'a Source, &'a [Source]),
        after: &'a Source,
        (options, settings): (&'a Options, &'a Settings),
        detail: Detail,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        let after = TableBuilder::find(after, &ORDERS_AFTER, settings, report)?;
        let book = Book::open(files, (options, settings), detail, report);
        // Found first, so that the book's settings can name its columns, but listed last.
        report.mappings.rotate_left(1);
        let book = book?;
        after::check_has_ids(&book.table, OPEN_ORDERS.name)?;
        let table = after.open(report)?;
        after::check_has_ids(&table, ORDERS_AFTER.name)?;
        Ok(Self {
            book,
            after: BookAfter::read(table, report)?,
            taken_by: Vec::new(),
            missing: HashMap::default(),
            verdicts: [Verdict::Matches, Verdict::Uncertain, Verdict::Differs].map(|verdict| (verdict, 0)),
            is_finished: false,
        })
    }

    pub const fn day(&self) -> &BookDay {
        &self.book.day
    }

    pub fn into_day(self) -> BookDay {
        self.book.day
    }

    /// How many orders have had this verdict so far.
    pub fn count(&self, verdict: Verdict) -> u64 {
        self.verdicts.iter().find(|(known, _)| *known == verdict).map_or(0, |&(_, count)| count)
    }

    /// "5 orders checked: 3 match, 1 uncertain, 1 differs".
    pub fn summary(&self) -> String {
        let [matches, uncertain, differs] = self.verdicts.map(|(_, count)| count);
        format!(
            "{} checked: {} {}, {} uncertain, {} {}",
            counted(matches + uncertain + differs, "order"),
            Count(matches),
            if matches == 1 { "matches" } else { "match" },
            Count(uncertain),
            Count(differs),
            if differs == 1 { "differs" } else { "differ" },
        )
    }

    /// The next order's row, in the earlier book's order.
    pub fn next(&mut self, report: &mut Report) -> Result<Option<CheckedRow>, FileError> {
        let Some(mut row) = self.book.next(report)? else {
            if !std::mem::replace(&mut self.is_finished, true) {
                self.finish(report);
            }
            return Ok(None);
        };
        let place = self.find(&row)?;
        let observation = self.check(&mut row, place).unwrap_or_else(|errors| {
            report.bad_rows += 1;
            row.result = RowResult::Error(errors);
            None
        });
        if let (RowResult::NoAction | RowResult::Skipped(_), Some(place)) = (&row.result, place)
            && let State::Unreadable(errors) = &self.after.get(place).0.state
        {
            report.warn_of_row(format!("{} That order has no action, and is not checked.", RowError::joined(errors)));
        }
        Ok(Some(CheckedRow { row, observation }))
    }

    /// The order's place in the later book. It refuses an id that two open orders have.
    fn find(&mut self, row: &OrderRow) -> Result<Option<usize>, FileError> {
        let table = &self.book.table;
        if row.order.is_none() {
            // Not open, or not readable. Either way its id is not that of a new order.
            return Ok(self.after.take(&row.id));
        }
        if table.text(Field::Id).is_empty() {
            return Err(after::no_id(table));
        }
        let place = self.after.take(&row.id).or_else(|| after::earlier_ids(table).find_map(|id| self.after.take(id)));
        let first_line = match place {
            Some(place) => {
                self.taken_by.resize(self.taken_by.len().max(place + 1), 0);
                Some(std::mem::replace(&mut self.taken_by[place], row.line)).filter(|&line| line > 0)
            }
            None => self.missing.insert(row.id.as_str().into(), row.line),
        };
        first_line.map_or(Ok(place), |line| Err(after::repeated_id(table, line)))
    }

    /// Gives the row's answer its check. Only an order whose symbol has an action has an answer.
    fn check(&mut self, row: &mut OrderRow, place: Option<usize>) -> Result<Option<Observation>, Vec<RowError>> {
        let input = row.order.filter(|_| matches!(row.result, RowResult::Answer(_)));
        let Some(input) = input.and_then(|order| self.book.day.input(&row.symbol, &order)) else { return Ok(None) };
        let observation = match place {
            Some(place) => self.observe(&input, &row.symbol, place)?,
            None => Observation { observed: Observed::CANCELLED, caveat: Some(Caveat::MayHaveFilled) },
        };
        if let RowResult::Answer(answer) = &mut row.result {
            let check = input.check(answer, &observation.observed, self.book.detail);
            self.verdicts.iter_mut().for_each(|(verdict, count)| *count += u64::from(*verdict == check.verdict));
            answer.check = Some(Box::new(check));
        }
        Ok(Some(observation))
    }

    fn observe(&self, input: &ExDate, symbol: &str, place: usize) -> Result<Observation, Vec<RowError>> {
        let (after, later_symbol) = self.after.get(place);
        let fault = |error| vec![RowError::new(&self.after.name, after.line, "", error)];
        let open = match &after.state {
            State::Open(open) => open,
            State::Cancelled => return Ok(Observation { observed: Observed::CANCELLED, caveat: None }),
            State::Gone => {
                return Ok(Observation { observed: Observed::CANCELLED, caveat: Some(Caveat::MayHaveFilled) });
            }
            State::Unreadable(errors) => return Err(errors.clone()),
        };
        let may_be_renamed = later_symbol.is_empty() || input.actions().contains(&Action::SymbolChange);
        if open.side.is_buy() != input.order().side().is_buy() || !(may_be_renamed || later_symbol == identity(symbol))
        {
            let message =
                format!("This id is now on a {} in {}, so it is another order.", open.side, quoted(later_symbol));
            return Err(fault(ValueError::new("conflict", message)));
        }
        let has_filled = open.filled > 0 && open.filled != order::filled(&self.book.table);
        let observed = open.observed(!has_filled).map_err(fault)?;
        Ok(Observation { observed, caveat: has_filled.then_some(Caveat::PartlyFilled) })
    }

    fn finish(&self, report: &mut Report) {
        self.after.report_unmatched(report);
        if self.taken_by.is_empty() && report.only_afterwards.count > 0 {
            let name = &self.after.name;
            report
                .warn(format!("No id in {name} is in the earlier book. Check that the two give the same kind of id."));
        }
    }
}
