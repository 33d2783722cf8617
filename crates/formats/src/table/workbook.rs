//! An xlsx workbook as text, so that one reader serves it and CSV alike.

use std::io::{self, BufReader, Read};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};

use crate::FILE_BYTES;
use crate::source::{Sheet, Stream};

/// Every visible sheet that has a cell. The error is a reason for a person.
pub fn sheets(stream: Box<dyn Stream>) -> Result<Vec<Sheet>, String> {
    let mut stream = BufReader::with_capacity(1 << 16, stream);
    check_size(&mut stream)?;
    let mut book = Xlsx::new(stream).map_err(damaged)?;
    let visible = book
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    let mut sheets = Vec::new();
    let mut room = FILE_BYTES as usize;
    for name in visible.map(|sheet| sheet.name.clone()).collect::<Vec<_>>() {
        let mut cells = book.worksheet_cells_reader(&name).map_err(damaged)?;
        let percent_styles: Vec<_> = cells
            .styles()
            .iter()
            .map(|style| style.number_format.as_ref().is_some_and(|format| is_percent(&format.format_code)))
            .collect();
        let mut text = Vec::new();
        let mut row = 0;
        let mut column = 0;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let value = shown(cell.get_value(), percent_styles.get(style) == Some(&true));
            if value.is_empty() {
                continue;
            }
            let (to_row, to_column) = cell.get_position();
            let rows = to_row.checked_sub(row).ok_or_else(|| damaged("its rows are out of order"))? as usize;
            let from = if rows > 0 { 0 } else { column };
            let columns = to_column.checked_sub(from).ok_or_else(|| damaged("its cells are out of order"))? as usize;
            let quoted = format!("\"{}\"", value.replace('"', "\"\"").replace(['\r', '\n'], " "));
            room =
                [rows, columns, quoted.len()].into_iter().try_fold(room, usize::checked_sub).ok_or_else(too_large)?;
            text.extend(
                std::iter::repeat_n(b'\n', rows).chain(std::iter::repeat_n(b',', columns)).chain(quoted.bytes()),
            );
            (row, column) = (to_row, to_column);
        }
        sheets.extend((!text.is_empty()).then(|| Sheet { name, text: text.into() }));
    }
    Ok(sheets)
}

/// The stated sizes refuse an honest file at once. Unpacking to nowhere catches one that understates them.
fn check_size(stream: &mut impl Stream) -> Result<(), String> {
    let mut zip = zip::ZipArchive::new(stream).map_err(damaged)?;
    if zip.decompressed_size().is_some_and(|size| size > u128::from(FILE_BYTES)) {
        return Err(too_large());
    }
    let mut room = FILE_BYTES;
    for index in 0..zip.len() {
        let size =
            io::copy(&mut zip.by_index(index).map_err(damaged)?.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn too_large() -> String {
    format!("unpacked, it is over the limit of {} MB for a workbook. Save it as CSV.", FILE_BYTES >> 20)
}

fn damaged(error: impl std::fmt::Display) -> String {
    format!("it is not an .xlsx workbook, or it is damaged ({error}). Save it again as CSV or .xlsx.")
}

/// A percent sign in quotes or after a backslash is only a label, and does not scale the value.
fn is_percent(format: &str) -> bool {
    format.split('"').step_by(2).any(|part| part.replace("\\%", "").contains('%'))
}

fn shown(value: &DataRef, percent: bool) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(yes) => yes.to_string(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) if percent => {
            let digits = format!("{number:.14e}");
            let (mantissa, power) = digits.split_once('e').unwrap_or((&digits, "0"));
            format!("{}e{}%", mantissa.trim_end_matches('0'), power.parse::<i32>().unwrap_or(0) + 2)
        }
        // A workbook keeps binary floats and shows 15 digits of them. What it shows is what was typed.
        DataRef::Float(number) => format!("{number:.14e}").parse::<f64>().unwrap_or(*number).to_string(),
        DataRef::DateTime(moment) => moment_shown(moment),
        DataRef::Error(error) => error.to_string(),
    }
}

fn moment_shown(moment: &ExcelDateTime) -> String {
    // Past the year 9999 it is no date, and the conversion would overflow.
    if !(0.0..2_958_466.0).contains(&moment.as_f64()) {
        return moment.as_f64().to_string();
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let clock = format!("{hour:02}:{minute:02}:{second:02}.{milli:03}");
    if moment.as_f64() < 1.0 { clock } else { format!("{year:04}-{month:02}-{day:02} {clock}") }
}
