use std::rc::Rc;

use roundlot::text::{Count, with_separators};
use roundlot::{ClosingPrice, ClosingPriceAnswer, ConsolidatedTrade, Decimal, Price, Time};
use yew::prelude::*;

use crate::kinds::peg::{Chart, Legend, Marker, Point};
use crate::view::Table;

const LEGEND: Legend = Legend {
    description: "The trades of the last five minutes and their average. The table below lists them.",
    reference: "",
    line: "Volume-weighted average",
    offer_line: "",
    band: "",
    dots: "Trades that count",
};

/// The trades in the average, drawn and then added up.
pub fn average(input: &ClosingPrice, answer: &ClosingPriceAnswer) -> Html {
    let mut trades: Vec<_> = input.trades().iter().filter(|trade| trade.is_in_vwap(input.hours())).collect();
    trades.sort_unstable_by_key(|trade| trade.time);
    let minutes = input.hours().last_five_minutes();
    let at = |time: Time, price: Option<Price>| Point {
        nanos: time.nanos(),
        reference: None,
        price: price.map(Price::micros),
        band: None,
    };
    let points = Rc::from([minutes.start, minutes.end].map(|time| at(time, answer.price)));
    let markers: Vec<_> =
        trades.iter().zip(0..).map(|(it, id)| Marker { id, point: at(it.time, Some(it.price)) }).collect();
    // A price has at most 13 digits and a size 10, which a `Decimal` holds exactly.
    let worth = |trade: &&ConsolidatedTrade| Decimal::from(trade.price) * Decimal::from(trade.size());
    let total = trades.iter().map(worth).try_fold(Decimal::ZERO, Decimal::checked_add);
    let dollars = |amount: Decimal| with_separators(&format!("${amount}"));
    let headings = ["Time", "Price", "Shares", "Price × shares"].map(AttrValue::Static).to_vec();
    html! {
        <>
            <h2>{"The average"}</h2>
            <Chart {points} {markers} legend={LEGEND} selected={None} on_select={Callback::noop()} />
            <Table class="average" name="The trades in the average" {headings} figures={vec![1, 2, 3]}>
                for trade in &trades {
                    <tr>
                        <th>{trade.time.to_string()}</th>
                        <td>{dollars(trade.price.into())}</td>
                        <td>{Count(trade.size()).to_string()}</td>
                        <td>{dollars(worth(trade))}</td>
                    </tr>
                }
                <tr class="total">
                    <th>{"Total"}</th>
                    <td></td>
                    <td>{Count(answer.shares.unwrap_or(0)).to_string()}</td>
                    <td>{total.map(dollars)}</td>
                </tr>
            </Table>
        </>
    }
}
