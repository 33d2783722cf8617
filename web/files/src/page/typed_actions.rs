use std::rc::Rc;

use roundlot::{ActionType, Keyword};
use roundlot_web::Draft;
use roundlot_web::form::Control::Choice;
use roundlot_web::form::{Edit, Field, Form};
use roundlot_web::kinds::ex_date::ActionRow;
use roundlot_web::kinds::ex_date::fields::{ACTIONS, AMOUNT, RATIO, TYPE};
use yew::prelude::*;

const KINDS: [ActionType; 3] = [ActionType::Split, ActionType::CashDividend, ActionType::StockDividend];
const TYPES: Field = Field { control: Choice(|_| KINDS.map(|kind| (kind.name(), kind.label())).into()), ..TYPE };

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Rc<Draft>,
    pub on_edit: Callback<Edit>,
}

/// Corporate actions that are typed, in place of a file or after its own.
#[component]
pub fn TypedActions(Props { draft, on_edit }: &Props) -> Html {
    let form = Form { draft: draft.clone(), on_edit: on_edit.clone(), ..Form::default() };
    let count = draft.rows(ACTIONS.name).len();
    let add_button = |kind: ActionType| {
        let focus = if kind == ActionType::CashDividend { AMOUNT.name } else { RATIO.name };
        let edit = Edit::Add { list: ACTIONS.name, row: Draft::record(&[(TYPE.name, kind.name())]), focus };
        // Takes the focus when a row is removed.
        let id = (kind == KINDS[0]).then(|| format!("{}.add", ACTIONS.name));
        html! { <button type="button" {id} onclick={on_edit.reform(move |_| edit.clone())}>{kind.label()}</button> }
    };
    html! {
        <div class="typed" role="group" aria-labelledby="typed-actions">
            <ContextProvider<Form> context={form}>
                <ol class="actions">
                    for index in 0..count { <ActionRow key={index} {index} types={TYPES} /> }
                </ol>
            </ContextProvider<Form>>
            <p id="typed-actions">{if count == 0 { "Or type an action" } else { "Type another action" }}</p>
            <div class="kinds">{for KINDS.map(add_button)}</div>
            if count > 0 {
                <p class="quiet">{"Typed actions are for one symbol. They apply in this order, after any file's."}</p>
            }
        </div>
    }
}

/// Each action's type and terms, as typed.
pub fn listed(draft: &Draft) -> Vec<(ActionType, String)> {
    let action = |row: &Draft| {
        let kind = ActionType::named(row.text(TYPE.name))?;
        Some((
            kind,
            row.text(if kind == ActionType::CashDividend { AMOUNT.name } else { RATIO.name }).trim().to_owned(),
        ))
    };
    draft.rows(ACTIONS.name).iter().filter_map(action).collect()
}
