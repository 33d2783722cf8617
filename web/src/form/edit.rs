//! The edits that a control can ask for, and what each does to a draft.

use roundlot::{Keyword, OrderStatus, Rulebook};

use super::aside::{bring_back, mark_emptied, set_aside, show_if};
use super::observed::FIGURES;
use crate::both_sides::move_prices;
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
            set(draft, &path, &text);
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

/// Sets an input, and takes out of the request what its new value makes meaningless.
fn set(draft: &mut Draft, path: &str, text: &str) {
    let earlier = draft.text(path).to_owned();
    if path == "side" {
        move_prices(draft, text);
    }
    draft.set(path, text);
    if text.trim().is_empty() {
        mark_emptied(draft, path);
    }
    match path.rsplit_once('.').unwrap_or(("", path)) {
        ("", "date" | "record_date") => draft.set("version", ""),
        ("", "rulebook") => {
            draft.set("version", "");
            show_if(text != Rulebook::Finra.name(), draft, "order.port_opted_in");
        }
        ("", "order_type") => {
            draft.set_form_only(path, text);
            show_if(text != "stop", draft, "order.price");
            show_if(text != "limit", draft, "order.stop_price");
        }
        ("observed", "status") => {
            for figure in FIGURES {
                show_if(text != OrderStatus::Cancelled.name(), draft, figure.name);
            }
        }
        (row, "type") if row.starts_with("action") => {
            for terms in [format!("{row}.amount"), format!("{row}.ratio")] {
                set_aside(draft, &terms, &earlier);
                bring_back(draft, &terms, text);
            }
        }
        (row, "type") => show_if(text != "moc", draft, &format!("{row}.price")),
        _ => {}
    }
}
