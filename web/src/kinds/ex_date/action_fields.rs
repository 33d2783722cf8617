use roundlot::parse::{self, Syntax};
use roundlot::{Action, ActionType};
use yew::prelude::*;

use super::fields::{AMOUNT, EXTRA_SHARES, RATIO, SPLIT_RATIO, TYPE};
use crate::draft::Draft;
use crate::form::{self, Field, FormField, bring_back, set_aside, use_form};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The action's path.
    pub row: AttrValue,
    #[prop_or(TYPE)]
    pub types: Field,
}

/// A corporate action's type, and the terms that it takes.
#[component]
pub fn ActionFields(Props { row, types }: &Props) -> Html {
    let form = use_form();
    let text = |field: Field| form.draft.text(&format!("{row}.{}", field.name));
    let terms = match parse::keyword(text(TYPE), Syntax::Typed) {
        Ok(ActionType::CashDividend) => Some((AMOUNT, None)),
        Ok(ActionType::Split) => Some((SPLIT_RATIO, split_in_words(text(RATIO)))),
        Ok(ActionType::StockDividend) => Some((EXTRA_SHARES, stock_dividend_in_words(text(RATIO)))),
        _ => None,
    };
    html! {
        <div class="fields">
            <FormField {row} field={*types} />
            if let Some((field, echo)) = terms { <FormField {row} {field} {echo} /> }
        </div>
    }
}

/// Each type of action keeps the terms that were typed for it.
pub fn set_action(draft: &mut Draft, path: &str, text: &str) {
    let earlier = draft.text(path).to_owned();
    form::set(draft, path, text);
    if let Some((row, _)) = path.rsplit_once('.').filter(|(_, name)| *name == TYPE.name) {
        for terms in [AMOUNT, RATIO].map(|field| format!("{row}.{}", field.name)) {
            set_aside(draft, &terms, &earlier);
            bring_back(draft, &terms, text);
        }
    }
}

fn split_in_words(ratio: &str) -> Option<String> {
    let (new, old) = parse::split(ratio).ok()?;
    Action::split(new, old).ok()?.ratio_in_words()
}

fn stock_dividend_in_words(ratio: &str) -> Option<String> {
    let (additional, per) = parse::stock_dividend(ratio).ok()?;
    Action::stock_dividend(additional, per).ok()?.ratio_in_words()
}
