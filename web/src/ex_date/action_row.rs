use roundlot::parse::{self, Syntax};
use roundlot::{Action, ActionType};
use yew::prelude::*;

use super::fields::{ACTIONS, AMOUNT, EXTRA_SHARES, RATIO, SPLIT_RATIO, TYPE};
use crate::form::{Edit, Field, FieldProblem, FormField, IconButton, RemoveRow, use_form};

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
    let text = |field: Field| form.draft.text(&format!("{row}.{}", field.name));
    let terms = match parse::keyword(text(TYPE), Syntax::Typed) {
        Ok(ActionType::CashDividend) => Some((AMOUNT, None)),
        Ok(ActionType::Split) => Some((SPLIT_RATIO, split_in_words(text(RATIO)))),
        Ok(ActionType::StockDividend) => Some((EXTRA_SHARES, stock_dividend_in_words(text(RATIO)))),
        _ => None,
    };
    let arrow = |way: &str, icon: &'static str, to: usize| {
        let name = format!("Move action {} {way}", index + 1);
        let edit = Edit::Swap { list: ACTIONS.name, from: index, to };
        html! { <IconButton id={format!("{row}.{way}")} {name} {icon} {edit} /> }
    };
    html! {
        <li>
            <div class="fields">
                <FormField row={&row} field={types} />
                if let Some((field, echo)) = terms { <FormField row={&row} {field} {echo} /> }
            </div>
            <div class="row-tools">
                if index > 0 { {arrow("up", "↑", index - 1)} }
                if index + 1 < form.draft.rows(ACTIONS.name).len() { {arrow("down", "↓", index + 1)} }
                <RemoveRow list={ACTIONS} {index} />
            </div>
            <FieldProblem path={&row} />
        </li>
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
