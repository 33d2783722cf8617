use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, BufRead, BufReader};
use std::ops::Range;

use quick_xml::events::{BytesStart, Event};

use calamine::{Data, DataRef, Reader, Xlsx};
use zip::ZipArchive;

use super::cell::is_percent;
use super::sheet::{Position, SheetBuilder};
use super::{UNCALCULATED, attribute, damaged, each_sheet, part};
use crate::container::{Contents, Format, Stream};

pub fn read(mut zip: ZipArchive<impl Stream>) -> io::Result<Contents> {
    // A library that writes formulas cannot work them out. It saves 0 or nothing, and asks Excel to calculate.
    let settings = part(&mut zip, "xl/workbook.xml").unwrap_or_default();
    let zeros_are_stale = [r#"fullCalcOnLoad="1""#, r#"fullCalcOnLoad="true""#].iter().any(|it| settings.contains(it));
    let mut hidden = hidden_rows(&mut zip, &settings);
    let mut book = Xlsx::new(zip.into_inner()).map_err(damaged)?;
    let sheets = book.sheets_metadata().to_vec();
    each_sheet(&sheets, Format::Workbook, |name, budget| {
        let merges = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
        let uncalculated = uncalculated(&mut book, name, zeros_are_stale)?;
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
        let percents: Vec<_> = formats.map(|format| format.is_some_and(|it| is_percent(&it.format_code))).collect();
        let mut sheet = SheetBuilder::new(name, &merges, budget);
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let position = cell.get_position();
            let value = match uncalculated.contains(&position) {
                true => Data::String(UNCALCULATED.into()),
                false => cell.get_value().clone().into(),
            };
            sheet.push(position, &value, percents.get(style) == Some(&true))?;
        }
        let mut grid = sheet.finish();
        grid.hidden = hidden.remove(name).unwrap_or_default();
        Ok(grid)
    })
}

fn uncalculated(book: &mut Xlsx<impl Stream>, sheet: &str, zeros_are_stale: bool) -> io::Result<BTreeSet<Position>> {
    let mut cells = book.worksheet_cells_reader(sheet).map_err(damaged)?;
    let mut found = BTreeSet::new();
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        let is_stale = match cell.value {
            DataRef::Empty => true,
            DataRef::Int(0) | DataRef::Float(0.0) => zeros_are_stale,
            _ => false,
        };
        found.extend((is_stale && cell.formula.is_some()).then_some(cell.pos));
    }
    Ok(found)
}

/// By each sheet's name, which calamine does not say. It reports any damage itself.
fn hidden_rows(zip: &mut ZipArchive<impl Stream>, workbook: &str) -> BTreeMap<String, Vec<Range<u64>>> {
    let mut targets = BTreeMap::new();
    each_element(part(zip, "xl/_rels/workbook.xml.rels").unwrap_or_default().as_bytes(), "Relationship", |link| {
        targets.extend(attribute(link, "Id").zip(attribute(link, "Target")));
    });
    let mut hidden = BTreeMap::new();
    each_element(workbook.as_bytes(), "sheet", |sheet| {
        // Taken out, so that no file is read twice.
        let Some(target) = attribute(sheet, "r:id").and_then(|id| targets.remove(&id)) else { return };
        let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from);
        let (Ok(xml), Some(name)) = (zip.by_name(&path), attribute(sheet, "name")) else { return };
        let name = quick_xml::escape::unescape(&name).map_or(name.clone(), String::from);
        let lines: &mut Vec<_> = hidden.entry(name).or_default();
        let mut line = 0u32;
        each_element(BufReader::new(xml), "row", |row| {
            line = attribute(row, "r").and_then(|line| line.parse().ok()).unwrap_or(line.saturating_add(1));
            let is_hidden = attribute(row, "hidden").is_some_and(|it| it == "1" || it == "true");
            lines.extend(is_hidden.then(|| u64::from(line)..u64::from(line) + 1));
        });
    });
    hidden
}

fn each_element(xml: impl BufRead, name: &str, mut take: impl FnMut(&BytesStart)) {
    let mut reader = quick_xml::Reader::from_reader(xml);
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(element) | Event::Empty(element)) if element.local_name().as_ref() == name => {
                take(&element)
            }
            Ok(Event::Eof) | Err(_) => return,
            Ok(_) => {}
        }
        buffer.clear();
    }
}
