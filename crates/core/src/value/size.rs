//! A number of shares.

use crate::error::ValueError;
use crate::limits;
use crate::text::Count;

pub fn checked(size: u64) -> Result<u64, ValueError> {
    match size {
        0 => Err(ValueError::not_positive()),
        1..=limits::SIZE => Ok(size),
        _ => Err(ValueError::over_limit(format!("The limit is {} shares.", Count(limits::SIZE)))),
    }
}
