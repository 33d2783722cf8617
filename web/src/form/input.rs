use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::context::description_id;
use super::{Choices, Control, Edit, Field, Form};
use crate::view::Select;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub path: AttrValue,
    pub field: Field,
    pub value: AttrValue,
    pub choices: Choices,
    pub invalid: bool,
    /// Whether a line that is not an error stands under it.
    pub has_echo: bool,
    /// Its name, where it has no label beside it.
    pub name: Option<AttrValue>,
    pub on_edit: Callback<Edit>,
}

impl Props {
    pub fn new(form: &Form, path: &str, field: Field) -> Self {
        Self {
            path: path.to_owned().into(),
            field,
            value: form.draft.text(path).to_owned().into(),
            choices: field.control.choices(&form.draft),
            invalid: form.error_at(path).is_some(),
            has_echo: false,
            name: None,
            on_edit: form.on_edit.clone(),
        }
    }
}

/// One bare control. It takes props and not the form, so that it is left alone while others are typed in.
#[component]
pub fn Input(Props { path, field, value, choices, invalid, has_echo, name, on_edit }: &Props) -> Html {
    let described_by = (*invalid || *has_echo).then(|| description_id(path));
    let on_change = {
        let path = path.clone();
        on_edit.reform(move |text: String| Edit::set(&path, &text))
    };
    let control = field.control;
    let (kind, placeholder, checked) = match control {
        Control::Text(placeholder) | Control::Number(placeholder) => ("text", Some(placeholder), false),
        Control::Checkbox(default) => ("checkbox", None, if value.is_empty() { default } else { value == "true" }),
        Control::Choice(_) | Control::Listed(..) => {
            let options: Vec<_> = choices.iter().map(|&(value, label)| (value.into(), label.into())).collect();
            return html! { <Select id={path} {value} {options} {name} {invalid} {described_by} {on_change} /> };
        }
    };
    html! {
        <input
            type={kind} id={path} {value} {checked} {placeholder}
            inputmode={matches!(control, Control::Number(_)).then_some("decimal")}
            autocomplete="off" spellcheck="false"
            aria-label={name} aria-invalid={invalid.then_some("true")} aria-describedby={described_by}
            oninput={on_change.reform(move |event: InputEvent| text_of(&event.target_unchecked_into(), control))}
        />
    }
}

fn text_of(input: &HtmlInputElement, control: Control) -> String {
    match control {
        Control::Checkbox(default) if input.checked() == default => String::new(),
        Control::Checkbox(_) => input.checked().to_string(),
        _ => input.value(),
    }
}
