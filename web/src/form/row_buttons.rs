//! The buttons that add, move and remove a list's rows.

use yew::prelude::*;

use super::{Edit, FieldProblem, List, use_form};
use crate::draft::Draft;

#[derive(PartialEq, Properties)]
pub struct AddProps {
    pub list: List,
    pub row: Draft,
    /// The new row's field that takes the focus.
    pub focus: &'static str,
}

#[component]
pub fn AddRow(AddProps { list, row, focus }: &AddProps) -> Html {
    let edit = Edit::Add { list: list.name, row: row.clone(), focus };
    let onclick = use_form().on_edit.reform(move |_| edit.clone());
    html! {
        <>
            <FieldProblem path={list.name} />
            <button type="button" class="add" id={format!("{}.add", list.name)} {onclick}>
                {format!("Add {}", list.noun.to_ascii_lowercase())}
            </button>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct RemoveProps {
    pub list: List,
    pub index: usize,
}

#[component]
pub fn RemoveRow(&RemoveProps { list, index }: &RemoveProps) -> Html {
    let id = format!("{}.remove", list.row_path(index));
    let name = format!("Remove {} {}", list.noun.to_ascii_lowercase(), index + 1);
    html! { <IconButton {id} {name} icon="×" edit={Edit::Remove { list: list.name, index }} /> }
}

#[derive(PartialEq, Properties)]
pub struct IconProps {
    pub id: AttrValue,
    pub name: AttrValue,
    pub icon: &'static str,
    pub edit: Edit,
}

#[component]
pub fn IconButton(IconProps { id, name, icon, edit }: &IconProps) -> Html {
    let edit = edit.clone();
    let onclick = use_form().on_edit.reform(move |_| edit.clone());
    html! { <button type="button" class="icon" {id} title={name} aria-label={name} {onclick}>{*icon}</button> }
}
