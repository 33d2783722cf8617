//! What every control of a form reads.

use std::rc::Rc;

use roundlot::FieldError;
use yew::prelude::*;

use super::{Edit, Field};
use crate::draft::Draft;

/// Give it to the controls with a `ContextProvider`.
#[derive(Clone, Default, PartialEq)]
pub struct Form {
    pub draft: Rc<Draft>,
    pub errors: Rc<[FieldError]>,
    /// What to type in the empty boxes that nobody has touched.
    pub prompts: Rc<[FieldError]>,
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

    pub fn prompt_at(&self, path: &str) -> Option<&FieldError> {
        self.prompts.iter().find(|prompt| prompt.field == path)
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
