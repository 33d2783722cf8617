//! Rows held in memory, for the formats that cannot be read a row at a time.

use std::io;
use std::ops::Range;

use roundlot::ValueError;
use roundlot::text::Count;

use super::record::{Record, Records, is_padding};
use crate::limits;

/// Only filled cells are kept, so a sparse sheet stays small.
#[derive(Default)]
pub struct Grid {
    pub name: Option<String>,
    /// The lines that a workbook hides, in order.
    pub hidden: Vec<Range<u64>>,
    text: String,
    cells: Vec<Cell>,
    rows: Vec<Row>,
    is_header_last: bool,
}

struct Cell {
    /// In the grid's text.
    end: u32,
    column: u16,
    is_number: bool,
}

struct Row {
    line: u64,
    first_cell: usize,
    is_broken: bool,
}

/// How many more cells and bytes a file's grids may take. A small file can describe a vast table.
pub struct Budget {
    cells: usize,
    bytes: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self { cells: limits::CELLS, bytes: limits::FILE_BYTES as usize }
    }
}

impl Budget {
    pub fn spend(&mut self, cells: usize, bytes: usize) -> io::Result<()> {
        let too_large = || {
            let cells = Count(limits::CELLS as u64);
            let megabytes = limits::FILE_BYTES >> 20;
            io::Error::other(format!(
                "its tables are over the limit of {cells} cells or {megabytes} MB. Save it as CSV."
            ))
        };
        self.cells = self.cells.checked_sub(cells).ok_or_else(too_large)?;
        self.bytes = self.bytes.checked_sub(bytes).ok_or_else(too_large)?;
        Ok(())
    }
}

impl Grid {
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// Without a header that was given last.
    pub fn row_count(&self) -> usize {
        self.rows.len() - usize::from(self.is_header_last)
    }

    pub fn last_line(&self) -> Option<u64> {
        self.rows.last().map(|row| row.line)
    }

    pub fn start_row(&mut self, line: u64) {
        self.rows.push(Row { line, first_cell: self.cells.len(), is_broken: false });
    }

    /// Stands for a line of JSON Lines that cannot be parsed.
    pub fn add_broken_row(&mut self, line: u64) {
        self.rows.push(Row { line, first_cell: self.cells.len(), is_broken: true });
    }

    /// Adds a cell to the last row. A row's cells may come in any order.
    pub fn push(&mut self, column: usize, text: &str, is_number: bool, budget: &mut Budget) -> io::Result<()> {
        let text = text.trim_matches(is_padding);
        if text.is_empty() {
            return Ok(());
        }
        if column >= limits::COLUMNS {
            return Err(io::Error::other(format!(
                "it is over the limit of {} columns.",
                Count(limits::COLUMNS as u64)
            )));
        }
        let in_row = &self.cells[self.rows.last().map_or(0, |row| row.first_cell)..];
        let previous = in_row.last().map_or(0, |cell| usize::from(cell.column));
        budget.spend(column.saturating_sub(previous).max(1), text.len())?;
        // As in delimited text, a line break in a cell is a line feed alone.
        self.text.extend(text.chars().filter(|&c| c != '\r'));
        self.cells.push(Cell { end: self.text.len() as u32, column: column as u16, is_number });
        Ok(())
    }

    /// Numbers the rows from 1, in place of their lines.
    pub fn number_rows(&mut self) {
        self.rows.iter_mut().zip(1..).for_each(|(row, number)| row.line = number);
    }

    /// Gives the header of a format whose columns are known only at its end. It is read before the rows.
    pub fn finish_with_header(&mut self, names: &[impl AsRef<str>], budget: &mut Budget) -> io::Result<()> {
        self.start_row(0);
        self.is_header_last = true;
        names.iter().enumerate().try_for_each(|(column, name)| self.push(column, name.as_ref(), false, budget))
    }

    pub fn records(&self) -> GridRecords<'_> {
        GridRecords { grid: self, given: 0, line: 0 }
    }

    fn fill(&self, index: usize, record: &mut Record) {
        let first = self.rows[index].first_cell;
        let end = self.rows.get(index + 1).map_or(self.cells.len(), |next| next.first_cell);
        let mut start = first.checked_sub(1).map_or(0, |before| self.cells[before].end as usize);
        for cell in &self.cells[first..end] {
            let column = usize::from(cell.column);
            if record.spans.len() <= column {
                record.spans.resize(column + 1, 0..0);
            }
            let text = &self.text[start..cell.end as usize];
            record.spans[column] = record.text.len()..record.text.len() + text.len();
            record.text += text;
            record.numbers.extend(cell.is_number.then_some(column));
            start = cell.end as usize;
        }
        record.line = self.rows[index].line;
        let hidden = self.hidden.get(self.hidden.partition_point(|lines| lines.end <= record.line));
        record.is_hidden = hidden.is_some_and(|lines| lines.contains(&record.line));
        record.fault = self.rows[index].is_broken.then(|| ValueError::new("not_json", "This line is not valid JSON."));
    }
}

pub struct GridRecords<'a> {
    grid: &'a Grid,
    given: usize,
    line: u64,
}

impl Records for GridRecords<'_> {
    fn read(&mut self, record: &mut Record, _: usize) -> io::Result<bool> {
        record.clear();
        let count = self.grid.rows.len();
        if self.given == count {
            return Ok(false);
        }
        if self.grid.is_header_last {
            self.grid.fill((self.given + count - 1) % count, record);
        } else if self.grid.rows[self.given].line > self.line + 1 {
            // One blank row stands for a gap of any size, since a gap may end a section.
            self.line = self.grid.rows[self.given].line - 1;
            record.line = self.line;
            return Ok(true);
        } else {
            self.grid.fill(self.given, record);
        }
        self.line = record.line;
        self.given += 1;
        Ok(true)
    }
}
