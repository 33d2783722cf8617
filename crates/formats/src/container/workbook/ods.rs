use std::collections::BTreeMap;
use std::io;
use std::ops::Range;

use calamine::{Dimensions, Ods, Reader};
use quick_xml::events::Event;
use zip::ZipArchive;

use super::sheet::{Position, SheetBuilder};
use super::{attribute, damaged, each_sheet, from_range, part};
use crate::container::grid::Budget;
use crate::container::{Contents, Format, Stream};

pub fn read(mut zip: ZipArchive<impl Stream>) -> io::Result<Contents> {
    let marks = marks(&part(&mut zip, "content.xml")?)?;
    let mut book = Ods::new(zip.into_inner()).map_err(damaged)?;
    let sheets = book.sheets_metadata().to_vec();
    let none = Marks::default();
    each_sheet(&sheets, Format::Workbook, |name, budget| {
        let marks = sheets.iter().position(|sheet| sheet.name == name).and_then(|at| marks.get(at)).unwrap_or(&none);
        let cells = book.worksheet_range(name).map_err(damaged)?;
        let mut grid =
            from_range(SheetBuilder::new(name, &marks.merges, budget), &cells, |position| marks.is_percent(position))?;
        grid.hidden.clone_from(&marks.hidden);
        Ok(grid)
    })
}

/// What calamine does not say of a sheet.
#[derive(Default)]
struct Marks {
    merges: Vec<Dimensions>,
    hidden: Vec<Range<u64>>,
    /// Blocks of repeated cells that show a percentage: the last position of each, by its first.
    percents: BTreeMap<Position, Position>,
}

impl Marks {
    fn is_percent(&self, (row, column): Position) -> bool {
        // A block may have begun on an earlier row, and every block of that row ends with it.
        let Some((&(first_row, _), _)) = self.percents.range(..=(row, u32::MAX)).next_back() else { return false };
        let block = self.percents.range((first_row, 0)..=(first_row, column)).next_back();
        block.is_some_and(|(_, last)| row <= last.0 && column <= last.1)
    }
}

/// Also refuses a sheet whose repeats would fill the memory, before calamine spells them out.
fn marks(xml: &str) -> io::Result<Vec<Marks>> {
    let mut reader = quick_xml::Reader::from_str(xml);
    let mut sheets: Vec<Marks> = Vec::new();
    let mut budget = Budget::default();
    let mut rows = 0..0u32;
    let mut column = 0u32;
    loop {
        let element = match reader.read_event().map_err(damaged)? {
            Event::Start(element) | Event::Empty(element) => element,
            Event::Eof => return Ok(sheets),
            _ => continue,
        };
        let count = |name| attribute(&element, name).and_then(|text| text.parse().ok()).unwrap_or(1u32).max(1);
        match (element.name().as_ref(), sheets.last_mut()) {
            ("table:table", _) => {
                sheets.push(Marks::default());
                rows = 0..0;
            }
            ("table:table-row", Some(sheet)) => {
                rows = rows.end..rows.end.saturating_add(count("table:number-rows-repeated"));
                column = 0;
                let is_hidden = attribute(&element, "table:visibility").is_some_and(|it| it != "visible");
                sheet.hidden.extend(is_hidden.then(|| u64::from(rows.start) + 1..u64::from(rows.end) + 1));
            }
            ("table:table-cell" | "table:covered-table-cell", Some(sheet)) => {
                let start = (rows.start, column);
                column = column.saturating_add(count("table:number-columns-repeated"));
                let Some(kind) = attribute(&element, "office:value-type") else { continue };
                let cells = rows.len().saturating_mul((column - start.1) as usize);
                budget.spend(cells, cells.saturating_mul(size_of::<calamine::Data>()))?;
                if kind == "percentage" {
                    sheet.percents.insert(start, (rows.end.saturating_sub(1), column - 1));
                }
                let last_row = start.0.saturating_add(count("table:number-rows-spanned") - 1);
                sheet.merges.extend((last_row > start.0).then(|| Dimensions::new(start, (last_row, start.1))));
            }
            _ => {}
        }
    }
}
