//! The way from an open order to finding its ex-date, and back with the date.

use std::rc::Rc;

use roundlot::{ActionType, Date, Keyword, Kind};
use yew::prelude::*;

use super::fields::ACTION;
use crate::draft::Draft;
use crate::form::use_form;
use crate::kinds::ex_date::days;
use crate::kinds::ex_date::fields::{ACTIONS, EX_DATE};
use crate::view::SiteLink;
use crate::{kinds, link};

/// The order that the site's other calculator holds.
#[derive(Clone, PartialEq, Eq)]
pub struct OpenOrder(pub Rc<Draft>);

/// Opens the finder on the action that was typed.
#[component]
pub fn FinderLink() -> Html {
    let mut draft = Draft::record(&[("kind", Kind::FindExDate.name())]);
    draft.put(ACTION.name, Some(action_typed(&use_form().draft)));
    html! {
        if let Some(fragment) = link::encode(Kind::FindExDate, &draft.to_json()) {
            <SiteLink class="find" {fragment}>{"Find the ex-date"}</SiteLink>
        }
    }
}

#[derive(PartialEq, Eq, Properties)]
pub struct Props {
    pub ex_date: Date,
}

#[component]
pub fn UseDateLink(Props { ex_date }: &Props) -> Html {
    let Some(OpenOrder(order)) = use_context() else { return html! {} };
    let mut draft = Draft::clone(&order);
    (kinds::schema(&order).set)(&mut draft, EX_DATE.name, &ex_date.to_string());
    html! {
        if let Some(href) = link::encode(Kind::ExDate, &draft.to_json()).filter(|_| !days::are_own(&order)) {
            <p class="no-print"><a {href}>{format!("Use {ex_date} for my open order")}</a></p>
        }
    }
}

/// The first dividend or split, which alone have terms.
fn action_typed(draft: &Draft) -> Draft {
    let actions = draft.rows(ACTIONS.name);
    let has_terms = |action: &&Draft| !action.text("amount").is_empty() || !action.text("ratio").is_empty();
    let action = actions.iter().find(has_terms).or(actions.first());
    action.cloned().unwrap_or_else(|| Draft::record(&[("type", ActionType::CashDividend.name())]))
}
