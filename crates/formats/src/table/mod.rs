//! Any user's table, a row at a time, with its cells found by field.

mod columns;
mod conventions;
mod header;
mod lines;
mod places;
mod record;
mod review;
mod rows;
pub mod workbook;

pub(crate) use columns::{CellKind, Field, Layout, RowOrigin, fields, key};

use roundlot::ValueError;
use roundlot::parse::{self, DayOrder, Syntax};
use roundlot::text::counted;

use self::conventions::Conventions;
use self::header::Header;
use self::lines::Lines;
use self::places::Places;
use self::rows::{Next, Rows};
use crate::cells::{SIDE, SYMBOL};
use crate::report::{FileError, Mapping, Report, RowError};
use crate::settings::{DecimalMark, Setting, Settings};
use crate::source::Source;

/// A cell that could not be read. Its error waits in the table, with the row's others.
#[derive(Clone, Copy, Debug)]
pub struct CellError;

pub struct Table<'a> {
    pub name: &'a str,
    pub settings: &'a Settings,
    pub conventions: Conventions,
    layout: &'static Layout,
    header: Header,
    places: Places,
    rows: Rows,
    errors: Vec<RowError>,
    count: u64,
}

/// A file whose header has been found. Every file of a job gets this far before any question is asked,
/// so that the page can show all their columns.
pub struct TableBuilder<'a> {
    source: &'a Source,
    layout: &'static Layout,
    header: Header,
    places: Vec<Option<usize>>,
    question: Option<FileError>,
}

impl<'a> TableBuilder<'a> {
    pub fn find(
        source: &'a Source,
        layout: &'static Layout,
        settings: &Settings,
        report: &mut Report,
    ) -> Result<Self, FileError> {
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

    pub fn open(self, settings: &'a Settings, report: &mut Report) -> Result<Table<'a>, FileError> {
        let signs_matter = self.layout.index_of(&SIDE).is_some() && !self.has(&SIDE);
        let Self { source, layout, header, places, question } = self;
        question.map_or(Ok(()), Err)?;
        let start = || {
            let rows = source.text(header.sheet.as_ref()).and_then(|text| Rows::below(&header, Lines::new(text)));
            rows.map_err(|error| FileError::reading(&source.name, error))
        };
        let conventions = Conventions {
            decimal: DecimalMark::Point,
            date_order: DayOrder::MonthFirst,
            signed: false,
            loose_ratios: false,
            dated_column: None,
        };
        let places = Places::new(layout.fields.iter().zip(places).filter_map(|(&field, place)| Some((field, place?))));
        let name = source.name.as_str();
        let errors = Vec::new();
        let mut table = Table {
            name,
            settings,
            conventions,
            layout,
            header: header.clone(),
            places,
            rows: start()?,
            errors,
            count: 0,
        };
        table.conventions = table.survey(signs_matter, report)?;
        if signs_matter && !table.conventions.signed {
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
    pub fn advance(&mut self, report: &mut Report) -> Result<bool, FileError> {
        self.errors.clear();
        loop {
            match self.rows.next(&self.header).map_err(|error| FileError::reading(self.name, error))? {
                Next::Row => break,
                Next::PassedOver(text) => report.remark_on_row(format!(
                    "{}, line {}: {text} is not data, and was passed over.",
                    self.name,
                    self.line()
                )),
                Next::End => {
                    if self.rows.record.legacy {
                        report.remark(format!(
                            "{}: text that is not UTF-8 was read as Windows-1252. If it looks wrong, save the file as \
                             UTF-8.",
                            self.name
                        ));
                    }
                    return Ok(false);
                }
            }
        }
        self.count += 1;
        Ok(true)
    }

    /// Refuses a table that had a header and nothing under it.
    pub fn check_not_empty(&self) -> Result<(), FileError> {
        if self.count == 0 { Err(FileError::new(format!("{} has a header and no rows.", self.name))) } else { Ok(()) }
    }

    pub const fn row_origin(&self) -> RowOrigin {
        self.layout.row_origin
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

    pub fn no_column(&self, field: &Field) -> FileError {
        columns::no_column(self.name, &self.header.names, field)
    }

    /// For a table whose rows each need a symbol.
    pub fn check_symbol(&self) -> Result<(), FileError> {
        if self.has(&SYMBOL) || self.settings.symbol.is_some() {
            return Ok(());
        }
        Err(FileError::asking(
            Setting::Symbol,
            ["SYMBOL"],
            format!("{} has no symbol column, so say which security it is about.", self.name),
        ))
    }

    /// The row's symbol, or the one that stands in for the column.
    pub fn symbol(&mut self) -> Result<String, CellError> {
        match self.settings.symbol.as_ref().filter(|_| !self.has(&SYMBOL)) {
            Some(symbol) => Ok(symbol.clone()),
            None => self.required(&SYMBOL, |text, _| crate::cells::symbol(text)),
        }
    }

    /// Reports a row whose cells cannot be trusted to stand under their headers.
    pub fn check_shape(&mut self) -> Result<(), CellError> {
        let Some(fault) = self.rows.fault.take() else { return Ok(()) };
        self.errors.push(RowError::new(self.name, self.line(), "", fault));
        Err(CellError)
    }

    pub fn fail(&mut self, field: &'static Field, problem: ValueError) -> CellError {
        self.errors.push(RowError::new(self.name, self.line(), self.header(field), problem));
        CellError
    }

    /// `None` for an empty cell, or a mark that stands for one.
    #[inline]
    pub fn optional<T>(
        &mut self,
        field: &'static Field,
        read: impl FnOnce(&str, &Self) -> Result<T, ValueError>,
    ) -> Result<Option<T>, CellError> {
        let text = self.text(field);
        // NA and NAN are tickers, so only figures and times have such marks.
        if text.is_empty() || (field.kind != CellKind::Text && crate::cells::is_blank_mark(text)) {
            return Ok(None);
        }
        read(text, self).map(Some).map_err(|problem| self.fail(field, problem))
    }

    pub fn required<T>(
        &mut self,
        field: &'static Field,
        read: impl FnOnce(&str, &Self) -> Result<T, ValueError>,
    ) -> Result<T, CellError> {
        self.optional(field, read)?.ok_or_else(|| self.missing(field))
    }

    pub fn missing(&mut self, field: &'static Field) -> CellError {
        self.fail(field, ValueError::new("required", format!("The {} is missing.", field.label)))
    }

    pub fn flag(&mut self, field: &'static Field) -> Result<Option<bool>, CellError> {
        self.optional(field, |text, _| parse::flag(text))
    }

    pub fn name(&mut self, field: &'static Field) -> Result<Option<String>, CellError> {
        self.optional(field, |text, _| parse::name(text, Syntax::Typed))
    }

    pub fn take_errors(&mut self) -> Vec<RowError> {
        std::mem::take(&mut self.errors)
    }
}
