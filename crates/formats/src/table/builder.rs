use roundlot::Keyword;
use roundlot::text::{counted, one_of, quoted};

use super::header::Header;
use super::rows::Rows;
use super::{Table, review, search};
use crate::container::{Format, Record, Source};
use crate::layout::{Field, Schema};
use crate::report::{Column, FileError, Mapping, Remedy, Report};
use crate::settings::{Settings, Target};

/// A table whose header has been found. Every file of a job gets this far before any question is asked,
/// so that the page can show all their columns.
#[derive(Clone)]
pub struct TableBuilder<'a> {
    schema: &'static Schema,
    header: Header<'a>,
    settings: &'a Settings,
}

impl<'a> TableBuilder<'a> {
    pub fn find(
        source: &'a Source,
        schema: &'static Schema,
        settings: &'a Settings,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        Self::find_all(source, schema, settings, report).map(|mut tables| tables.remove(0))
    }

    /// At least one. Only a JSON file of actions can give more.
    pub fn find_all(
        source: &'a Source,
        schema: &'static Schema,
        settings: &'a Settings,
        report: &mut Report,
    ) -> Result<Vec<Self>, FileError> {
        let headers = search::find(source, schema, settings)?;
        if headers[0].names.iter().any(|name| name.contains(|c: char| c.is_control() && !c.is_whitespace())) {
            return Err(FileError::reading(&source.name, "it is not text. Save it as CSV or .xlsx."));
        }
        let contents = source.contents()?;
        contents.remarks.iter().for_each(|remark| report.remark(format!("{}: {remark}", source.name)));
        contents.warnings.iter().for_each(|warning| report.warn(format!("{}: {warning}", source.name)));
        let tables: Vec<_> = headers.into_iter().map(|header| Self { schema, header, settings }).collect();
        tables.iter().for_each(|table| table.describe(report));
        Ok(tables)
    }

    pub fn open(&self, report: &mut Report) -> Result<Table<'a>, FileError> {
        self.check_columns()?;
        review::check_units(&self.header, self.schema, self.settings)?;
        let name = self.name();
        let start = || Rows::below(&self.header, self.schema).map_err(|error| FileError::reading(name, error));
        let mut table = Table::new(self.schema, self.header.clone(), self.settings, start()?)?;
        table.survey(report)?;
        table.restart(start()?);
        Ok(table)
    }

    fn name(&self) -> &'a str {
        &self.header.part.source.name
    }

    fn describe(&self, report: &mut Report) {
        let Header { part, layout, names, .. } = &self.header;
        let name = self.name();
        let certain = self.header.columns();
        let column = |field: Field| Column {
            field: field.name().into(),
            label: self.schema.label(field).into(),
            place: certain.iter().find(|(known, _)| *known == field).map(|&(_, place)| place),
        };
        report.mappings.push(Mapping {
            table: self.schema.name.into(),
            file: name.into(),
            sheets: self.header.title.iter().cloned().chain(part.name().map(String::from)).collect(),
            headers: names.clone(),
            columns: self.schema.fields().map(column).collect(),
        });
        if part.format == Format::FixLog {
            report.remark(format!("{name}: Read as a FIX log, one row an order, in its last state."));
        } else if !layout.is_general() {
            report.remark(format!("{name}: Read as {}.", layout.name));
        }
        if let Some(part_name) = part.name() {
            let what = if part.format == Format::Json { "the list" } else { "sheet" };
            report.remark(format!("{name}: the {} were read from {what} {part_name}.", self.schema.name));
        }
        if self.header.is_absent() {
            report.remark(format!("{name}: there is no header, so its first row was read as data."));
        }
        let above = self.header.line.map_or(self.header.records_before as u64, |line| line.saturating_sub(1));
        if above > 0 {
            report.remark(format!("{name}: {} above the header passed over.", counted(above, "line")));
        }
    }

    /// Asks about a field that has two columns, or needs one and has none.
    fn check_columns(&self) -> Result<(), FileError> {
        let file = self.name();
        let names = &self.header.names;
        if self.header.is_absent() {
            return self.check_headerless();
        }
        if let Some((field, places)) = self.header.candidates.iter().find(|(_, places)| places.len() > 1) {
            let is_repeated = |place: usize| places.iter().any(|&other| other != place && names[other] == names[place]);
            // A place means something else in every other file, so it names its own.
            let choice = |&place: &usize| match is_repeated(place) {
                true => vec![Target::new(Some(file), field).headed(format!("#{}", place + 1))],
                false => vec![Target::new(None, field).headed(&names[place])],
            };
            let headers = one_of(places.iter().take(8).map(|&place| quoted(&names[place])));
            let message = format!("{file}: the {} could be {headers}.", self.schema.label(*field));
            return Err(Remedy::ChooseColumns(places.iter().take(8).map(choice).collect()).asking(message));
        }
        self.header.missing(self.schema).next().map_or(Ok(()), |field| Err(no_column(&self.header, self.schema, field)))
    }

    fn check_headerless(&self) -> Result<(), FileError> {
        let file = self.name();
        let mut first = Record::default();
        let read = Rows::below(&self.header, self.schema).and_then(|mut rows| rows.next(&mut first, &self.header));
        read.map_err(|error| FileError::reading(file, error))?;
        if self.schema.needs.contains(&&[Field::Time][..]) && are_scaled_ticks(&first) {
            return Err(FileError::new(format!(
                "{file} has no header, and looks like scaled ticks: times counted from midnight, and prices as whole \
                 numbers. Nothing in it gives the scale. Export it with clock times and prices in dollars."
            )));
        }
        if self.header.fits {
            return Ok(());
        }
        let cells = first.cells().take(12).zip(1..).map(|(cell, place)| format!("#{place} {}", quoted(cell)));
        let message = format!(
            "{file} has no header, so say which column is which, by its place. Its first row is {}.",
            cells.collect::<Vec<_>>().join(", ")
        );
        // A side can be told from signed sizes, but few files have those.
        let side = self.header.candidates.iter().find(|(field, places)| *field == Field::Side && places.is_empty());
        let missing = side.map(|&(field, _)| field).into_iter().chain(self.header.missing(self.schema));
        let targets = missing.map(|field| Target::new(None, field)).collect();
        Err(Remedy::NameColumns { targets, by_place: true }.asking(message))
    }
}

/// Seconds or milliseconds since midnight, and then whole numbers of which one is large.
fn are_scaled_ticks(row: &Record) -> bool {
    let is_whole = |cell: &str| !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
    let count = row.get(0).split('.').next().unwrap_or_default();
    let rest = || row.cells().skip(1);
    is_whole(count)
        && matches!(count.len(), 5 | 8)
        && !rest().any(|cell| cell.contains(['.', ':']))
        && rest().any(|cell| is_whole(cell) && cell.len() >= 5)
}

pub fn no_column(header: &Header, schema: &Schema, field: Field) -> FileError {
    let file = &header.part.source.name;
    let label = schema.label(field);
    let remedy = Remedy::NameColumns { targets: vec![Target::new(None, field)], by_place: header.is_absent() };
    if header.is_absent() {
        return remedy.asking(format!("{file} has no header, so say which column has the {label}, by its place."));
    }
    let names: Vec<_> = header.names.iter().filter(|name| !name.is_empty()).take(20).map(|name| quoted(name)).collect();
    remedy.asking(format!("{file}: no column is headed as the {label}. Its headers are {}.", names.join(", ")))
}
