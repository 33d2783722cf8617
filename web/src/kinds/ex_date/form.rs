use roundlot::{Answer, Keyword, Rulebook};
use yew::prelude::*;

use super::action_fields::set_action;
use super::day_groups::DayGroups;
use super::days;
use super::fields::{
    ACTIONS, DO_NOT_INCREASE, DO_NOT_REDUCE, EX_DATE, PORT, PRICE, ROUND_LOT, RULEBOOK, SIDE, SIZE, STOP,
    TIME_IN_FORCE, VERSION, rulebook,
};
use super::held_at::HELD_AT;
use super::order_type::{self, ORDER_TYPE};
use crate::draft::Draft;
use crate::form::{
    Fields, FoldedFields, FormSchema, OBSERVED_PRICE, OBSERVED_SIZE, OBSERVED_STATUS, OBSERVED_STOP, OBSERVED_TYPE,
    ObservedFields, show_if, use_form,
};

pub static SCHEMA: FormSchema = FormSchema {
    fields: &[
        SIDE, ORDER_TYPE, SIZE, PRICE, STOP, DO_NOT_REDUCE, DO_NOT_INCREASE, TIME_IN_FORCE, RULEBOOK, EX_DATE, PORT,
        ROUND_LOT, VERSION, OBSERVED_STATUS, OBSERVED_TYPE, OBSERVED_SIZE, OBSERVED_PRICE, OBSERVED_STOP,
    ],
    lists: &[ACTIONS],
    set,
    complete,
};

/// Fills in what the form shows and a request may leave unsaid: the order's type, its days and its rulebook.
fn complete(draft: &mut Draft) {
    order_type::infer(draft);
    days::arrange(draft);
    if draft.text(RULEBOOK.name).is_empty() {
        draft.set(RULEBOOK.name, rulebook(draft).name());
    }
}

fn set(draft: &mut Draft, path: &str, text: &str) {
    set_action(draft, path, text);
    if path == RULEBOOK.name {
        draft.set(VERSION.name, "");
        show_if(text != Rulebook::Finra.name(), draft, PORT.name);
    } else if path == ORDER_TYPE.name {
        order_type::show_prices(draft);
    } else if let Some(row) = days::dated_row(path) {
        days::set_date(draft, row, text);
    }
}

pub fn form(_: Option<&Answer>) -> Html {
    html! { <ExDateForm /> }
}

#[component]
fn ExDateForm() -> Html {
    let form = use_form();
    let at_broker = rulebook(&form.draft).is_broker();
    // A broker's input that is still filled in stays in view on an exchange, beside what the rule says of it.
    let brokers = [DO_NOT_REDUCE, DO_NOT_INCREASE].into_iter().filter(|field| at_broker || form.is_filled(field));
    let brokers: Vec<_> = brokers.collect();
    let observed_price = form.is_filled(&PRICE).then_some(OBSERVED_PRICE);
    let observed_stop = form.is_filled(&STOP).then_some(OBSERVED_STOP);
    let figures: Vec<_> = [Some(OBSERVED_SIZE), observed_price, observed_stop].into_iter().flatten().collect();
    let rare = vec![TIME_IN_FORCE, ROUND_LOT, VERSION];

    html! {
        <>
            <div class="held-at"><Fields fields={vec![HELD_AT]} /></div>
            <fieldset class="order">
                <legend>{"Open order"}</legend>
                <Fields fields={vec![SIDE, ORDER_TYPE, SIZE]} />
                <Fields fields={order_type::prices(&form.draft)} />
                if !brokers.is_empty() { <Fields fields={brokers} /> }
                <ObservedFields {figures} />
            </fieldset>
            <fieldset>
                <legend>{"Corporate actions"}</legend>
                <DayGroups />
            </fieldset>
            <fieldset>
                <legend class="unseen">{"Settings"}</legend>
                if !at_broker { <Fields fields={vec![PORT]} /> }
                <FoldedFields title="Time in force, round lot, version" fields={rare} />
            </fieldset>
        </>
    }
}
