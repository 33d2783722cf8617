use roundlot::{ActionType, Date, Keyword};
use yew::prelude::*;

use super::fields::RECORD_DATE;
use super::panel::FindExDatePanel;
use crate::draft::Draft;
use crate::form::{Edit, use_form};
use crate::hooks::{FocusRequest, use_focus};
use crate::kinds::ex_date::fields::{ACTIONS, EX_DATE};

/// Opens the finder under an order's Ex-date field, and fills that field in from it.
#[component]
pub fn Finder() -> Html {
    let form = use_form();
    let is_open = use_state(|| false);
    let focus = use_state(|| None);
    let root = use_focus((*focus).clone());
    let toggle = {
        let is_open = is_open.clone();
        let focus = focus.setter();
        move |_| {
            focus.set(Some(FocusRequest::new(RECORD_DATE.name)));
            is_open.set(!*is_open);
        }
    };
    let on_found = {
        let is_open = is_open.setter();
        let on_edit = form.on_edit.clone();
        move |date: Date| {
            on_edit.emit(Edit::Fill { path: EX_DATE.name, text: date.to_string() });
            is_open.set(false);
        }
    };
    html! {
        <div ref={root}>
            <button type="button" class="link find" aria-expanded={is_open.to_string()} onclick={toggle}>
                {"Find the ex-date"}
            </button>
            if *is_open { <FindExDatePanel action={action_typed(&form.draft)} {on_found} /> }
        </div>
    }
}

/// The first dividend or split, which alone have terms.
fn action_typed(draft: &Draft) -> Draft {
    let actions = draft.rows(ACTIONS.name);
    let has_terms = |action: &&Draft| !action.text("amount").is_empty() || !action.text("ratio").is_empty();
    let action = actions.iter().find(has_terms).or(actions.first());
    action.cloned().unwrap_or_else(|| Draft::record(&[("type", ActionType::CashDividend.name())]))
}
