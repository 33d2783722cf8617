//! How a file writes its numbers, dates and times, learnt before any row is used.

use roundlot::Keyword;
use roundlot::parse::DayOrder;
use roundlot::text::quoted;

use super::Table;
use crate::cell::moment::{self, Moment};
use crate::cell::number::{Marks, marks};
use crate::layout::{CellKind, Field, Quirk, RowOrder};
use crate::report::{FileError, Report};
use crate::settings::{DecimalMark, Setting, TimeDigits};

#[derive(Clone, Copy, Debug)]
pub struct Conventions {
    pub decimal: DecimalMark,
    pub date_order: DayOrder,
    pub time_digits: TimeDigits,
    pub newest_first: bool,
    /// Some ratio is written in a form that vendors use both ways up.
    pub loose_ratios: bool,
    /// An unused column whose first cell is a date.
    pub dated_column: Option<usize>,
}

impl Default for Conventions {
    fn default() -> Self {
        Self {
            decimal: DecimalMark::Point,
            date_order: DayOrder::MonthFirst,
            time_digits: TimeDigits::Clock,
            newest_first: false,
            loose_ratios: false,
            dated_column: None,
        }
    }
}

/// A convention that holds for so many rows is taken to hold throughout. A row that breaks it is then an error.
const ENOUGH_ROWS: u64 = 1000;

/// Each `String` is the first cell of its kind, with its line.
#[derive(Default)]
struct Evidence {
    points: u64,
    commas: u64,
    /// A number that either mark could explain.
    doubtful_number: Option<String>,
    /// One that the other mark would read as another number.
    reversible_number: Option<String>,
    slashed: bool,
    month_first: Option<String>,
    day_first: Option<String>,
    /// A time of digits that can be read in two ways, and the way of one that cannot.
    doubtful_time: Option<String>,
    time_digits: Option<TimeDigits>,
    /// How often a time is later, and earlier, than the one above it in the same security.
    rises: u64,
    falls: u64,
    latest: Option<(String, Moment)>,
    /// Some quantity has a sign, which can stand for a side.
    signed: bool,
    loose_ratios: bool,
}

