use yew::prelude::*;

use super::context::description_id;
use super::use_form;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub path: AttrValue,
}

/// The form's error at a path, if it has one.
#[component]
pub fn FieldProblem(Props { path }: &Props) -> Html {
    let form = use_form();
    html! {
        if let Some(error) = form.error_at(path) {
            <p class="problem" id={description_id(path)}>{&error.message}</p>
        }
    }
}
