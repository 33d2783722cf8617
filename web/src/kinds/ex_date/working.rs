use roundlot::text::{Count, with_separators};
use roundlot::{Answer, ExDateAnswer, Input, Keyword, Order, Price};
use yew::prelude::*;

use crate::kinds::Working;
use crate::view::{History, ShownCheck, ShownDay, ShownStep, Table};

/// The order before and after, then the steps.
pub fn working(&Working { input, answer, version, .. }: &Working) -> Option<Html> {
    let (Input::ExDate(input), Answer::ExDate(answer)) = (input, answer) else { return None };
    let columns = columns(input.order(), answer);
    let headings = ["Order"].into_iter().chain(columns.iter().map(|column| column.heading));
    let headings: Vec<_> = headings.map(AttrValue::Static).collect();
    Some(html! {
        <>
            <Table class="before-after" name="The order before and after" {headings}>
                <tr>
                    <th>{"Before"}</th>
                    for column in &columns { <td>{&column.before}</td> }
                </tr>
                <tr>
                    <th>{"After"}</th>
                    for column in &columns {
                        <td class={(column.before != column.after).then_some("moved")}>{&column.after}</td>
                    }
                </tr>
            </Table>
            <h2>{if answer.days.is_empty() { "Steps" } else { "History" }}</h2>
            <History
                days={ShownDay::all(answer)} steps={ShownStep::all(&answer.steps)} {version}
                check={answer.check.as_deref().map(ShownCheck::of)}
            />
        </>
    })
}

struct Column {
    heading: &'static str,
    before: String,
    after: String,
}

/// One for each figure that the order had.
fn columns(order: &Order, answer: &ExDateAnswer) -> Vec<Column> {
    let dollars = |price: Option<Price>| price.map(|price| with_separators(&format!("${price}")));
    let shares = |size: Option<u64>| size.map(|size| Count(size).to_string());
    let column = |heading, before: Option<String>, after: Option<String>| {
        Some(Column { heading, before: before?, after: after.unwrap_or("—".into()) })
    };
    let columns = [
        column("Shares", shares(Some(order.size())), shares(answer.size)),
        column("Limit price", dollars(order.price()), dollars(answer.price)),
        column("Stop price", dollars(order.stop_price()), dollars(answer.stop_price)),
        column("Status", Some("Open".into()), Some(answer.outcome.label().into())),
    ];
    columns.into_iter().flatten().collect()
}
