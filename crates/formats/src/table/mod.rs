//! Any user's table, a row at a time, with its cells found by field and put into the usual words.

mod builder;
mod cells;
mod conventions;
mod header;
mod notices;
mod review;
mod rows;
mod search;
mod unused;

use jiff::tz::Offset;
use roundlot::text::quoted;
use roundlot::{Keyword, ValueError};

pub use self::builder::TableBuilder;
use self::conventions::Conventions;
use self::header::Header;
use self::notices::{Level, Notices};
use self::rows::{Next, Rows};
use self::unused::UnusedColumns;
use crate::cell::moment;
use crate::container::Format;
use crate::layout::{CellKind, Field, Layout, Row, Schema};
use crate::report::{FileError, Remedy, Report, RowError};
use crate::settings::{Setting, Settings};

/// A cell that could not be read. Its error waits in the table, with the row's others.
#[derive(Clone, Copy, Debug)]
pub struct CellError;

pub struct Table<'a> {
    pub settings: &'a Settings,
    pub conventions: Conventions,
    schema: &'static Schema,
    header: Header<'a>,
    /// The zone that each time's header names, where that is not Eastern.
    offsets: Vec<(Field, Offset)>,
    rows: Rows<'a>,
    row: Row,
    rows_read: u64,
    errors: Vec<RowError>,
    unused: UnusedColumns,
    notices: Notices,
    has_legacy_text: bool,
}

impl<'a> Table<'a> {
    fn new(
        schema: &'static Schema,
        header: Header<'a>,
        settings: &'a Settings,
        rows: Rows<'a>,
    ) -> Result<Self, FileError> {
        let columns = header.columns();
        let mut offsets = Vec::new();
        for &(field, place) in columns.iter().filter(|(field, _)| field.kind() == CellKind::Moment) {
            let offset = moment::named_offset(&header.names[place]);
            let offset = offset.map_err(|error| FileError::new(format!("{}: {error}", header.part.source.name)))?;
            offsets.extend(offset.map(|offset| (field, offset)));
        }
        Ok(Self {
            settings,
            conventions: Conventions::default(),
            schema,
            offsets,
            rows,
            row: Row::new(header.keys.clone(), &columns, header.chosen.clone()),
            rows_read: 0,
            errors: Vec::new(),
            unused: UnusedColumns::of(&header, schema),
            notices: Notices::default(),
            has_legacy_text: false,
            header,
        })
    }

    fn restart(&mut self, rows: Rows<'a>) {
        self.rows = rows;
        self.rows_read = 0;
        self.notices = Notices::default();
    }

    /// Moves to the next data row. False at the end.
    pub fn advance(&mut self, report: &mut Report) -> Result<bool, FileError> {
        let name = self.name();
        let failed = |error| FileError::reading(name, error);
        self.errors.clear();
        loop {
            self.row.reset();
            match self.rows.next(&mut self.row.record, &self.header).map_err(failed)? {
                Next::Row => {
                    self.rows_read += 1;
                    self.has_legacy_text |= self.row.record.is_legacy;
                    self.apply_layout().map_err(failed)?;
                    match self.row.not_data {
                        Some(why) => self.remark(&format!("a row that is {why} was passed over")),
                        None => break,
                    }
                }
                Next::PassedOver(text) => {
                    let line = self.line();
                    report.remark_on_row(format!("{name}, line {line}: {text} is not data, and was passed over."));
                }
                Next::InOtherSection => self.count_other_section(),
                Next::End => {
                    self.finish(report);
                    return Ok(false);
                }
            }
        }
        self.unused.check(&self.row.record, &mut self.notices);
        Ok(true)
    }

    fn apply_layout(&mut self) -> std::io::Result<()> {
        let Layout { rewrite, continuation, .. } = *self.header.layout;
        if let Some(rewrite) = rewrite {
            rewrite(&mut self.row);
        }
        while let Some(continues) = continuation
            && let Some(next) = self.rows.peek(0)?
            && next.filled().next().is_some()
            && next.get(0).is_empty()
            && continues(&mut self.row, next)
        {
            self.rows.skip();
        }
        for doubt in &self.row.doubts {
            self.notices.add(Level::Warning, doubt, self.row.record.line);
        }
        Ok(())
    }

