use yew::prelude::*;

use super::context::description_id;
use super::input::{self, Input};
use super::{Control, Field, FieldProblem, use_form};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub field: Field,
    /// The path of its row, if it is in a list.
    #[prop_or_default]
    pub row: Option<AttrValue>,
    /// In place of the field's own.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// How the text was read.
    #[prop_or_default]
    pub echo: Option<AttrValue>,
}

/// A labelled control, with its error, its prompt or its echo under it.
#[component]
pub fn FormField(Props { field, row, label, echo }: &Props) -> Html {
    let form = use_form();
    let path = match row {
        Some(row) => format!("{row}.{}", field.name),
        None => field.name.to_owned(),
    };
    let class = match field.control {
        Control::Checkbox(_) => "field tick",
        Control::Choice(_) | Control::Listed(..) => "field choice",
        Control::Text(_) | Control::Number(_) => "field",
    };
    let has_prompt = form.prompt_at(&path).is_some();
    let input = input::Props { has_echo: has_prompt || echo.is_some(), ..input::Props::new(&form, &path, *field) };
    html! {
        <div {class}>
            <label for={path.clone()}>{label.clone().unwrap_or(field.label.into())}</label>
            <Input ..input />
            if has_prompt || form.error_at(&path).is_some() {
                <FieldProblem {path} />
            } else if let Some(echo) = echo {
                <p class="echo" id={description_id(&path)}>{echo}</p>
            }
        </div>
    }
}
