//! What a row means, the same for every layout, where more than one job needs to know.

mod one_of;
pub mod order;
pub mod sale;
pub mod trade;

pub use self::one_of::OneOf;
use crate::cell::vocabulary::STANDING;
use crate::layout::Field;
use crate::report::{FileError, RowError};
use crate::table::Table;

/// Whether an action or a trade is marked as withdrawn.
pub fn is_withdrawn(table: &mut Table) -> bool {
    let status = table.text(Field::Status);
    let stands = table.meaning(Field::Status, status, STANDING);
    if stands.is_none() && !status.is_empty() {
        let status = status.to_owned();
        table.warn_of_word(Field::Status, &status, "the row was taken to stand");
    }
    stands == Some(false)
}

/// A file in which every row is bad is of some other kind, and one message says more than one a row.
pub fn check_readable(file: &str, good_rows: u64, bad_rows: u64, first_bad: &[RowError]) -> Result<(), FileError> {
    const FEWEST_BAD_ROWS: u64 = 3;
    if good_rows > 0 || bad_rows < FEWEST_BAD_ROWS {
        return Ok(());
    }
    let rows = roundlot::text::counted(bad_rows, "row");
    Err(FileError::new(format!("{file}: none of its {rows} can be read. The first: {}", RowError::joined(first_bad))))
}
