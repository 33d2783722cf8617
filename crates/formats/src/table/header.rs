//! Finds a table's separator and its header, below any title.

use super::columns::Layout;
use super::lines::Lines;
use super::record::Record;
use crate::report::FileError;
use crate::settings::{Setting, Settings};
use crate::source::{Sheet, Source};

const SEPARATORS: [u8; 4] = *b",;\t|";
const LINES_SEARCHED: usize = 50;
/// As wide as a spreadsheet goes.
const MOST_COLUMNS: usize = 16_384;

#[derive(Clone)]
pub struct Header {
    pub sheet: Option<Sheet>,
    pub separator: u8,
    /// The lines above it.
    pub above: usize,
    pub names: Vec<String>,
    pub candidates: Vec<Vec<usize>>,
    /// The most cells that a row may have. Some programs end every row, but not the header, with a separator.
    pub width: usize,
}

impl Header {
    /// Of a workbook, takes the one sheet that has the layout's columns.
    pub fn find(source: &Source, layout: &Layout, settings: &Settings) -> Result<Self, FileError> {
        let Some(sheets) = source.sheets()? else { return Self::search(source, None, layout, settings) };
        let names =
            |sheets: &mut dyn Iterator<Item = &Sheet>| sheets.map(|sheet| sheet.name.clone()).collect::<Vec<_>>();
        let mut found = sheets
            .iter()
            .map(|sheet| Self::search(source, Some(sheet), layout, settings))
            .collect::<Result<Vec<_>, _>>()?;
        let fits = |header: &Self| layout.missing(&header.candidates).is_none();
        let is_named = |header: &Self| {
            header
                .sheet
                .as_ref()
                .zip(settings.sheet.as_ref())
                .is_some_and(|(sheet, name)| sheet.name.eq_ignore_ascii_case(name))
        };
        if settings.sheet.is_some() && sheets.len() > 1 && !found.iter().any(is_named) {
            return Err(FileError::asking(
                Setting::Sheet,
                names(&mut sheets.iter()),
                format!("{} has no sheet of that name.", source.name),
            ));
        }
        for narrower in [&fits as &dyn Fn(&Self) -> bool, &is_named] {
            if found.iter().any(narrower) {
                found.retain(narrower);
            }
        }
        if found.len() > 1 && fits(&found[0]) {
            let choices = names(&mut found.iter().filter_map(|header| header.sheet.as_ref()));
            return Err(FileError::asking(
                Setting::Sheet,
                choices,
                format!("{}: {} sheets could hold the {}.", source.name, found.len(), layout.name),
            ));
        }
        found.into_iter().next().ok_or_else(|| empty(source))
    }

    /// The header is the line, cut by the separator, that names the most fields; of equals, the first.
    fn search(source: &Source, sheet: Option<&Sheet>, layout: &Layout, settings: &Settings) -> Result<Self, FileError> {
        let failed = |error| FileError::reading(&source.name, error);
        let mut lines = Lines::new(source.text(sheet).map_err(failed)?);
        let mut records = SEPARATORS.map(Record::new);
        let mut best: Option<((bool, usize, usize), Self)> = None;
        for above in 0..LINES_SEARCHED {
            // No title names three fields and all that are needed.
            if matches!(best, Some(((true, 3.., _), _))) {
                break;
            }
            let Some(line) = lines.peek(above).map_err(failed)? else { break };
            for (record, separator) in records.iter_mut().zip(SEPARATORS).take(if sheet.is_some() { 1 } else { 4 }) {
                record.split(line);
                if record.len() == 1 && separator != SEPARATORS[0] {
                    continue;
                }
                let names: Vec<_> = record.cells().take(MOST_COLUMNS).map(String::from).collect();
                let candidates = layout.candidates(&source.name, &names, settings);
                let known = candidates.iter().filter(|places| !places.is_empty()).count();
                let score = (layout.missing(&candidates).is_none(), known, record.filled().count());
                if score.2 > 0 && best.as_ref().is_none_or(|(best, _)| score > *best) {
                    best = Some((
                        score,
                        Self { sheet: sheet.cloned(), separator, above, width: names.len(), names, candidates },
                    ));
                }
            }
        }
        let (_, mut header) = best.ok_or_else(|| empty(source))?;
        if header.names.iter().any(|name| name.contains(|c: char| c.is_control() && !c.is_whitespace())) {
            return Err(FileError::reading(&source.name, "it is not text. Save it as CSV or .xlsx."));
        }
        let mut record = Record::new(header.separator);
        let mut narrowest = None;
        for below in header.above + 1..header.above + 4 {
            if lines.peek(below).map_err(failed)?.is_some_and(|line| record.split(line)) && record.filled().count() > 1
            {
                narrowest = Some(narrowest.unwrap_or(usize::MAX).min(record.len()));
            }
        }
        header.width = header.width.max(narrowest.unwrap_or(0));
        Ok(header)
    }
}

fn empty(source: &Source) -> FileError {
    FileError::new(format!("{} is empty.", source.name))
}
