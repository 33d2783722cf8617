//! Which column was taken for what, with a select to change each.

use roundlot_formats::{Column, Mapping, Setting};
use roundlot_web::view::{all, el};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::state::{Change, Phase, State};

pub fn columns(state: &State, change: &Callback<Change>) -> Html {
    let asked = matches!(&state.phase, Phase::Ran(ran, _) if ran.result.as_ref().is_err_and(|question| matches!(question.ask, Some((Setting::Column, _)))));
    state.mappings.iter().map(|each| mapping(each, state, asked, change)).collect()
}

fn mapping(mapping: &Mapping, state: &State, asked: bool, change: &Callback<Change>) -> Html {
    let taken = mapping
        .columns
        .iter()
        .filter_map(|column| Some(format!("{} → {}", mapping.headers[column.place?], column.label)));
    let unused = mapping.unused_in_words().map(|unused| el("p", "echo", format!("Not used: {unused}")));
    let selects = mapping.columns.iter().map(|column| select(mapping, column, state, change));
    let more = html! {
        <details class="more" data-open={asked.then_some("")}>
            <summary>{"Change"}{el("span", "unseen", format!(" the columns of {}", mapping.file))}</summary>
            {el("div", "fields", selects.collect::<Html>())}
        </details>
    };
    el(
        "fieldset",
        "mapping",
        all([
            el("legend", "", format!("Columns in {}", mapping.file)),
            el("ul", "taken", taken.map(|text| el("li", "", text)).collect::<Html>()),
            unused.unwrap_or_default(),
            more,
        ]),
    )
}

fn select(mapping: &Mapping, column: &Column, state: &State, change: &Callback<Change>) -> Html {
    let target = format!("{}.{}", mapping.file, column.field);
    let chosen = state.columns.iter().find(|(known, _)| *known == target).map(|(_, header)| header.clone());
    // A question's answer may name the header, which the mapping has since turned into a place.
    let chosen = chosen.filter(|header| header.is_empty() || header.starts_with('#'));
    let value = chosen.or(column.place.map(|place| format!("#{}", place + 1))).unwrap_or_default();
    let option = |(place, header): (usize, &String)| {
        html! { <option value={format!("#{}", place + 1)}>{if header.is_empty() { format!("Column {}", place + 1) } else { header.clone() }}</option> }
    };
    let onchange = change.reform(move |event: Event| {
        Change::Columns(vec![(target.clone(), event.target_unchecked_into::<HtmlSelectElement>().value())])
    });
    html! {
        <label class="field">
            <span>{&column.label}</span>
            <select data-value={value} {onchange}><option value="">{"None"}</option>{mapping.headers.iter().enumerate().map(option).collect::<Html>()}</select>
        </label>
    }
}
