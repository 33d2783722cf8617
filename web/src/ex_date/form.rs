use roundlot::{ActionType, Keyword};
use yew::prelude::*;

use super::action_row::ActionRow;
use super::fields::{
    ACTIONS, DO_NOT_INCREASE, DO_NOT_REDUCE, EX_DATE, PORT, PRICE, ROUND_LOT, RULEBOOK, SIDE, SIZE, STOP,
    TIME_IN_FORCE, VERSION, rulebook,
};
use crate::draft::Draft;
use crate::form::{AddRow, Fields, FoldedFields, use_form};

#[component]
pub fn ExDateForm() -> Html {
    let form = use_form();
    let at_broker = rulebook(&form.draft).is_broker();
    // A broker's input that is still filled in stays in view on an exchange, beside what the rule says of it.
    let brokers = [STOP, DO_NOT_REDUCE, DO_NOT_INCREASE].into_iter().filter(|field| at_broker || form.is_filled(field));
    let order: Vec<_> = [SIDE, SIZE, PRICE].into_iter().chain(brokers).collect();
    let rule = if at_broker { vec![RULEBOOK, EX_DATE] } else { vec![RULEBOOK, EX_DATE, PORT] };
    let rare = vec![TIME_IN_FORCE, ROUND_LOT, VERSION];
    let new_action = Draft::record(&[("type", ActionType::CashDividend.name())]);
    html! {
        <>
            <fieldset>
                <legend>{"Open order"}</legend>
                <Fields fields={order} />
            </fieldset>
            <fieldset>
                <legend>{"Corporate actions, in the notice's order"}</legend>
                <ol class="actions">
                    for index in 0..form.draft.rows(ACTIONS.name).len() { <ActionRow key={index} {index} /> }
                </ol>
                <AddRow list={ACTIONS} row={new_action} focus="type" />
            </fieldset>
            <fieldset>
                <legend>{"Rule"}</legend>
                <Fields fields={rule} />
                <FoldedFields title="Time in force, round lot, version" fields={rare} />
            </fieldset>
        </>
    }
}
