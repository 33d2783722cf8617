//! Any user's table, a row at a time, with its cells found by field.

mod columns;
mod habits;
mod header;
mod lines;
mod places;
mod record;
mod review;
mod rows;
pub mod workbook;

pub(crate) use columns::{Field, Holds, Layout, RowsAre, fields, key};

use roundlot::internal::parse::{self, DayOrder, Spelling};
use roundlot::internal::{Problem, counted};

use self::habits::Habits;
use self::header::Header;
use self::lines::Lines;
use self::places::Places;
use self::rows::{Next, Rows};
use crate::cells::{SIDE, SYMBOL};
use crate::report::{Mapping, Report, RowError, Stuck};
use crate::settings::{DecimalMark, Setting, Settings};
use crate::source::Source;

/// A cell that could not be read. Its error waits in the table, with the row's others.
#[derive(Clone, Copy, Debug)]
pub struct Bad;

pub struct Table<'a> {
    pub name: &'a str,
    pub settings: &'a Settings,
    pub habits: Habits,
    layout: &'static Layout,
    header: Header,
    places: Places,
    rows: Rows,
    errors: Vec<RowError>,
    count: u64,
}

/// A file whose header has been found. Every file of a job gets this far before any question is asked,
/// so that the page can show all their columns.
pub struct Headed<'a> {
    source: &'a Source,
    layout: &'static Layout,
    header: Header,
    places: Vec<Option<usize>>,
    question: Option<Stuck>,
}

impl<'a> Headed<'a> {
    pub fn find(
        source: &'a Source,
        layout: &'static Layout,
        settings: &Settings,
        report: &mut Report,
    ) -> Result<Self, Stuck> {
        let header = Header::find(source, layout, settings)?;
        let (columns, question) = layout.settle(&source.name, &header.names, &header.candidates);
        let places = columns.iter().map(|column| column.place).collect();
        let mapping = Mapping {
            table: layout.name.into(),
            file: source.name.clone(),
            sheet: header.sheet.as_ref().map(|sheet| sheet.name.clone()),
            headers: header.names.clone(),
            columns,
        };
        let question = question.or(mapping.review(layout, settings, report));
        report.mappings.push(mapping);
        if let Some(sheet) = &header.sheet {
            report.remark(format!("{}: the {} were read from sheet {}.", source.name, layout.name, sheet.name));
        }
        if header.above > 0 {
            report.remark(format!(
                "{}: {} above the header passed over.",
                source.name,
                counted(header.above as u64, "line")
            ));
        }
        Ok(Self { source, layout, header, places, question })
    }

    pub fn name(&self) -> &str {
        &self.source.name
    }

    pub fn headers(&self) -> &[String] {
        &self.header.names
    }

    pub fn has(&self, field: &Field) -> bool {
        self.layout.index_of(field).is_some_and(|index| self.places[index].is_some())
    }

    pub fn open(self, settings: &'a Settings, report: &mut Report) -> Result<Table<'a>, Stuck> {
        let signs_matter = self.layout.index_of(&SIDE).is_some() && !self.has(&SIDE);
        let Self { source, layout, header, places, question } = self;
        question.map_or(Ok(()), Err)?;
        let start = || {
            let rows = source.text(header.sheet.as_ref()).and_then(|text| Rows::below(&header, Lines::new(text)));
            rows.map_err(|error| Stuck::reading(&source.name, error))
        };
        let habits = Habits {
            decimal: DecimalMark::Point,
            date_order: DayOrder::MonthFirst,
            signed: false,
            loose_ratios: false,
            dated_column: None,
        };
        let places = Places::new(layout.fields.iter().zip(places).filter_map(|(&field, place)| Some((field, place?))));
        let (name, errors) = (source.name.as_str(), Vec::new());
        let mut table =
            Table { name, settings, habits, layout, header: header.clone(), places, rows: start()?, errors, count: 0 };
        table.habits = table.survey(signs_matter, report)?;
        if signs_matter && !table.habits.signed {
            return Err(table.no_column(&SIDE));
        } else if signs_matter {
            report.remark(format!(
                "{name}: there is no side column, so negative quantities were read as sells and others as buys."
            ));
        }
        Ok(Table { rows: start()?, count: 0, ..table })
    }
}

impl Table<'_> {
    /// Moves to the next data row. False at the end.
    pub fn advance(&mut self, report: &mut Report) -> Result<bool, Stuck> {
        self.errors.clear();
        loop {
            match self.rows.next(&self.header).map_err(|error| Stuck::reading(self.name, error))? {
                Next::Row => break,
                Next::PassedOver(text) => report.remark_on_row(format!(
                    "{}, line {}: {text} is not data, and was passed over.",
                    self.name,
                    self.line()
                )),
                Next::End => {
                    if self.rows.record.legacy {
                        report.remark(format!("{}: text that is not UTF-8 was read as Windows-1252. If it looks wrong, save the file as UTF-8.", self.name));
                    }
                    return Ok(false);
                }
            }
        }
        self.count += 1;
        Ok(true)
    }

