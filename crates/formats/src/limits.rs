//! The most that a file may be.

use roundlot::text::counted;

use crate::report::FileError;

/// The longest line of a table.
pub const LINE_BYTES: usize = 1 << 20;
/// The largest file in the browser, and anywhere the largest JSON file, FIX log, or archive or workbook once unpacked.
pub const FILE_BYTES: u64 = 512 << 20;
/// As wide as a spreadsheet goes.
pub const COLUMNS: usize = 16_384;
/// Cells in a workbook or a JSON file, with the empty ones to the left of each.
pub const CELLS: usize = 100_000_000;
/// Lists and objects inside one another.
pub const JSON_DEPTH: usize = 32;
/// A saved layout.
pub const LAYOUT_BYTES: usize = 1 << 20;
/// In a day's trades or a firm's quotes. It is more than all US stocks.
pub const SYMBOLS: usize = 100_000;
/// Rows of a firm's own quotes, which are held in memory.
pub const OWN_QUOTES: usize = 10_000_000;
/// Rows of halts.
pub const HALTS: usize = 10_000;

/// Refuses a file that has more than `limit` of what `noun` names.
pub fn check(file: &str, count: usize, limit: usize, noun: &str) -> Result<(), FileError> {
    if count > limit {
        return Err(FileError::new(format!("{file} is over the limit of {}.", counted(limit as u64, noun))));
    }
    Ok(())
}
