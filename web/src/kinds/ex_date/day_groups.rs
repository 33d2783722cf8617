use roundlot::{ActionType, Keyword};
use yew::prelude::*;

use super::fields::{ACTIONS, AMOUNT, DAY, EX_DATE, OWN_DATE, TYPE};
use super::{ActionRow, days};
use crate::draft::Draft;
use crate::form::{Edit, FieldProblem, FormField, use_form};
use crate::kinds::find_ex_date::FinderLink;

/// The corporate actions, each under its ex-date.
#[component]
pub fn DayGroups() -> Html {
    let form = use_form();
    let rows = form.draft.rows(ACTIONS.name);
    let are_own = days::are_own(&form.draft);
    let add_button = |id: String, label: &'static str, fields: &[(&str, &str)], focus| {
        let mut row = Draft::record(fields);
        row.set(TYPE.name, ActionType::CashDividend.name());
        let edit = Edit::Add { list: ACTIONS.name, row, focus };
        let onclick = form.on_edit.reform(move |_| edit.clone());
        html! { <button type="button" class="add" {id} {onclick}>{label}</button> }
    };
    let group = |(place, group): (usize, Vec<usize>)| {
        let first = group.first().copied().unwrap_or(0);
        let shared = [DAY, EX_DATE].map(|field| (field.name, rows.get(first).map_or("", |row| row.text(field.name))));
        // The first takes the focus when a row is removed.
        let id = if place == 0 { "actions.add".into() } else { format!("actions.add-{place}") };
        let name = are_own.then(|| format!("Ex-date {}", place + 1));
        html! {
            <div class="ex-day">
                if let Some(name) = name {
                    <FormField field={OWN_DATE} row={ACTIONS.row_path(first)} label={name} />
                } else {
                    <FormField field={EX_DATE} />
                    <FinderLink />
                }
                <ol class="actions">for &index in &group { <ActionRow key={index} {index} /> }</ol>
                {add_button(id, "Add action", &shared, TYPE.name)}
            </div>
        }
    };
    let next_day = days::next(rows);
    html! {
        <>
            // A request may have both kinds of date, and its error needs a place.
            if are_own && form.is_filled(&EX_DATE) { <FormField field={EX_DATE} /> }
            {for days::groups(&form.draft).into_iter().enumerate().map(group)}
            <FieldProblem path={ACTIONS.name} />
            if !rows.is_empty() {
                {add_button("actions.later".into(), "Add a later ex-date", &[(DAY.name, &next_day)], AMOUNT.name)}
            }
        </>
    }
}
