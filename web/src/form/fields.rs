use yew::prelude::*;

use super::{Field, FormField, use_form};
use crate::view::Disclosure;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Vec<Field>,
}

/// Controls side by side.
#[component]
pub fn Fields(Props { fields }: &Props) -> Html {
    html! {
        <div class="fields">
            for &field in fields { <FormField key={field.name} {field} /> }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct FoldedProps {
    pub title: &'static str,
    pub fields: Vec<Field>,
}

/// Rarely used inputs. They start open if any of them is in use.
#[component]
pub fn FoldedFields(FoldedProps { title, fields }: &FoldedProps) -> Html {
    let form = use_form();
    html! {
        <Disclosure class="more" open={fields.iter().any(|field| form.is_filled(field))}>
            <summary>{*title}</summary>
            <Fields fields={fields.clone()} />
        </Disclosure>
    }
}
