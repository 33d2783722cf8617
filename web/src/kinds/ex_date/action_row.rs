use yew::prelude::*;

use super::fields::{ACTIONS, TYPE};
use super::{ActionFields, days};
use crate::form::{Edit, Field, FieldProblem, IconButton, RemoveRow, use_form};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub index: usize,
    /// The select of its type, which may offer fewer than all.
    #[prop_or(TYPE)]
    pub types: Field,
}

/// One corporate action: its type, its terms, and the buttons that move or remove it.
#[component]
pub fn ActionRow(&Props { index, types }: &Props) -> Html {
    let form = use_form();
    let row = AttrValue::from(ACTIONS.row_path(index));
    // It moves only among the actions of its own ex-date.
    let group = days::groups(&form.draft).into_iter().find(|group| group.contains(&index)).unwrap_or_default();
    let above = group.iter().rfind(|&&other| other < index);
    let below = group.iter().find(|&&other| other > index);
    let arrow = |way: &str, icon: &'static str, to: usize| {
        let name = format!("Move action {} {way}", index + 1);
        let edit = Edit::Swap { list: ACTIONS.name, from: index, to };
        html! { <IconButton id={format!("{row}.{way}")} {name} {icon} {edit} /> }
    };
    html! {
        <li data-number={(index + 1).to_string()}>
            <ActionFields row={&row} {types} />
            <div class="row-tools">
                if let Some(&to) = above { {arrow("up", "↑", to)} }
                if let Some(&to) = below { {arrow("down", "↓", to)} }
                <RemoveRow list={ACTIONS} {index} />
            </div>
            <FieldProblem path={&row} />
        </li>
    }
}
