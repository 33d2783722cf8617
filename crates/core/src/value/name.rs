//! An id, a symbol, a port or a firm.

use crate::error::ValueError;
use crate::limits::NAME_CHARACTERS;

pub fn checked<T: AsRef<str>>(name: T) -> Result<T, ValueError> {
    let text = name.as_ref();
    if text.trim().is_empty() {
        return Err(ValueError::new("required", "Must not be blank."));
    }
    if text.len() > NAME_CHARACTERS && text.chars().nth(NAME_CHARACTERS).is_some() {
        return Err(ValueError::over_limit(format!("The limit is {NAME_CHARACTERS} characters.")));
    }
    Ok(name)
}
