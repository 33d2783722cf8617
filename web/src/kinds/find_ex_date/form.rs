use roundlot::{ActionType, Answer, Keyword};
use yew::prelude::*;

use super::fields::{ACTION, ACTION_TYPE, PAYABLE_DATE, PRICE, RECORD_DATE, VERSION};
use super::typed_dates::with_no_year;
use crate::form::{FieldProblem, Fields, FoldedFields, use_form};
use crate::kinds::ex_date::ActionFields;

pub fn form(_: Option<&Answer>) -> Html {
    html! {
        <>
            <fieldset>
                <legend>{"The issuer's announcement"}</legend>
                <AnnouncementFields />
            </fieldset>
            <FoldedFields title="Version of the rule" fields={vec![VERSION]} />
        </>
    }
}

/// The action and its dates. Only cash is measured against a price.
#[component]
fn AnnouncementFields() -> Html {
    let form = use_form();
    let is_cash = form.draft.text(ACTION_TYPE.name) == ActionType::CashDividend.name();
    let price = (is_cash || form.is_filled(&PRICE)).then_some(PRICE);
    let fields: Vec<_> = [RECORD_DATE, PAYABLE_DATE].into_iter().chain(price).collect();
    html! {
        <div class="announcement">
            <ActionFields row={ACTION.name} />
            <FieldProblem path={ACTION.name} />
            <Fields {fields} />
            <div class="quiet" aria-live="polite">
                for (field, day) in with_no_year(&form.draft) {
                    <p>{format!("{} taken as {}, the nearest.", field.label, day.in_words())}</p>
                }
            </div>
        </div>
    }
}
