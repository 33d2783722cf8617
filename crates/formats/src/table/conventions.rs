//! How a file writes its numbers and dates, learnt before any row is used.

use roundlot::Keyword;
use roundlot::parse::DayOrder;
use roundlot::text::quoted;

use super::{CellKind, RowOrigin, Table};
use crate::cells::{self, Marks};
use crate::report::{FileError, Report};
use crate::settings::{DecimalMark, Setting};

#[derive(Clone, Copy, Debug)]
pub struct Conventions {
    pub decimal: DecimalMark,
    pub date_order: DayOrder,
    /// Some quantity has a sign, which can stand for a side.
    pub signed: bool,
    /// Some ratio is written in a form that vendors use both ways up.
    pub loose_ratios: bool,
    /// An unused column whose first cell is a date.
    pub dated_column: Option<usize>,
}

/// A convention that holds for so many rows is taken to hold throughout. A row that breaks it is then an error.
const ENOUGH_ROWS: u64 = 1000;

#[derive(Default)]
struct Evidence {
    points: u64,
    commas: u64,
    /// The first number that either mark could explain.
    doubtful: Option<String>,
    slashed: bool,
    month_first: Option<String>,
    day_first: Option<String>,
    signed: bool,
    loose_ratios: bool,
    dated_column: Option<usize>,
}

impl Table<'_> {
    /// Reads as far as it takes to be sure. `signs_matter` when there is no side column.
    pub(super) fn survey(&mut self, signs_matter: bool, report: &mut Report) -> Result<Conventions, FileError> {
        let columns: Vec<_> = self.places.all().into_iter().map(|(field, place)| (field.kind, place)).collect();
        let holds = |wanted| columns.iter().any(|&(holds, _)| holds == wanted);
        let dates_vary = self.row_origin() == RowOrigin::Gathered && holds(CellKind::Day);
        let mut seen = Evidence::default();
        let mut rows = 0;
        while self.advance(&mut Report::default())? {
            for &(holds, place) in columns.iter().filter(|_| self.rows.fault.is_none()) {
                seen.take(holds, self.rows.record.get(place), self.rows.number);
            }
            if rows == 0 {
                let is_date = |cell: &str| cell.contains(['-', '/', ' ']) && cells::day(cell, self).is_ok();
                seen.dated_column = self
                    .rows
                    .record
                    .cells()
                    .enumerate()
                    .position(|(place, cell)| columns.iter().all(|&(_, used)| used != place) && is_date(cell));
            }
            rows += 1;
            let numbers_known = seen.points + seen.commas > 0 || !(holds(CellKind::Money) || holds(CellKind::Ratio));
            if rows >= ENOUGH_ROWS && numbers_known && !seen.slashed && !dates_vary && (seen.signed || !signs_matter) {
                break;
            }
        }
        Ok(Conventions {
            decimal: self.decimal_mark(&seen, report)?,
            date_order: self.date_order(&seen, report)?,
            signed: seen.signed,
            loose_ratios: seen.loose_ratios,
            dated_column: seen.dated_column,
        })
    }

    fn decimal_mark(&self, seen: &Evidence, report: &mut Report) -> Result<DecimalMark, FileError> {
        // A workbook's own numbers always come with points, which says nothing of its text.
        let points = if self.is_sheet() { 0 } else { seen.points };
        let commas_are_free = self.is_sheet() || self.header.separator != b',' || seen.commas > 0;
        let unsure = (points == 0) == (seen.commas == 0) && commas_are_free;
        let mark = match (self.settings.decimal, &seen.doubtful) {
            (Some(mark), _) => mark,
            (None, Some(number)) if unsure => {
                let message = format!(
                    "{}: {number} could have thousands or decimals, and the file does not show which.",
                    self.name
                );
                return Err(FileError::asking(Setting::Decimal, DecimalMark::ALL, message));
            }
            _ if seen.commas > points => DecimalMark::Comma,
            _ => DecimalMark::Point,
        };
        if mark == DecimalMark::Comma {
            report.remark(format!("{}: numbers were read with decimal commas.", self.name));
        }
        Ok(mark)
    }

    fn date_order(&self, seen: &Evidence, report: &mut Report) -> Result<DayOrder, FileError> {
        let (order, why) = match (self.settings.date_order, &seen.month_first, &seen.day_first) {
            (Some(order), ..) => (order, String::new()),
            (None, Some(month), Some(day)) => {
                let message = format!("{}: {month} has the month first, but {day} has the day first.", self.name);
                return Err(FileError::asking(Setting::DateOrder, DayOrder::ALL, message));
            }
            (None, None, Some(day)) => (DayOrder::DayFirst, format!(", as {day} shows")),
            _ => (DayOrder::MonthFirst, String::new()),
        };
        if seen.slashed {
            report.remark(format!("{}: dates with slashes were read {}{why}.", self.name, order.label()));
        }
        Ok(order)
    }
}

impl Evidence {
    fn take(&mut self, holds: CellKind, cell: &str, line: u64) {
        let example =
            |slot: &mut Option<String>| _ = slot.get_or_insert_with(|| format!("{} on line {line}", quoted(cell)));
        match holds {
            CellKind::Text => {}
            CellKind::Shares | CellKind::Money | CellKind::Ratio => {
                self.loose_ratios |= holds == CellKind::Ratio
                    && cell.contains(|c| matches!(c, '1'..='9'))
                    && !cell.contains([':', '%', 'f', 'F']);
                self.signed |= holds == CellKind::Shares && cell.starts_with(['-', '−', '+', '(']);
                // In a size, three digits after a comma are thousands; in a price, three after a point are decimals.
                match (cells::marks(cell), holds) {
                    (Marks::DecimalPoint, _) => self.points += 1,
                    (Marks::DecimalComma, _) => self.commas += 1,
                    (Marks::ThreeAfterComma, CellKind::Money | CellKind::Ratio)
                    | (Marks::ThreeAfterPoint, CellKind::Shares) => example(&mut self.doubtful),
                    _ => {}
                }
            }
            CellKind::Day => {
                let mut parts = cell.split(['/', '-']).map(|part| part.parse::<u8>().ok().filter(|_| part.len() <= 2));
                if let (Some(Some(first)), Some(Some(second))) = (parts.next(), parts.next()) {
                    self.slashed = true;
                    match (first, second) {
                        (13..=31, ..=12) => example(&mut self.day_first),
                        (..=12, 13..=31) => example(&mut self.month_first),
                        _ => {}
                    }
                }
            }
        }
    }
}
