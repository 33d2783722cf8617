//! What a row means, the same for every layout, where more than one job needs to know.

mod one_of;
pub mod order;
mod row_count;
pub mod sale;
pub mod trade;

pub use self::one_of::OneOf;
pub use self::row_count::RowCount;
use crate::cell::vocabulary::STANDING;
use crate::layout::Field;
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
