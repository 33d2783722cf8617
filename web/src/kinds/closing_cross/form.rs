use roundlot::{Answer, CrossTrade, Keyword, OrderType, TradeRole};
use yew::prelude::*;

use super::fields::{ORDERS, TRADES};
use crate::draft::Draft;
use crate::form::{AddRow, DATE, FoldedFields, Grid, List, RowRemark, use_form};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub roles: Vec<RowRemark>,
}

pub fn form(answer: Option<&Answer>) -> Html {
    html! { <ClosingCrossForm roles={trade_roles(answer)} /> }
}

#[component]
fn ClosingCrossForm(Props { roles }: &Props) -> Html {
    let draft = use_form().draft;
    let new_trade = Draft::record(&[("symbol", last_symbol(&draft, &TRADES))]);
    let types = [OrderType::Moc, OrderType::Loc, OrderType::Io];
    let types = types.map(|kind| format!("{}: {}.", kind.name().to_ascii_uppercase(), kind.label()));
    html! {
        <>
            <fieldset>
                <legend>{"Trades"}</legend>
                <Grid list={TRADES} remarks={roles.clone()} />
                <AddRow list={TRADES} row={new_trade} focus="time" />
            </fieldset>
            <fieldset>
                <legend>{"Orders"}</legend>
                <Grid list={ORDERS} />
                <AddRow list={ORDERS} row={new_order(&draft)} focus="id" />
                <p class="quiet">{format!("{} Times are US Eastern.", types.join(" "))}</p>
            </fieldset>
            <FoldedFields title="Date" fields={vec![DATE]} />
        </>
    }
}

/// Marks the trade that set the price, and says why each later one did not.
fn trade_roles(answer: Option<&Answer>) -> Vec<RowRemark> {
    let Some(Answer::ClosingCross(answer)) = answer else { return Vec::new() };
    let remark = |trade: &CrossTrade| RowRemark {
        index: trade.index,
        class: if trade.role == TradeRole::SetsPrice { "role sets-price" } else { "role" },
        text: trade.role.label(),
    };
    answer.crosses.iter().flat_map(|cross| &cross.trades).map(remark).collect()
}

fn last_symbol<'a>(draft: &'a Draft, list: &List) -> &'a str {
    draft.rows(list.name).last().map_or("ABCD", |row| row.text("symbol"))
}

fn new_order(draft: &Draft) -> Draft {
    let orders = draft.rows(ORDERS.name);
    let mut ids = (orders.len() + 1..).map(|number| format!("o{number}"));
    let id = ids.find(|id| orders.iter().all(|order| order.text("id") != id)).unwrap_or_default();
    Draft::record(&[
        ("id", &id),
        ("symbol", last_symbol(draft, &ORDERS)),
        ("side", "buy"),
        ("type", "moc"),
        ("size", "100"),
        ("time", "15:30:00"),
    ])
}
