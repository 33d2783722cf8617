//! Where the visitor's orders are held, as last chosen. Only the site uses this, never the element.

use gloo::storage::{LocalStorage, Storage};
use gloo::utils::window;
use roundlot::parse::{self, Syntax};
use roundlot::{Keyword, Rulebook};

const KEY: &str = "roundlot.held_at";
/// What is stored is the JSON string `"v1.finra"`.
const VERSION: &str = "v1.";

/// `None` on a first visit, and if the storage is blocked or holds anything else.
pub fn rulebook() -> Option<Rulebook> {
    if !is_storage_open() {
        return None;
    }
    let stored: String = LocalStorage::get(KEY).ok()?;
    parse::keyword(stored.strip_prefix(VERSION)?, Syntax::Plain).ok()
}

/// Takes note of an input that the visitor has changed, if it is the rulebook.
pub fn note_choice(name: &str, value: &str) {
    if name == "rulebook"
        && let Ok(rulebook) = parse::keyword::<Rulebook>(value, Syntax::Plain)
        && is_storage_open()
    {
        // If it is full, the question is only asked again.
        let _ = LocalStorage::set(KEY, format!("{VERSION}{}", rulebook.name()));
    }
}

/// gloo throws where the browser blocks storage.
fn is_storage_open() -> bool {
    matches!(window().local_storage(), Ok(Some(storage)) if storage.get_item(KEY).is_ok())
}
