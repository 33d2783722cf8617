use yew::prelude::*;

use super::context::description_id;
use super::use_form;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub path: AttrValue,
}

/// The form's error or prompt at a path, if it has one.
#[component]
pub fn FieldProblem(Props { path }: &Props) -> Html {
    let form = use_form();
    let error = form.error_at(path);
    let class = if error.is_some() { "problem" } else { "prompt" };
    html! {
        if let Some(error) = error.or_else(|| form.prompt_at(path)) {
            <p {class} id={description_id(path)}>{&error.message}</p>
        }
    }
}