    fn count_other_section(&mut self) {
        let Some(section) = &self.rows.other_section else { return };
        match &section.title {
            _ if section.is_expected => self.remark("other sections were passed over"),
            Some(title) => self.warn(&format!(
                "the section {} has other columns, and was not read. To read it instead, choose it as the sheet",
                quoted(title)
            )),
            None => self.warn("a second table has other columns, and was not read. Give it a file of its own"),
        }
    }

    fn finish(&mut self, report: &mut Report) {
        let name = self.name();
        self.notices.report(name, report);
        if self.has_legacy_text {
            report.remark(format!(
                "{name}: text that is not UTF-8 was read as Windows-1252. If it looks wrong, save the file as UTF-8."
            ));
        }
    }

    /// Refuses a table that had a header and nothing under it. A statement's section may well be empty.
    pub fn check_not_empty(&self) -> Result<(), FileError> {
        let is_section = self.header.title.is_some() && (self.rows.has_sections || !self.header.layout.is_general());
        if self.rows_read == 0 && !is_section {
            return Err(FileError::new(format!("{} has a header and no rows.", self.name())));
        }
        Ok(())
    }

    /// For a table whose rows each need a symbol.
    pub fn check_symbol(&self) -> Result<(), FileError> {
        if self.has(Field::Symbol) || self.settings.symbol.is_some() {
            return Ok(());
        }
        let message = format!("{} has no symbol column, so say which security it is about.", self.name());
        Err(Remedy::Give(Setting::Symbol).asking(message))
    }

    pub fn no_column(&self, field: Field) -> FileError {
        builder::no_column(&self.header, self.schema, field)
    }

    pub fn name(&self) -> &'a str {
        &self.header.part.source.name
    }

    /// The name of its sheet, or the path of its list.
    pub fn part_name(&self) -> Option<&str> {
        self.header.part.name()
    }

    pub const fn format(&self) -> Format {
        self.header.part.format
    }

    pub const fn layout(&self) -> &'static Layout {
        self.header.layout
    }

    /// Whether the user has said that this file has no column for the field.
    pub fn is_declined(&self, field: Field) -> bool {
        self.header.chosen.contains(&field) && !self.has(field)
    }

    pub const fn line(&self) -> u64 {
        self.row.record.line
    }

    #[inline]
    pub fn place(&self, field: Field) -> Option<usize> {
        self.row.place(field)
    }

    #[inline]
    pub fn has(&self, field: Field) -> bool {
        self.place(field).is_some()
    }

    /// The field's header in this file, or its own name if its column has none.
    pub fn header(&self, field: Field) -> &str {
        let name = self.place(field).map(|place| self.header.names[place].as_str());
        name.filter(|name| !name.is_empty()).unwrap_or(field.name())
    }

    pub fn headers(&self) -> &[String] {
        &self.header.names
    }

    /// Counts this row toward a warning. The text follows the file's name, and has no full stop.
    pub fn warn(&mut self, text: &str) {
        self.notices.add(Level::Warning, text, self.row.record.line);
    }

    pub fn remark(&mut self, text: &str) {
        self.notices.add(Level::Remark, text, self.row.record.line);
    }

    /// Counts this row toward a warning that names the word, and says what was done without it.
    pub fn warn_of_word(&mut self, field: Field, word: &str, so: &str) {
        self.warn(&format!("{} under {} is not known, so {so}", quoted(word), quoted(self.header(field))));
    }

    /// Reports a row whose cells cannot be trusted to stand under their headers.
    pub fn check_shape(&mut self) -> Result<(), CellError> {
        let Some(fault) = self.row.record.fault.take() else { return Ok(()) };
        self.errors.push(RowError::new(self.name(), self.line(), "", fault));
        Err(CellError)
    }

    pub fn fail(&mut self, field: Field, error: ValueError) -> CellError {
        self.errors.push(RowError::new(self.name(), self.line(), self.header(field), error));
        CellError
    }

    pub fn missing(&mut self, field: Field) -> CellError {
        self.fail(field, ValueError::new("required", format!("The {} is missing.", self.schema.label(field))))
    }

    /// Puts the errors of this row so far into other words.
    pub fn reword_errors(&mut self, reword: impl Fn(ValueError) -> ValueError) {
        for error in &mut self.errors {
            error.message = reword(ValueError::new(error.code, std::mem::take(&mut error.message))).message;
        }
    }

    pub fn take_errors(&mut self) -> Vec<RowError> {
        std::mem::take(&mut self.errors)
    }
}
