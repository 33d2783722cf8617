//! The edits that a control can ask for, and what each does to a draft.

use roundlot::{Keyword, OrderStatus};

use super::aside::{mark_emptied, show_if};
use super::observed::{FIGURES, OBSERVED_STATUS};
use super::schema::DATE;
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
        focus: Option<&'static str>,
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

/// Sets the input at a path, and takes out of the request what its new value makes meaningless.
pub type Setter = fn(&mut Draft, &str, &str);

/// Returns the `id` of the control that should take the focus.
pub fn apply_edit(draft: &mut Draft, edit: Edit, set: Setter) -> Option<String> {
    match edit {
        Edit::Set { path, text } => {
            set(draft, &path, &text);
            None
        }
        Edit::Fill { path, text } => {
            set(draft, path, &text);
            Some(path.into())
        }
        Edit::Replace { path, record, focus } => {
            draft.put(path, Some(record));
            focus.map(String::from)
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

/// The [`Setter`] for the fields that every form shares. Each form's own builds on it.
pub fn set(draft: &mut Draft, path: &str, text: &str) {
    draft.set(path, text);
    if text.trim().is_empty() {
        mark_emptied(draft, path);
    }
    if path == DATE.name {
        draft.set("version", "");
    } else if path == OBSERVED_STATUS.name {
        FIGURES.iter().for_each(|figure| show_if(text != OrderStatus::Cancelled.name(), draft, figure.name));
    }
}
