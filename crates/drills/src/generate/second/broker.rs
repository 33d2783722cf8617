use serde_json::{Value, json};

use super::{any_cash, any_split, any_stock_dividend, cash, split};
use crate::generate::{Rng, dollars};

/// Any kind of order through any kind of action.
pub fn request(rng: &mut Rng) -> Value {
    let mut order = order(rng);
    let actions = match rng.between(1, 24) {
        1..=5 => vec![any_cash(rng)],
        6..=12 => vec![any_split(rng)],
        13..=15 => vec![any_stock_dividend(rng)],
        16 => vec![any_cash(rng), any_cash(rng)],
        17 => vec![cash(rng.between(3, 9))],
        18 => vec![any_split(rng), any_cash(rng)],
        19 => vec![any_cash(rng), any_stock_dividend(rng)],
        20 | 21 => vec![split((1, rng.pick(&[4, 5, 10, 20])))],
        22 | 23 => vec![json!({"type": "other"})],
        _ => vec![json!({"type": rng.pick(&["symbol_change", "listing_change"])})],
    };
    if rng.one_in(14) {
        order["time_in_force"] = json!("day");
    }
    for instruction in ["do_not_reduce", "do_not_increase"] {
        if rng.one_in(7) {
            order[instruction] = json!(true);
        }
    }
    through(&order, &actions)
}

pub fn through(order: &Value, actions: &[Value]) -> Value {
    json!({"kind": "ex_date", "rulebook": "finra", "version": "finra-2010-04", "order": order, "actions": actions})
}

/// About two in three are of the kinds that the rule adjusts.
pub fn order(rng: &mut Rng) -> Value {
    let size = if rng.one_in(6) { rng.between(3, 19) * 5 } else { rng.between(4, 60) * 25 };
    let cents = rng.between(1200, 18_000);
    let gap = rng.between(1, 10) * 5;
    let (side, limit, stop) = match rng.between(1, 20) {
        1..=7 => ("buy", Some(cents), None),
        8..=11 => ("sell", None, Some(cents)),
        12..=14 => ("sell", Some(cents - gap), Some(cents)),
        15 | 16 => ("sell", Some(cents), None),
        17 => ("sell_short", Some(cents), None),
        18 | 19 => ("buy", None, Some(cents)),
        _ => ("buy", Some(cents + gap), Some(cents)),
    };
    json!({"side": side, "size": size, "price": limit.map(dollars), "stop_price": stop.map(dollars)})
}
