//! What every control of a form reads, and the edits that it can ask for.

use std::rc::Rc;

use roundlot::FieldError;
use yew::prelude::*;

use super::Field;
use crate::draft::Draft;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Set { path: String, text: String },
    Add { list: &'static str, row: Draft, focus: &'static str },
    Remove { list: &'static str, index: usize },
    Swap { list: &'static str, from: usize, to: usize },
}

impl Edit {
    pub fn set(path: &str, text: &str) -> Self {
        Self::Set { path: path.into(), text: text.into() }
    }
}

/// Give it to the controls with a `ContextProvider`.
#[derive(Clone, Default, PartialEq)]
pub struct Form {
    pub draft: Rc<Draft>,
    pub errors: Rc<[FieldError]>,
    /// While this stays the same callback, a keystroke redraws only the controls that it changed.
    pub on_edit: Callback<Edit>,
}

impl Form {
    pub fn is_filled(&self, field: &Field) -> bool {
        !matches!(self.draft.text(field.name), "" | "false")
    }

    pub fn error_at(&self, path: &str) -> Option<&FieldError> {
        self.errors.iter().find(|error| error.field == path)
    }
}

#[hook]
pub fn use_form() -> Form {
    use_context().unwrap_or_default()
}

/// The `id` of the line under a control, which screen readers give as its description.
pub(super) fn description_id(path: &str) -> String {
    format!("{path}.about")
}
