use yew::prelude::*;

use super::ActionFields;
use super::fields::{ACTIONS, TYPE};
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
    let arrow = |way: &str, icon: &'static str, to: usize| {
        let name = format!("Move action {} {way}", index + 1);
        let edit = Edit::Swap { list: ACTIONS.name, from: index, to };
        html! { <IconButton id={format!("{row}.{way}")} {name} {icon} {edit} /> }
    };
    html! {
        <li>
            <ActionFields row={&row} {types} />
            <div class="row-tools">
                if index > 0 { {arrow("up", "↑", index - 1)} }
                if index + 1 < form.draft.rows(ACTIONS.name).len() { {arrow("down", "↓", index + 1)} }
                <RemoveRow list={ACTIONS} {index} />
            </div>
            <FieldProblem path={&row} />
        </li>
    }
}
