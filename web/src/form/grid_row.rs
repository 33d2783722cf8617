use roundlot::FieldError;
use yew::prelude::*;

use super::context::description_id;
use super::input::{self, Input};
use super::{Field, List, RemoveRow, RowRemark, use_form};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub list: List,
    pub index: usize,
    pub remark: Option<RowRemark>,
}

/// One row of a grid, with its remark and its errors under it.
#[component]
pub fn GridRow(&Props { list, index, remark }: &Props) -> Html {
    let form = use_form();
    let row = list.row_path(index);
    let cell = |field: &Field| {
        let input = input::Props {
            name: Some(format!("{} {} {}", list.noun, index + 1, field.label).into()),
            ..input::Props::new(&form, &format!("{row}.{}", field.name), *field)
        };
        html! { <td data-label={field.label} class={field.name}><Input ..input /></td> }
    };
    let errors: Vec<_> = form.errors.iter().filter(|error| error.field.starts_with(&row)).collect();
    let message = |error: &FieldError| match list.field(error.field[row.len()..].trim_start_matches('.')) {
        Some(field) => format!("{}: {}", field.label, error.message),
        None => error.message.clone(),
    };
    html! {
        <>
            <tr>
                {for list.fields.iter().map(cell)}
                <td class="row-tools"><RemoveRow {list} {index} /></td>
            </tr>
            if remark.is_some() || !errors.is_empty() {
                <tr class="remarks">
                    <td colspan={(list.fields.len() + 1).to_string()}>
                        if let Some(remark) = remark { <p class={remark.class}>{remark.text}</p> }
                        for error in errors {
                            <p class="problem" id={description_id(&error.field)}>{message(error)}</p>
                        }
                    </td>
                </tr>
            }
        </>
    }
}
