//! A check and an ex-date at the limits of every figure. An overflow would panic here.

use roundlot::{Request, evaluate};
use serde_json::{Value, json};

const TERMS: [&str; 8] =
    ["999999999999999999", "0.000000000000000001", "1.00000000000000001", "99999", "9.9999", "0.0001", "2", "1"];
const PRICES: [&str; 3] = ["10000000", "0.0001", "33.33"];

fn action(rng: &mut fastrand::Rng) -> Value {
    let [first, second] = [(); 2].map(|()| rng.choice(TERMS));
    match rng.u8(..4) {
        0 => json!({"type": "cash_dividend", "amount": first}),
        1 => json!({"type": "stock_dividend", "additional": first, "per": second}),
        _ => json!({"type": "split", "new": first, "old": second}),
    }
}

fn is_answered(request: &Value) -> bool {
    Request::from_json(&request.to_string()).and_then(|request| evaluate(&request)).is_ok()
}

#[test]
fn any_ratio_can_be_checked() {
    let rng = &mut fastrand::Rng::with_seed(5330);
    let mut request = || {
        json!({
            "kind": "ex_date", "rulebook": rng.choice(["finra", "nasdaq"]),
            "order": {"side": rng.choice(["buy", "sell"]), "size": rng.choice([100, 999_999_999]), "price": rng.choice(PRICES)},
            "actions": (0..rng.u8(1..4)).map(|_| action(rng)).collect::<Vec<_>>(),
            "observed": {"size": 7, "price": "1.234567"},
        })
    };
    assert!((0..10_000).filter(|_| is_answered(&request())).count() > 5000);
}

#[test]
fn any_ratio_has_its_size_measured() {
    let rng = &mut fastrand::Rng::with_seed(11_140);
    let mut request = || {
        json!({
            "kind": "find_ex_date", "record_date": "2025-01-02", "payable_date": "2025-01-03",
            "price": rng.choice(PRICES), "action": action(rng),
        })
    };
    assert!((0..3000).filter(|_| is_answered(&request())).count() > 1500);
}