    /// Refuses a table that had a header and nothing under it.
    pub fn check_not_empty(&self) -> Result<(), Stuck> {
        if self.count == 0 { Err(Stuck::new(format!("{} has a header and no rows.", self.name))) } else { Ok(()) }
    }

    pub const fn rows_are(&self) -> RowsAre {
        self.layout.rows_are
    }

    pub const fn is_sheet(&self) -> bool {
        self.header.sheet.is_some()
    }

    /// Whether the user has said that this file has no column for the field.
    pub fn is_declined(&self, field: &Field) -> bool {
        self.layout.chosen(field, self.name, self.headers(), self.settings) == Some(None)
    }

    pub const fn line(&self) -> u64 {
        self.rows.number
    }

    pub fn place(&self, field: &Field) -> Option<usize> {
        self.places.get(field)
    }

    pub fn has(&self, field: &Field) -> bool {
        self.place(field).is_some()
    }

    /// The field's header in this file, or its own name if it has no column.
    pub fn header(&self, field: &'static Field) -> &str {
        self.place(field).map_or(field.name, |place| &self.header.names[place])
    }

    pub fn headers(&self) -> &[String] {
        &self.header.names
    }

    /// The cell as it stands; empty if there is no such column.
    pub fn text(&self, field: &Field) -> &str {
        self.place(field).map_or("", |place| self.rows.record.get(place))
    }

    pub fn no_column(&self, field: &Field) -> Stuck {
        columns::no_column(self.name, &self.header.names, field)
    }

    /// For a table whose rows each need a symbol.
    pub fn check_symbol(&self) -> Result<(), Stuck> {
        if self.has(&SYMBOL) || self.settings.symbol.is_some() {
            return Ok(());
        }
        Err(Stuck::asking(
            Setting::Symbol,
            ["SYMBOL"],
            format!("{} has no symbol column, so say which security it is about.", self.name),
        ))
    }

    /// The row's symbol, or the one that stands in for the column.
    pub fn symbol(&mut self) -> Result<String, Bad> {
        match self.settings.symbol.as_ref().filter(|_| !self.has(&SYMBOL)) {
            Some(symbol) => Ok(symbol.clone()),
            None => self.required(&SYMBOL, |text, _| crate::cells::symbol(text)),
        }
    }

    /// Reports a row whose cells cannot be trusted to stand under their headers.
    pub fn check_shape(&mut self) -> Result<(), Bad> {
        let Some(fault) = self.rows.fault.take() else { return Ok(()) };
        self.errors.push(RowError::new(self.name, self.line(), "", fault));
        Err(Bad)
    }

    pub fn fail(&mut self, field: &'static Field, problem: Problem) -> Bad {
        self.errors.push(RowError::new(self.name, self.line(), self.header(field), problem));
        Bad
    }

    /// `None` for an empty cell, or a mark that stands for one.
    #[inline]
    pub fn optional<T>(
        &mut self,
        field: &'static Field,
        read: impl FnOnce(&str, &Self) -> Result<T, Problem>,
    ) -> Result<Option<T>, Bad> {
        let text = self.text(field);
        // NA and NAN are tickers, so only figures and times have such marks.
        if text.is_empty() || (field.holds != Holds::Text && crate::cells::is_blank_mark(text)) {
            return Ok(None);
        }
        read(text, self).map(Some).map_err(|problem| self.fail(field, problem))
    }

    pub fn required<T>(
        &mut self,
        field: &'static Field,
        read: impl FnOnce(&str, &Self) -> Result<T, Problem>,
    ) -> Result<T, Bad> {
        self.optional(field, read)?.ok_or_else(|| self.missing(field))
    }

    pub fn missing(&mut self, field: &'static Field) -> Bad {
        self.fail(field, Problem::new("required", format!("The {} is missing.", field.label)))
    }

    pub fn flag(&mut self, field: &'static Field) -> Result<Option<bool>, Bad> {
        self.optional(field, |text, _| parse::flag(text))
    }

    pub fn name(&mut self, field: &'static Field) -> Result<Option<String>, Bad> {
        self.optional(field, |text, _| parse::name(text, Spelling::Typed))
    }

    pub fn take_errors(&mut self) -> Vec<RowError> {
        std::mem::take(&mut self.errors)
    }
}
