use roundlot::{Answer, Decimal, Errors, Request, evaluate_unexplained};
use serde_json::{Value, json};

use super::{any_cash, any_split, any_stock_dividend, broker, split};
use crate::generate::Rng;

/// An order before and after. The right figures are the core's, and the wrong ones are made from them.
pub fn request(rng: &mut Rng) -> Result<Value, Errors> {
    let order = broker::order(rng);
    let action = match rng.between(1, 10) {
        1..=3 => any_cash(rng),
        4..=7 => any_split(rng),
        8 | 9 => any_stock_dividend(rng),
        _ => split((1, rng.pick(&[4, 5, 10]))),
    };
    let mut request = broker::through(&order, &[action]);
    let before = json!({"size": order["size"], "price": order["price"], "stop_price": order["stop_price"]});
    let cancelled = json!({"status": "cancelled"});
    let right = figures(&request)?;
    request["observed"] = match (rng.between(1, 10), right) {
        (1..=5, None) | (10, Some(_)) => cancelled,
        (1..=4, Some(right)) => right,
        (5 | 6, Some(right)) => a_cent_higher(right),
        (7, Some(right)) if right != before => twice(&request, &right)?.unwrap_or(before),
        (8, Some(right)) => {
            json!({"size": right["size"], "price": before["price"], "stop_price": before["stop_price"]})
        }
        _ => before,
    };
    Ok(request)
}

/// `None` if the order is gone.
fn figures(request: &Value) -> Result<Option<Value>, Errors> {
    let Answer::ExDate(answer) = evaluate_unexplained(&Request::from_json(&request.to_string())?)? else {
        return Ok(None);
    };
    Ok(answer.size.map(|size| json!({"size": size, "price": answer.price, "stop_price": answer.stop_price})))
}

fn twice(request: &Value, once: &Value) -> Result<Option<Value>, Errors> {
    let mut again = request.clone();
    for figure in ["size", "price", "stop_price"] {
        again["order"][figure] = once[figure].clone();
    }
    figures(&again)
}

fn a_cent_higher(mut figures: Value) -> Value {
    for name in ["price", "stop_price"] {
        let price = figures[name].as_str().and_then(|price| price.parse::<Decimal>().ok());
        figures[name] = json!(price.map(|price| (price + Decimal::new(1, 2)).to_string()));
    }
    figures
}
