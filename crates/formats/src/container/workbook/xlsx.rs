use std::collections::BTreeSet;
use std::io;

use calamine::{Data, DataRef, Reader, Xlsx};
use zip::ZipArchive;

use super::cell::is_percent;
use super::sheet::{Position, SheetBuilder};
use super::{UNCALCULATED, damaged, each_sheet, part};
use crate::container::{Contents, Format, Stream};

pub fn read(mut zip: ZipArchive<impl Stream>) -> io::Result<Contents> {
    // A library that writes formulas cannot work them out. It saves 0 or nothing, and asks Excel to calculate.
    let settings = part(&mut zip, "xl/workbook.xml").unwrap_or_default();
    let zeros_are_stale = [r#"fullCalcOnLoad="1""#, r#"fullCalcOnLoad="true""#].iter().any(|it| settings.contains(it));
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
        Ok(sheet.finish())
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
