//! One sheet's cells, gathered into a grid.

use std::collections::BTreeMap;
use std::io;

use calamine::{Data, Dimensions};

use super::cell::shown;
use crate::container::grid::{Budget, Grid};

/// A row and a column, from 0.
pub type Position = (u32, u32);

pub struct SheetBuilder<'a> {
    grid: Grid,
    budget: &'a mut Budget,
    /// The last row of each merged cell that spans rows, by where it starts.
    merges: BTreeMap<Position, u32>,
    /// The merged cells that reach the current row: each one's column, last row and value.
    spanning: Vec<(u32, u32, (String, bool))>,
}

impl<'a> SheetBuilder<'a> {
    pub fn new(name: &str, merges: &[Dimensions], budget: &'a mut Budget) -> Self {
        let merges = merges.iter().filter(|merge| merge.end.0 > merge.start.0).map(|merge| (merge.start, merge.end.0));
        Self { grid: Grid::named(name), budget, merges: merges.collect(), spanning: Vec::new() }
    }

    /// Cells must come row by row. A merged cell counts in every row that it covers, but only in its first column,
    /// or a title across the sheet would fill each of them.
    pub fn push(&mut self, (row, column): Position, value: &Data, is_percent: bool) -> io::Result<()> {
        let (text, is_number) = shown(value, is_percent);
        if text.is_empty() {
            return Ok(());
        }
        let line = u64::from(row) + 1;
        if self.grid.last_line() > Some(line) {
            return Err(super::damaged("its rows are out of order"));
        }
        if self.grid.last_line() != Some(line) {
            self.grid.start_row(line);
            self.spanning.retain(|&(_, last_row, _)| last_row >= row);
            for (column, _, (text, is_number)) in &self.spanning {
                self.grid.push(*column as usize, text, *is_number, self.budget)?;
            }
        }
        self.grid.push(column as usize, &text, is_number, self.budget)?;
        if let Some(&last_row) = self.merges.get(&(row, column)) {
            self.spanning.push((column, last_row, (text, is_number)));
        }
        Ok(())
    }

    pub fn finish(self) -> Grid {
        self.grid
    }
}
