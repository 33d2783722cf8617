//! The edits that a control can ask for, and what each does to a draft.

use roundlot::{Keyword, OrderStatus};

use super::observed::FIGURES;
use crate::draft::Draft;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Set {
        path: String,
        text: String,
    },
    /// As `Set`, from another control: the focus follows.
    Fill {
        path: &'static str,
        text: String,
    },
    Replace {
        path: &'static str,
        record: Draft,
    },
    Add {
        list: &'static str,
        row: Draft,
        focus: &'static str,
    },
    Remove {
        list: &'static str,
        index: usize,
    },
    Swap {
        list: &'static str,
        from: usize,
        to: usize,
    },
}

impl Edit {
    pub fn set(path: &str, text: &str) -> Self {
        Self::Set { path: path.into(), text: text.into() }
    }
}

/// Returns the `id` of the control that should take the focus.
pub fn apply_edit(draft: &mut Draft, edit: Edit) -> Option<String> {
    match edit {
        Edit::Set { path, text } => {
            draft.set(&path, &text);
            clear_dependents(draft, &path, &text);
            // The one-click switch vanishes with its note, so the focus goes to what it changed.
            (path == "rulebook").then_some(path)
        }
        Edit::Fill { path, text } => {
            apply_edit(draft, Edit::set(path, &text));
            Some(path.into())
        }
        Edit::Replace { path, record } => {
            draft.put(path, Some(record));
            None
        }
        Edit::Add { list, row, focus } => {
            draft.push_row(list, row);
            Some(format!("{list}[{}].{focus}", draft.rows(list).len() - 1))
        }
        Edit::Remove { list, index } => {
            draft.list_mut(list).filter(|rows| index < rows.len())?.remove(index);
            Some(format!("{list}.add"))
        }
        Edit::Swap { list, from, to } => {
            draft.list_mut(list).filter(|rows| from.max(to) < rows.len())?.swap(from, to);
            Some(format!("{list}[{to}].{}", if to < from { "up" } else { "down" }))
        }
    }
}

/// Clears what a new value makes meaningless.
fn clear_dependents(draft: &mut Draft, path: &str, text: &str) {
    match path.rsplit_once('.').unwrap_or(("", path)) {
        ("", "date" | "record_date" | "rulebook") => draft.set("version", ""),
        ("observed", "status") if text == OrderStatus::Cancelled.name() => {
            FIGURES.iter().for_each(|figure| draft.set(figure.name, ""));
        }
        (row, "type") if row.starts_with("action") => {
            draft.set(&format!("{row}.amount"), "");
            draft.set(&format!("{row}.ratio"), "");
        }
        (row, "type") if text == "moc" => draft.set(&format!("{row}.price"), ""),
        _ => {}
    }
}
