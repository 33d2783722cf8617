use std::rc::Rc;

use roundlot::Keyword;
use roundlot::text::{counted, quoted};

use super::header::{Header, named};
use super::rows::Rows;
use super::sample::Sample;
use super::{Table, contents, review, search};
use crate::container::{Contents, Cutoff, FixLog, Format, Source};
use crate::layout::{Field, Schema};
use crate::report::{Column, FileError, Mapping, Report};
use crate::settings::{FileAnswer, Group, Settings, Topic};

/// A table whose header has been found. Every file of a job gets this far before any question is asked,
/// so that the page can show all their columns.
#[derive(Clone)]
pub struct TableBuilder<'a> {
    pub(super) schema: &'static Schema,
    pub(super) header: Header<'a>,
    pub(super) settings: &'a Settings,
    pub(super) sample: Rc<Sample>,
    /// What an answer about this table alone is given for.
    pub(super) scope: String,
    /// All that bear on it. Of two on one topic, the later wins.
    pub(super) answers: Vec<FileAnswer>,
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
        let mut headers = search::find(source, schema, settings)?;
        if headers[0].names.iter().any(|name| name.contains(|c: char| c.is_control() && !c.is_whitespace())) {
            return Err(FileError::reading(&source.name, "it is not text. Save it as CSV or .xlsx."));
        }
        pass_on(source.contents()?, &source.name, report);
        headers.iter_mut().for_each(|header| header.place_fields(schema, &[]));
        let mut tables = Vec::new();
        for header in &headers {
            let list = header.part.name().filter(|_| headers.len() > 1);
            let scope = list.map_or_else(|| source.name.clone(), |list| format!("{}:{list}", source.name));
            let answers = answers_for(header, &headers, [schema.name, &source.name, &scope], settings);
            let sample = Rc::new(Sample::of(header, schema).map_err(|error| FileError::reading(&source.name, error))?);
            let mut header = header.clone();
            header.place_fields(schema, &answers);
            let recognized = contents::recognize(&mut header, schema, &sample, &answers);
            let table = Self { schema, header, settings, sample, scope, answers };
            table.describe(&recognized, report);
            tables.push(table);
        }
        Ok(tables)
    }

    pub fn open(&self, report: &mut Report) -> Result<Table<'a>, FileError> {
        self.check_columns()?;
        review::check_words(&self.answers, self.schema, self.name())?;
        let name = self.name();
        let start = || Rows::below(&self.header, self.schema).map_err(|error| FileError::reading(name, error));
        let mut table = Table::new(self.clone(), start()?)?;
        review::check_units(&self.header, self.schema, &table.told)?;
        table.survey(report)?;
        table.restart(start()?);
        let lacks = |fields: &[Field]| fields.iter().all(|&field| !table.has(field));
        let assumed: Vec<_> = self.schema.assumed.iter().filter(|(fields, _)| lacks(fields)).map(|it| it.1).collect();
        if !assumed.is_empty() && self.scope == name {
            report.remark(format!("{name}: assumed, since no column says otherwise: {}.", assumed.join("; ")));
        }
        Ok(table)
    }

    pub fn name(&self) -> &'a str {
        &self.header.part.source.name
    }

    /// The name of its sheet or list, without the path to it.
    pub fn part_name(&self) -> &'a str {
        self.header.part.last_name()
    }

    pub fn log(&self) -> Option<&'a FixLog> {
        self.header.part.source.contents().ok()?.log.as_ref()
    }

    /// Of a FIX log, only the messages up to a moment.
    pub fn up_to(mut self, cutoff: Cutoff, report: &mut Report) -> Result<Self, FileError> {
        let (part, contents) = self.header.part.up_to(cutoff)?;
        self.header.part = part;
        pass_on(contents, self.name(), report);
        Ok(self)
    }

    /// Calls `take` with every cell, for a table that cannot be read by its fields.
    pub fn each_cell(&self, mut take: impl FnMut(&str)) -> Result<(), FileError> {
        let failed = |error| FileError::reading(self.name(), error);
        let (mut rows, mut record) = (Rows::below(&self.header, self.schema).map_err(failed)?, Default::default());
        while !matches!(rows.next(&mut record, &self.header).map_err(failed)?, super::Next::End) {
            record.filled().for_each(&mut take);
        }
        Ok(())
    }

    fn describe(&self, recognized: &[Field], report: &mut Report) {
        let Header { part, layout, names, saved, .. } = &self.header;
        let name = self.name();
        let certain = self.header.columns();
        let place_of = |field| certain.iter().find(|(known, _)| *known == field).map(|&(_, place)| place);
        let column = |field: Field| Column {
            field: field.name().into(),
            label: self.schema.label(field).into(),
            place: place_of(field),
        };
        report.mappings.push(Mapping {
            table: self.schema.name.into(),
            file: name.into(),
            scope: self.scope.clone(),
            sheets: self.header.title.iter().cloned().chain(part.name().map(String::from)).collect(),
            headers: names.clone(),
            columns: self.schema.fields().map(column).collect(),
            is_misplaced: self.looks_like().is_some(),
            answers: self.answers.clone(),
            layout: saved.as_ref().map(|(name, _)| name.clone()),
            first_rows: Vec::new(),
        });
        let mut say = |text: String| report.remark(format!("{name}: {text}."));
        if part.format == Format::FixLog {
            say("Read as a FIX log, one row an order".into());
        } else if !layout.is_general() {
            say(format!("Read as {}", layout.name));
        }
        if let Some((layout, _)) = saved {
            say(format!("read with {layout}"));
        }
        if let Some(part_name) = part.name().filter(|&name| name != "top") {
            say(format!(
                "read from the {} {}",
                if part.format == Format::Json { "list" } else { "sheet" },
                quoted(part_name)
            ));
        }
        for (field, place) in recognized.iter().filter_map(|&field| Some((field, place_of(field)?))) {
            say(format!(
                "{} was read as the {}, from what it holds",
                self.column_name(place),
                self.schema.label(field)
            ));
        }
        if self.header.is_absent() {
            say("there is no header, so its first row was read as data".into());
        }
        let above = self.header.line.map_or(self.header.records_before as u64, |line| line.saturating_sub(1));
        if above > 0 {
            say(format!("{} above the header skipped", counted(above, "line")));
        }
    }
}

