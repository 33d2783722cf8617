use roundlot::Keyword;
use roundlot_formats::{ColumnChoice, Entry, Remedy, Setting, Target};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::state::Change;

const MOST_BUTTONS: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub remedy: Remedy,
    pub on_change: Callback<Change>,
}

/// The answers to a question that a file has raised.
#[component]
pub fn RemedyControl(Props { remedy, on_change }: &Props) -> Html {
    let select = use_node_ref();
    let button = |label: String, change: Change| {
        let onclick = on_change.reform(move |_| change.clone());
        html! { <button type="button" class="primary" {onclick}>{label}</button> }
    };
    match *remedy {
        Remedy::Give(_) => html! { {"Type it under Options."} },
        Remedy::NameColumns { ref targets, .. } => {
            let fields: Vec<_> = targets.iter().map(field_in_words).collect();
            html! { {format!("Under Columns, choose: {}.", fields.join(", "))} }
        }
        Remedy::ChooseColumns(ref choices) => {
            choices.iter().map(|it| button(columns_in_words(it), Change::SetColumns(it.clone()))).collect()
        }
        Remedy::Choose(setting, ref values) if values.len() <= MOST_BUTTONS => values
            .iter()
            .map(|it| button(value_in_words(setting, it).into(), Change::Set(setting, it.clone())))
            .collect(),
        Remedy::Choose(setting, ref values) => {
            // Applied by a button, since arrow keys change a closed select's value one step at a time.
            let chosen = select.clone();
            let value = move || chosen.cast::<HtmlSelectElement>().map(|select| select.value()).unwrap_or_default();
            let onclick = on_change.reform(move |_| Change::Set(setting, value()));
            html! {
                <>
                    <select ref={select} aria-label={format!("Choose the {}", setting.label().to_ascii_lowercase())}>
                        for value in values.iter().rev() { <option value={value.clone()}>{value}</option> }
                    </select>
                    <button type="button" class="primary" {onclick}>{"Use this"}</button>
                </>
            }
        }
    }
}

/// Two books have the same fields, so a question about one of them says which.
fn field_in_words(Target { scope, field }: &Target) -> String {
    let book = match scope.as_deref() {
        Some("orders") => ", for the open orders",
        Some("after") => ", for the book on the ex-date",
        _ => "",
    };
    field.replace('_', " ") + book
}

/// The question has named the file.
fn columns_in_words(columns: &[ColumnChoice]) -> String {
    let in_words = |ColumnChoice { target, header }: &ColumnChoice| {
        if header.is_empty() { "There is none".into() } else { format!("{}: {header}", target.field) }
    };
    columns.iter().map(in_words).collect::<Vec<_>>().join(", ")
}

fn value_in_words(setting: Setting, value: &str) -> &str {
    let Entry::Choice(choices, _) = setting.entry() else { return value };
    choices().into_iter().find(|(name, _)| *name == value).map_or(value, |(_, label)| label)
}
