//! Any user's table, a row at a time, with its cells found by field and put into the usual words.

mod builder;
mod cells;
mod contents;
mod conventions;
mod header;
mod messages;
mod notices;
mod questions;
mod review;
mod rows;
mod sample;
mod search;
mod unused;

use jiff::tz::Offset;
use roundlot::Keyword;
use roundlot::text::quoted;

pub use self::builder::TableBuilder;
use self::conventions::Conventions;

use self::notices::{Level, Notices};
use self::rows::{Next, Rows};
use self::unused::UnusedColumns;
use crate::cell::moment;
use crate::container::Format;
use crate::layout::{CellKind, Field, Headers, Layout, Row, words};
use crate::report::{FileError, Mapping, Remedy, Report, RowError, Warning};
use crate::settings::{FileAnswer, Setting, Settings, Topic};

/// A cell that could not be read. Its error waits in the table, with the row's others.
#[derive(Clone, Copy, Debug)]
pub struct CellError;

pub struct Table<'a> {
    pub settings: &'a Settings,
    /// The same with what was said of this table alone.
    pub told: Settings,
    pub conventions: Conventions,
    found: TableBuilder<'a>,
    /// Each word that the user has explained, with its meaning.
    words: Vec<(Field, String, String)>,
    first_rows: Vec<String>,
    /// At its end, the warnings that matter only to some symbols.
    pub confined: Vec<(Vec<String>, Warning)>,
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
    fn new(found: TableBuilder<'a>, rows: Rows<'a>) -> Result<Self, FileError> {
        let TableBuilder { header, settings, .. } = &found;
        let mut told = Settings { layouts: Vec::new(), ..(*settings).clone() };
        // FIX's times are UTC, whatever is said of the other files.
        let applies = |setting, scope: &Option<_>| {
            scope.is_some() || setting != Setting::Zone || header.part.format != Format::FixLog
        };
        told.zone = told.zone.filter(|_| applies(Setting::Zone, &None));
        let mut words = Vec::new();
        for FileAnswer { scope, topic, value } in &found.answers {
            match topic {
                &Topic::Setting(setting) if applies(setting, scope) => {
                    told.set(setting, value).map_err(|error| FileError::new(format!("{}: {error}", found.name())))?;
                }
                Topic::Word(field, word) if words::meaning(found.schema, *field, value).is_some() => {
                    words.insert(0, (*field, word.clone(), value.clone()));
                }
                _ => {}
            }
        }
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
            words,
            first_rows: Vec::new(),
            confined: Vec::new(),
            offsets,
            rows,
            row: Row::new(header.keys.clone(), &columns, header.chosen.clone()),
            rows_read: 0,
            errors: Vec::new(),
            unused: UnusedColumns::of(&found, told.symbol.as_ref()),
            notices: Notices::default(),
            has_legacy_text: false,
            told,
            found,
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
            match self.rows.next(&mut self.row.record, &self.found.header).map_err(failed)? {
                Next::Row => {
                    self.rows_read += 1;
                    self.has_legacy_text |= self.row.record.is_legacy;
                    self.apply_layout().map_err(failed)?;
                    match self.row.not_data {
                        Some(why) => self.remark(&format!("a row that is {why} was skipped")),
                        None => break,
                    }
                }
                Next::PassedOver(text) => {
                    let line = self.line();
                    report.remark_on_row(format!("{name}, line {line}: {text} is not data, and was skipped."));
                }
                Next::InOtherSection => self.count_other_section(),
                Next::End => {
                    self.finish(report);
                    return Ok(false);
                }
            }
        }
        self.unused.check(&self.row, &self.found, &mut self.notices);
        if self.row.record.is_hidden {
            self.warn("a row that is hidden in the workbook was read with the rest");
        }
        Ok(true)
    }

    fn apply_layout(&mut self) -> std::io::Result<()> {
        let Layout { rewrite, continuation, .. } = *self.found.header.layout;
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
            self.notices.add(Level::Warning, doubt, self.row.record.line, || None);
        }
        for (field, word, meaning) in &self.words {
            if let Some(text) = words::taught(*field, self.row.get(*field), word, meaning) {
                self.row.overrule(*field, text);
            }
        }
        Ok(())
    }

    fn count_other_section(&mut self) {
        let Some(section) = &self.rows.other_section else { return };
        match &section.title {
            _ if section.is_expected => self.remark("other sections were skipped"),
            Some(title) => self.warn(&format!(
                "the section {} has other columns, and was not read. To read it instead, choose it as the sheet",
                quoted(title)
            )),
            None => self.warn("a second table has other columns, and was not read. Put it in its own file"),
        }
    }

    fn finish(&mut self, report: &mut Report) {
        let name = self.name();
        self.confined = self.notices.report(name, report);
        let is_own = |it: &&mut Mapping| it.scope == self.found.scope && it.table == self.found.schema.name;
        if let Some(mapping) = report.mappings.iter_mut().find(is_own) {
            mapping.first_rows.clone_from(&self.first_rows);
        }
        if self.has_legacy_text {
            report.remark(format!(
                "{name}: text that is not UTF-8 was read as Windows-1252. If it looks wrong, save the file as UTF-8."
            ));
        }
    }

    /// Refuses a table that had a header and nothing under it. A statement's section may well be empty.
    pub fn check_not_empty(&self) -> Result<(), FileError> {
        let is_section =
            self.found.header.title.is_some() && (self.rows.has_sections || !self.found.header.layout.is_general());
        if self.rows_read == 0 && !is_section {
            return Err(FileError::new(format!("{} has a header and no rows.", self.name())));
        }
        Ok(())
    }

    /// For a table whose rows each need a symbol.
    pub fn check_symbol(&self) -> Result<(), FileError> {
        if self.has(Field::Symbol) || self.told.symbol.is_some() { Ok(()) } else { Err(self.found.no_symbol()) }
    }

    pub fn no_column(&self, field: Field) -> FileError {
        self.found.no_columns(&[field])
    }

    /// An answer about this table alone.
    pub fn answer(&self, field: Field, header: &str) -> FileAnswer {
        Topic::column(field).answered(&self.found.scope, header)
    }

    pub fn choose(&self, setting: Setting, values: impl IntoIterator<Item = impl ToString>) -> Remedy {
        Remedy::choose_for(&self.found.scope, setting, values)
    }

    /// Whether the setting was given for this table alone, and not for every file.
    pub fn has_own(&self, setting: Setting) -> bool {
        self.found.answers.iter().rfind(|it| it.topic == Topic::Setting(setting)).is_some_and(|it| it.scope.is_some())
    }

    /// The place of a spare column with one of these headers.
    pub fn spare_column(&self, headers: &Headers) -> Option<usize> {
        self.found.header.keys.iter().position(|key| headers.rank(key).is_some())
    }

    pub fn cell_at(&self, place: usize) -> &str {
        self.row.record.get(place)
    }

    pub fn name(&self) -> &'a str {
        &self.found.header.part.source.name
    }

    /// The name of its sheet, or the path of its list.
    pub fn part_name(&self) -> Option<&str> {
        self.found.header.part.name()
    }

    pub fn last_name(&self) -> &'a str {
        self.found.part_name()
    }

    pub const fn format(&self) -> Format {
        self.found.header.part.format
    }

    pub const fn layout(&self) -> &'static Layout {
        self.found.header.layout
    }

    /// Whether the user has said that this file has no column for the field.
    pub fn is_declined(&self, field: Field) -> bool {
        self.found.header.chosen.contains(&field) && !self.has(field)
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
        let name = self.place(field).map(|place| self.found.header.names[place].as_str());
        name.filter(|name| !name.is_empty()).unwrap_or(field.name())
    }

    pub fn headers(&self) -> &[String] {
        &self.found.header.names
    }
}