impl Table<'_> {
    /// Reads as far as it takes to be sure.
    pub(super) fn survey(&mut self, report: &mut Report) -> Result<(), FileError> {
        let fields: Vec<_> = self.found.schema.fields().filter(|&field| self.has(field)).collect();
        let has_kind = |kind| fields.iter().any(|field| field.kind() == kind);
        let signs_matter = self.found.schema.fields().any(|field| field == Field::Side)
            && !self.has(Field::Side)
            && !self.has(Field::Bid)
            && !self.has(Field::Offer);
        let dates_vary = self.found.schema.order_of_rows == RowOrder::Gathered && has_kind(CellKind::Moment);
        let has_decimals = has_kind(CellKind::Money) || has_kind(CellKind::Ratio);
        let mut seen = Evidence::default();
        while self.advance(&mut Report::default())? {
            for &field in fields.iter().filter(|_| self.row.record.fault.is_none()) {
                seen.take(field, self.text(field), self.row.is_number(field), self.line());
            }
            if self.rows_read == 1 {
                self.conventions.dated_column = self.dated_column();
            }
            if self.rows_read <= ENOUGH_ROWS {
                self.follow_time(&mut seen);
            }
            let numbers_known = seen.points + seen.commas > 0 || !has_decimals;
            let is_sure = numbers_known && !seen.slashed && !dates_vary && (seen.signed || !signs_matter);
            if self.rows_read >= ENOUGH_ROWS && is_sure {
                break;
            }
        }
        self.conventions = Conventions {
            decimal: self.decimal_mark(&seen, report)?,
            date_order: self.date_order(&seen, report)?,
            time_digits: self.time_digits(&seen)?,
            newest_first: seen.falls > 3 * seen.rises,
            loose_ratios: seen.loose_ratios,
            ..self.conventions
        };
        if signs_matter && !seen.signed {
            return Err(self.no_column(Field::Side));
        } else if signs_matter {
            let name = self.name();
            report.remark(format!(
                "{name}: there is no side column, so negative quantities were read as sells and others as buys."
            ));
        }
        Ok(())
    }

    fn dated_column(&self) -> Option<usize> {
        let used = self.found.header.columns();
        let is_date = |cell: &str| {
            // A long number is more often an id than a time.
            (cell.contains(['-', '/', ' ']) || (cell.len() == 8 && cell.starts_with("20")))
                && moment::day(cell, DayOrder::MonthFirst).is_ok()
        };
        let mut cells = self.row.record.cells().take(self.found.header.names.len()).enumerate();
        cells.position(|(place, cell)| used.iter().all(|&(_, known)| known != place) && is_date(cell))
    }

    fn follow_time(&mut self, seen: &mut Evidence) {
        if self.found.schema.order_of_rows != RowOrder::Logged {
            return;
        }
        self.conventions.time_digits = self.told.time_digits.or(seen.time_digits).unwrap_or(TimeDigits::Clock);
        let Ok(Some(moment)) = self.moment(Field::Time) else { return };
        let security = format!("{} {}", self.text(Field::Symbol), self.text(Field::Suffix));
        if let Some((_, above)) =
            seen.latest.as_ref().filter(|(known, above)| *known == security && above.date == moment.date)
        {
            seen.rises += u64::from(moment > *above);
            seen.falls += u64::from(moment < *above);
        }
        seen.latest = Some((security, moment));
    }

    fn decimal_mark(&self, seen: &Evidence, report: &mut Report) -> Result<DecimalMark, FileError> {
        let commas_are_free = self.found.header.part.separator() != Some(b',') || seen.commas > 0;
        let is_unsure =
            (seen.points == 0) == (seen.commas == 0) && commas_are_free && self.found.header.layout.is_general();
        let name = self.name();
        let doubtful = seen.doubtful_number.as_ref().filter(|_| is_unsure);
        let shown = if seen.commas > seen.points { DecimalMark::Comma } else { DecimalMark::Point };
        if let (None, Some(number)) = (self.told.decimal, doubtful) {
            let message =
                format!("{name}: {number} could have thousands or decimals, and the file does not show which.");
            return Err(self.choose(Setting::Decimal, DecimalMark::ALL).asking(message));
        }
        let mark = self.told.decimal.unwrap_or(shown);
        if let Some(number) = seen.reversible_number.as_ref().filter(|_| mark != shown && doubtful.is_none())
            && !self.has_own(Setting::Decimal)
        {
            let message =
                format!("{name}: {number} was read with a decimal {mark}, since that was chosen for every file.");
            report.advise(message, Some(self.choose(Setting::Decimal, [shown, mark])));
        }
        if mark == DecimalMark::Comma {
            report.remark(format!("{name}: numbers were read with decimal commas."));
        }
        Ok(mark)
    }

    fn time_digits(&self, seen: &Evidence) -> Result<TimeDigits, FileError> {
        let by_layout = self.found.header.layout.has(Quirk::PackedClock).then_some(TimeDigits::Clock);
        match (self.told.time_digits.or(by_layout).or(seen.time_digits), &seen.doubtful_time) {
            (None, Some(time)) => {
                let name = self.name();
                let message = format!("{name}: {time} could be HHMMSS and a fraction, or nanoseconds since midnight.");
                Err(self.choose(Setting::TimeDigits, TimeDigits::ALL).asking(message))
            }
            (digits, _) => Ok(digits.unwrap_or(TimeDigits::Clock)),
        }
    }

    fn date_order(&self, seen: &Evidence, report: &mut Report) -> Result<DayOrder, FileError> {
        let (order, why) = match (self.told.date_order, &seen.month_first, &seen.day_first) {
            (Some(order), ..) => (order, String::new()),
            (None, Some(month), Some(day)) => {
                let message = format!("{}: {month} has the month first, but {day} has the day first.", self.name());
                return Err(self.choose(Setting::DateOrder, DayOrder::ALL).asking(message));
            }
            (None, None, Some(day)) => (DayOrder::DayFirst, format!(", as {day} shows")),
            _ => (DayOrder::MonthFirst, String::new()),
        };
        let is_unasked = order == DayOrder::DayFirst && seen.slashed && seen.day_first.is_none();
        if is_unasked && report.mappings.len() > 1 && !self.has_own(Setting::DateOrder) {
            let message =
                format!("{}: its dates were read day first, since that was chosen for every file.", self.name());
            report.advise(message, Some(self.choose(Setting::DateOrder, DayOrder::ALL)));
        }
        if seen.slashed {
            report.remark(format!("{}: dates with slashes were read {}{why}.", self.name(), order.label()));
        }
        Ok(order)
    }
}

impl Evidence {
    fn take(&mut self, field: Field, cell: &str, is_number: bool, line: u64) {
        let example =
            |slot: &mut Option<String>| _ = slot.get_or_insert_with(|| format!("{} on line {line}", quoted(cell)));
        let kind = field.kind();
        match kind {
            CellKind::Text => {}
            CellKind::Shares | CellKind::Money | CellKind::Ratio => {
                self.loose_ratios |= kind == CellKind::Ratio
                    && cell.contains(|c| matches!(c, '1'..='9'))
                    && !cell.contains([':', '%', 'f', 'F']);
                self.signed |= kind == CellKind::Shares && cell.starts_with(['-', '−', '+', '(']);
                if !is_number && matches!(marks(cell), Marks::ThreeAfterComma | Marks::ThreeAfterPoint) {
                    example(&mut self.reversible_number);
                }
                // In a size, three digits after a comma are thousands; in a price, three after a point are decimals.
                match (marks(cell), kind) {
                    // A container's own numbers always come with points, which says nothing of its text.
                    _ if is_number => {}
                    (Marks::DecimalPoint, _) => self.points += 1,
                    (Marks::DecimalComma, _) => self.commas += 1,
                    (Marks::ThreeAfterComma, CellKind::Money | CellKind::Ratio)
                    | (Marks::ThreeAfterPoint, CellKind::Shares) => example(&mut self.doubtful_number),
                    _ => {}
                }
            }
            CellKind::Moment => {
                match moment::readings(cell)[..] {
                    [only] => self.time_digits = self.time_digits.or(Some(only)),
                    [_, _] => example(&mut self.doubtful_time),
                    _ => {}
                }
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
