//! The most that a file may be.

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