fn pass_on(contents: &Contents, name: &str, report: &mut Report) {
    contents.remarks.iter().for_each(|remark| report.remark(format!("{name}: {remark}")));
    contents.warnings.iter().for_each(|warning| report.warn(format!("{name}: {warning}")));
}

/// A saved layout's answers, then those for every file, then the table's own. Each column is given as it is headed.
fn answers_for(header: &Header, lists: &[Header], scopes: [&str; 3], settings: &Settings) -> Vec<FileAnswer> {
    let saved = header.saved.iter().flat_map(|(_, answers)| answers).cloned();
    let for_all = settings.given.iter().filter(|(setting, _)| setting.group() == Group::Reading);
    let for_all =
        for_all.map(|(setting, text)| FileAnswer { scope: None, topic: Topic::Setting(*setting), value: text.clone() });
    // A column that is named for one list that lacks it must not displace the others' own.
    let is_for_another = |answer: &FileAnswer| {
        let Topic::Column(field) = &answer.topic else { return false };
        let has_one = |list: &Header| Field::named(field).is_some_and(|field| !list.places(field).is_empty());
        answer.scope.as_deref() != Some(scopes[2]) && has_one(header) && !lists.iter().all(has_one)
    };
    let given = settings.answers.iter().filter(|it| it.covers(scopes) && !is_for_another(it)).cloned();
    let as_headed = |mut answer: FileAnswer| {
        if matches!(answer.topic, Topic::Column(_)) {
            answer.value =
                named(&answer.value, &header.names)?.place().map(|it| header.reference_to(it)).unwrap_or_default();
        }
        Some(answer)
    };
    saved.chain(for_all).chain(given).filter_map(as_headed).collect()
}
