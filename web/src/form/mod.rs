//! Controls bound to a draft. Each calculator lists its fields as data, and these draw them with their errors.

mod aside;
mod context;
mod edit;
mod field;
mod fields;
mod grid;
mod grid_row;
mod input;
mod observed;
mod paste;
mod problem;
mod row_buttons;
mod schema;

pub(crate) use aside::{bring_back, set_aside, show_if, was_emptied};
pub use context::{Form, use_form};
pub use edit::{Edit, apply_edit, set};
pub(crate) use field::FormField;
pub use fields::{Fields, FoldedFields};
pub(crate) use grid::{Grid, RowRemark};
pub(crate) use observed::{
    OBSERVED_PRICE, OBSERVED_SIZE, OBSERVED_STATUS, OBSERVED_STOP, OBSERVED_TYPE, ObservedFields,
};
pub use problem::FieldProblem;
pub(crate) use row_buttons::{AddRow, IconButton, RemoveRow};
pub use schema::{Choices, Control, DATE, Field, FormSchema, List, keywords, versions};
