//! The rows found at one path of a JSON file.

use std::borrow::Cow;
use std::io;

use foldhash::HashMap;
use roundlot::text::quoted;

use crate::container::grid::{Budget, Grid};

#[derive(Clone)]
pub struct Cell<'a> {
    /// Dotted, for a value inside another: `hd.ts_event`.
    pub name: Cow<'a, str>,
    pub text: Cow<'a, str>,
    pub is_number: bool,
}

pub struct List {
    grid: Grid,
    names: Vec<String>,
    /// Each name's column, and the last row that had it.
    columns: HashMap<String, (usize, u64)>,
    rows: u64,
    last_line: u64,
    /// Whether some row shares its line, so that lines cannot tell the rows apart.
    pub is_compact: bool,
}

impl List {
    pub fn new(path: &str) -> Self {
        let grid = Grid::named(if path.is_empty() { "top" } else { path });
        Self { grid, names: Vec::new(), columns: HashMap::default(), rows: 0, last_line: 0, is_compact: false }
    }

    pub fn push(&mut self, line: u64, cells: &[Cell], budget: &mut Budget) -> io::Result<()> {
        self.rows += 1;
        self.is_compact |= line <= self.last_line;
        self.last_line = line;
        self.grid.start_row(line);
        budget.spend(1, 0)?;
        for Cell { name, text, is_number } in cells {
            let column = match self.columns.get_mut(&**name) {
                Some((_, row)) if *row == self.rows => {
                    let name = quoted(name);
                    return Err(io::Error::other(format!("the object on line {line} gives {name} twice. Keep one.")));
                }
                Some((column, row)) => {
                    *row = self.rows;
                    *column
                }
                None => {
                    budget.spend(1, name.len())?;
                    self.columns.insert(name.to_string(), (self.names.len(), self.rows));
                    self.names.push(name.to_string());
                    self.names.len() - 1
                }
            };
            self.grid.push(column, text, *is_number, budget)?;
        }
        Ok(())
    }

    pub fn push_broken(&mut self, line: u64) {
        self.last_line = line;
        self.grid.add_broken_row(line);
    }

    pub fn finish(mut self, budget: &mut Budget) -> io::Result<Grid> {
        if self.is_compact {
            self.grid.number_rows();
        }
        self.grid.finish_with_header(&self.names, budget)?;
        Ok(self.grid)
    }
}
