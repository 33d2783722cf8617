//! Rows from a spreadsheet, pasted into a grid.

mod cells;
#[cfg(test)]
mod tests;
mod words;

use std::fmt;

use roundlot::parse::{self, Syntax};
use roundlot::text::{counted, quoted};

use super::aside::mark_emptied;
use super::{Control, Field, List};
use crate::draft::Draft;

/// Every row is drawn and goes into the share link, so a longer table belongs in the file view.
const MOST_ROWS: usize = 200;

/// The cell that was pasted into.
#[derive(Clone, Copy)]
pub struct Place {
    pub row: usize,
    pub column: usize,
}

#[derive(Debug, PartialEq)]
pub struct Pasted {
    /// All of the grid's rows afterward.
    pub rows: Vec<Draft>,
    pub count: usize,
    /// The columns that held something and went nowhere.
    pub left_out: Vec<String>,
}

#[derive(Debug, PartialEq)]
pub enum Refusal {
    TooManyRows,
    NoRows,
    OpenQuote { line: usize },
    TooManyCommas { line: usize },
}

/// One plain value is left to the browser.
pub fn is_table(text: &str) -> bool {
    text.trim_end_matches(['\r', '\n']).contains(['\t', '\r', '\n'])
}

/// With a header the text replaces `rows`. Without one it is written over them, from `place` on.
pub fn paste(text: &str, list: &List, rows: &[Draft], place: Place) -> Result<Pasted, Refusal> {
    let separator = separator(text, &list.fields[place.column]);
    let mut lines = cells::split(text, separator)?;
    let width = lines.iter().map(Vec::len).max().unwrap_or(0);
    let first_filled = lines.iter().position(|line| !is_blank(line)).ok_or(Refusal::NoRows)?;
    let header = is_header(list, &lines[first_filled]).then(|| lines[first_filled].clone());
    let columns = match &header {
        Some(header) => columns_by_heading(list, header),
        None => list.fields[place.column..].iter().map(Some).collect(),
    };
    // A bare comma in 1,203.50 would otherwise move every later cell along.
    let is_too_wide = |line: &Vec<String>| !is_blank(line.get(columns.len()..).unwrap_or_default());
    if let Some(index) = lines.iter().position(is_too_wide).filter(|_| separator == ',') {
        return Err(Refusal::TooManyCommas { line: index + 1 });
    }
    if header.is_some() {
        lines.drain(..=first_filled);
    }
    if header.is_some() || width > 1 {
        lines.retain(|line| !is_blank(line));
    }

    let first_row = if header.is_some() { 0 } else { place.row };
    let mut rows = if header.is_some() { Vec::new() } else { rows.to_vec() };
    match first_row + lines.len() {
        0 => return Err(Refusal::NoRows),
        end if end > MOST_ROWS => return Err(Refusal::TooManyRows),
        end => rows.resize(end.max(rows.len()), Draft::default()),
    }
    let mut left_out = Vec::new();
    for column in 0..width {
        if let Some(Some(field)) = columns.get(column) {
            for (row, line) in rows[first_row..].iter_mut().zip(&lines) {
                row.set(field.name, words::value_of(field, cell(line, column)));
            }
            continue;
        }
        let heading = cell(header.as_deref().unwrap_or_default(), column);
        if words::heads_sale_conditions(list, heading) {
            words::mark_trades(list, rows.iter_mut().zip(lines.iter().map(|line| cell(line, column))));
            continue;
        }
        match heading {
            "" if lines.iter().all(|line| cell(line, column).is_empty()) => {}
            "" => left_out.push(format!("column {}", column + 1)),
            heading => left_out.push(quoted(heading).to_string()),
        }
    }
    // A gap in a pasted row is an error at that row, and not a prompt.
    for row in &mut rows[first_row..][..lines.len()] {
        for field in list.fields {
            if row.text(field.name).is_empty() {
                mark_emptied(row, field.name);
            }
        }
    }
    Ok(Pasted { rows, count: lines.len(), left_out })
}

/// Commas part the cells only if there is no tab, and the text is not one column of numbers such as 1,203.50.
fn separator(text: &str, pasted_into: &Field) -> char {
    let is_one_cell = |line: &str| !line.contains(',') || parse::Number::read(line, Syntax::Typed, "").is_ok();
    let is_one_column = matches!(pasted_into.control, Control::Number(_)) && text.lines().all(is_one_cell);
    if text.contains('\t') || is_one_column { '\t' } else { ',' }
}

fn cell(line: &[String], column: usize) -> &str {
    line.get(column).map_or("", String::as_str)
}

fn is_blank(line: &[String]) -> bool {
    line.iter().all(String::is_empty)
}

/// A row of data has a time or a figure in it, even if its symbol happens to be LAST.
fn is_header(list: &List, line: &[String]) -> bool {
    let is_figure = |cell: &String| cell.trim_start_matches('$').starts_with(|letter: char| letter.is_ascii_digit());
    let names_a_field = |cell: &String| words::field_headed(list, cell).is_some();
    let named = line.iter().filter(|cell| names_a_field(cell)).count();
    named > line.iter().filter(|cell| is_figure(cell)).count()
}

/// Each heading's field. A field goes to its best heading, as in a file, or to the first of two as good.
fn columns_by_heading(list: &List, header: &[String]) -> Vec<Option<&'static Field>> {
    let named: Vec<_> = header.iter().map(|heading| words::field_headed(list, heading)).collect();
    let best =
        |field| (0..named.len()).filter_map(|place| Some((named[place].filter(|it| it.0 == field)?.1, place))).min();
    (0..named.len())
        .map(|place| named[place].filter(|&(field, rank)| best(field) == Some((rank, place))).map(|it| it.0))
        .collect()
}

impl fmt::Display for Pasted {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Pasted {}.", counted(self.count as u64, "row"))?;
        if self.rows.len() > self.count {
            write!(f, " Kept {} from before.", counted((self.rows.len() - self.count) as u64, "other row"))?;
        }
        if !self.left_out.is_empty() {
            write!(f, " Left out, with no column here to go in: {}.", self.left_out.join(", "))?;
        }
        Ok(())
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Nothing was pasted: ")?;
        match self {
            Self::TooManyRows => write!(f, "a paste can fill {MOST_ROWS} rows at most. For more, use “From a file”."),
            Self::NoRows => f.write_str("there are no rows of data."),
            Self::OpenQuote { line } => write!(f, "a quotation mark on line {line} is never closed."),
            Self::TooManyCommas { line } => {
                write!(f, "line {line} has more cells than there are columns. Put \"1,203.50\" in quotation marks.")
            }
        }
    }
}
