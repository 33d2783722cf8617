use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element};
use yew::prelude::*;

use super::grid_row::GridRow;
use super::paste::{Place, is_table, paste};
use super::{Edit, Form, List, use_form};
use crate::draft::Draft;

/// A line under one row of a grid.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct RowRemark {
    pub index: usize,
    pub class: &'static str,
    pub text: &'static str,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub list: List,
    #[prop_or_default]
    pub remarks: Vec<RowRemark>,
}

/// What came of a paste. It is shown for as long as the rows are as it left them.
struct PasteReport {
    rows: Vec<Draft>,
    text: String,
    is_warning: bool,
}

/// An editable table, which takes rows pasted from a spreadsheet.
#[component]
pub fn Grid(Props { list, remarks }: &Props) -> Html {
    let form = use_form();
    let remark_at = |index| remarks.iter().copied().find(|remark| remark.index == index);
    let last_paste = use_state(|| None::<PasteReport>);
    let onpaste = {
        let form = form.clone();
        let list = *list;
        let last_paste = last_paste.setter();
        move |event: Event| last_paste.set(take_paste(event.unchecked_ref(), &form, &list))
    };
    let report = last_paste.as_ref().filter(|report| report.rows == form.draft.rows(list.name));
    let warning = report.is_some_and(|report| report.is_warning).then_some("warning");
    let table = html! {
        <table class={classes!("grid", list.name)} {onpaste}>
            <thead>
                <tr>
                    for field in list.fields { <th class={field.name}>{field.label}</th> }
                    <td class="row-tools"></td>
                </tr>
            </thead>
            <tbody>
                for index in 0..form.draft.rows(list.name).len() {
                    <GridRow key={index} list={*list} {index} remark={remark_at(index)} />
                }
            </tbody>
        </table>
    };
    html! {
        <>
            <p class="paste-hint">{"Paste spreadsheet rows into any cell, with or without a header."}</p>
            <p class={classes!("paste-report", warning)} aria-live="polite">
                {report.map_or("", |report| &report.text)}
            </p>
            {table}
        </>
    }
}

/// `None` if the paste is left to the browser.
fn take_paste(event: &ClipboardEvent, form: &Form, list: &List) -> Option<PasteReport> {
    let text = event.clipboard_data()?.get_data("text/plain").ok().filter(|text| is_table(text))?;
    let place = place_of(&event.target_dyn_into::<Element>()?.id(), list)?;
    event.prevent_default();
    let rows = form.draft.rows(list.name);
    Some(match paste(&text, list, rows, place) {
        Ok(pasted) => {
            form.on_edit.emit(Edit::Replace { path: list.name, record: Draft::List(pasted.rows.clone()), focus: None });
            PasteReport { text: pasted.to_string(), is_warning: !pasted.left_out.is_empty(), rows: pasted.rows }
        }
        Err(refusal) => PasteReport { rows: rows.to_vec(), text: refusal.to_string(), is_warning: true },
    })
}

/// The cell with an id such as `market[2].bid`.
fn place_of(id: &str, list: &List) -> Option<Place> {
    let (row, name) = id.split_once('[')?.1.split_once("].")?;
    Some(Place { row: row.parse().ok()?, column: list.fields.iter().position(|field| field.name == name)? })
}
