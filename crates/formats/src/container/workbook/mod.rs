//! Workbooks, through calamine. Each visible sheet becomes a grid.

mod cell;
mod ods;
mod sheet;
mod xlsx;

use std::io::{self, BufReader, Read};

use calamine::{Data, Range, Reader, Sheet, SheetType, SheetVisible, Xls};
use quick_xml::events::BytesStart;
use roundlot::text::quoted;
use zip::ZipArchive;

use self::sheet::{Position, SheetBuilder};
use super::grid::{Budget, Grid};
use super::{Contents, Format, Stream, archive};

/// Stands for a formula whose value was never worked out. It is an error in any cell that is used.
pub const UNCALCULATED: &str = "#UNCALCULATED";

/// An xlsx or an ods workbook.
pub fn read_zipped(stream: Box<dyn Stream>) -> io::Result<Contents> {
    let mut zip = ZipArchive::new(BufReader::with_capacity(1 << 16, stream)).map_err(damaged)?;
    if !archive::is_document(&zip) {
        return Err(io::Error::other(archive::NESTED));
    }
    archive::check_size(&mut zip)?;
    let has = |part: &str| zip.index_for_name(part).is_some();
    if has("word/document.xml") {
        Err(io::Error::other("it is a Word document. Copy its table into a spreadsheet."))
    } else if has("xl/workbook.bin") {
        Err(io::Error::other("it is an .xlsb workbook. Save it as CSV or .xlsx."))
    } else if has("content.xml") {
        ods::read(zip)
    } else {
        xlsx::read(zip)
    }
}

pub fn read_xls(stream: Box<dyn Stream>) -> io::Result<Contents> {
    let unreadable = |error| {
        io::Error::other(format!("it is an old .xls workbook that is damaged, or a file with a password ({error})."))
    };
    let mut book = Xls::new(BufReader::new(stream)).map_err(unreadable)?;
    let sheets = book.sheets_metadata().to_vec();
    each_sheet(&sheets, Format::Xls, |name, budget| {
        let merges = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
        let cells = book.worksheet_range(name).map_err(damaged)?;
        from_range(SheetBuilder::new(name, &merges, budget), &cells, |_| false)
    })
}

fn each_sheet(
    sheets: &[Sheet],
    format: Format,
    mut read: impl FnMut(&str, &mut Budget) -> io::Result<Grid>,
) -> io::Result<Contents> {
    let mut contents = Contents { format, ..Contents::default() };
    let mut budget = Budget::default();
    for sheet in sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        if sheet.visible == SheetVisible::Visible {
            contents.grids.extend(Some(read(&sheet.name, &mut budget)?).filter(|grid| !grid.is_empty()));
        } else {
            contents.remarks.push(format!("the hidden sheet {} was skipped.", quoted(&sheet.name)));
        }
    }
    Ok(contents)
}

fn from_range(mut sheet: SheetBuilder, cells: &Range<Data>, is_percent: impl Fn(Position) -> bool) -> io::Result<Grid> {
    let (top, left) = cells.start().unwrap_or_default();
    for (row, column, value) in cells.used_cells() {
        let position = (top + row as u32, left + column as u32);
        sheet.push(position, value, is_percent(position))?;
    }
    Ok(sheet.finish())
}

/// One of the workbook's own XML files.
fn part(zip: &mut ZipArchive<impl Stream>, name: &str) -> io::Result<String> {
    let mut xml = String::new();
    zip.by_name(name).map_err(damaged)?.read_to_string(&mut xml).map_err(damaged)?;
    Ok(xml)
}

fn damaged(error: impl std::fmt::Display) -> io::Error {
    io::Error::other(format!("it is not a workbook, or it is damaged ({error}). Save it again as CSV or .xlsx."))
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.value.into_owned())
}
