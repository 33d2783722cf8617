//! What the second edition adds: the rules in force today. Each part of a question is drawn afresh, so there is no cycle.

pub mod broker;
pub mod dates;
pub mod spotting;

use serde_json::{Value, json};

use super::Rng;

fn cash(tenths_of_a_cent: u64) -> Value {
    json!({"type": "cash_dividend", "amount": format!("{}.{:03}", tenths_of_a_cent / 1000, tenths_of_a_cent % 1000)})
}

fn split((new, old): (u64, u64)) -> Value {
    json!({"type": "split", "new": new.to_string(), "old": old.to_string()})
}

fn stock_dividend(percent: u64) -> Value {
    json!({"type": "stock_dividend", "additional": percent.to_string(), "per": "100"})
}

/// Never a whole cent, so that there is something to round.
fn any_cash(rng: &mut Rng) -> Value {
    cash(rng.between(8, 95) * 10 + rng.between(1, 9))
}

fn any_split(rng: &mut Rng) -> Value {
    split(rng.pick(&[(2, 1), (3, 1), (3, 2), (3, 2), (4, 3), (5, 2), (7, 1), (10, 1)]))
}

fn any_stock_dividend(rng: &mut Rng) -> Value {
    stock_dividend(rng.pick(&[3, 4, 5, 8, 10, 15]))
}
