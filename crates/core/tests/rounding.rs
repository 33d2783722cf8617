//! Seeded comparisons with independent big-number arithmetic, from everyday values out to the limits.

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational as Ratio;
use roundlot::{Request, evaluate};
use serde_json::{Value, json};

fn exact(text: &str) -> Ratio {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    Ratio::new(format!("{whole}{fraction}").parse().unwrap(), BigInt::from(10).pow(fraction.len() as u32))
}

fn decimal(rng: &mut Rng, most_digits: u32, decimals: u32) -> String {
    let length = rng.u32(1..=most_digits);
    let digits = format!("{:0>width$}", rng.u64(1..10u64.pow(length)), width = decimals as usize + 1);
    let (whole, fraction) = digits.split_at(digits.len() - decimals as usize);
    if decimals == 0 { digits.clone() } else { format!("{whole}.{fraction}") }
}

fn amount(rng: &mut Rng) -> String {
    let (digits, decimals) = if rng.bool() { (3, rng.u32(0..=3)) } else { (18, rng.u32(0..=18)) };
    decimal(rng, digits, decimals)
}

fn order_price(rng: &mut Rng) -> String {
    if rng.u8(0..4) == 0 { decimal(rng, 4, 4) } else { decimal(rng, 9, 2) }
}

fn tick(value: &Ratio) -> Ratio {
    exact(if *value >= exact("1") { "0.01" } else { "0.0001" })
}

fn down(value: &Ratio, unit: &Ratio) -> Ratio {
    (value / unit).floor() * unit
}

fn up(value: &Ratio, unit: &Ratio) -> Ratio {
    (value / unit).ceil() * unit
}

fn run(request: &Value) -> Value {
    evaluate(&Request::from_json(&request.to_string()).unwrap())
        .map_or_else(|errors| json!(errors), |answer| json!(answer))
}

fn price_in(result: &Value, field: &str) -> Option<Ratio> {
    result[field].as_str().map(exact)
}

#[test]
fn a_dividend_and_a_share_action_round_as_big_numbers_do() {
    let (mut rng, cent, zero) = (Rng::with_seed(4761), exact("0.01"), exact("0"));
    let mut adjusted = 0;
    for _ in 0..6000 {
        let (broker, buy) = (rng.bool(), rng.bool());
        let (size, price, cash) = (rng.u64(100..=1_000_000_000), order_price(&mut rng), amount(&mut rng));
        let (first, second) = (amount(&mut rng), amount(&mut rng));
        let (action, ratio) = if exact(&first) > exact(&second) && rng.bool() {
            (json!({"type": "split", "new": first, "old": second}), exact(&first) / exact(&second))
        } else {
            (
                json!({"type": "stock_dividend", "additional": first, "per": second}),
                exact(&first) / exact(&second) + exact("1"),
            )
        };
        let field = if broker && !buy { "stop_price" } else { "price" };
        let request = json!({
            "kind": "ex_date", "rulebook": if broker { "finra" } else { "nasdaq" },
            "order": {"side": if buy { "buy" } else { "sell" }, "size": size, field: price},
            "actions": [{"type": "cash_dividend", "amount": cash}, action],
        });

        let (price, cash) = (exact(&price), exact(&cash));
        let reduced = match (broker, buy) {
            _ if cash < cent => price,
            (true, _) => down(&(&price - &cash), &tick(&(&price - &cash))),
            (false, true) => price - up(&cash, &cent),
            (false, false) => price,
        };
        let split = &reduced / &ratio;
        let split = if broker {
            down(&split, &tick(&split))
        } else if buy {
            down(&split, &cent)
        } else {
            up(&split, &cent)
        };
        let size = (ratio * BigInt::from(size)).floor();

        let result = run(&request);
        if reduced > zero && size > exact("1000000000000000") {
            assert_eq!(result["errors"][0]["code"], "over_limit", "{request}");
        } else if split <= zero {
            assert_eq!(result["reason"], "price_not_positive", "{request}");
        } else {
            assert_eq!(
                (exact(&result["size"].to_string()), price_in(&result, field)),
                (size, Some(split)),
                "{request}"
            );
            adjusted += 1;
        }
    }
    assert!(adjusted > 1500, "only {adjusted} orders got through");
}

fn peg(class: &str, side: &str, trigger: &str, reference: &str, more: Value) -> Value {
    let mut request = json!({"kind": "peg", "class": class, "side": side, "trigger": trigger, "market": [{"time": "11:00:00", side: reference}]});
    request.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    run(&request)
}

#[test]
fn a_peg_price_rounds_as_big_numbers_do() {
    let mut rng = Rng::with_seed(4751);
    for _ in 0..6000 {
        let (class, designated) = rng.choice([("A", "0.08"), ("B", "0.28"), ("C", "0.30")]).unwrap();
        let (bid, rounding) = (rng.bool(), rng.choice(["nearest", "toward", "away"]).unwrap());
        let decimals = rng.u32(2..=6);
        let reference = decimal(&mut rng, 7 + decimals, decimals);
        let offset = rng.bool().then(|| decimal(&mut rng, 18, 18));
        let share = offset.as_ref().map_or(exact(designated), |percent| exact(percent) / exact("100"));
        let value = exact(&reference) * if bid { exact("1") - share } else { exact("1") + share };
        let (unit, half) = (tick(&value), tick(&value) / exact("2"));
        let expected = match (rounding, bid) {
            ("nearest", true) => down(&(value + half), &unit),
            ("nearest", false) => up(&(value - half), &unit),
            ("toward", true) | ("away", false) => up(&value, &unit),
            _ => down(&value, &unit),
        };
        let side = if bid { "bid" } else { "offer" };
        let result = peg(class, side, "examples", &reference, json!({"rounding": rounding, "offset_percent": offset}));
        assert_eq!(price_in(&result, "price").unwrap_or(exact("0")), expected, "{class} {side} {reference} {rounding}");
    }
}

#[test]
fn the_next_references_move_the_order_and_one_tick_inside_them_does_not() {
    let mut rng = Rng::with_seed(4613);
    let text = |value: Ratio| {
        let units: u64 = (value * exact("10000")).to_integer().try_into().unwrap();
        format!("{}.{:04}", units / 10_000, units % 10_000)
    };
    for _ in 0..1000 {
        let (class, side) = (rng.choice(["A", "B", "C", "warrant"]).unwrap(), rng.choice(["bid", "offer"]).unwrap());
        let (trigger, version) =
            (rng.choice(["examples", "rule_text"]).unwrap(), rng.choice(["nasdaq-peg-2012-08", "nasdaq-peg-2013-06"]));
        let most = rng.choice([20_000, 5_000_000]).unwrap();
        let placed = peg(
            class,
            side,
            trigger,
            &text(exact("0.0001") * BigInt::from(rng.u64(500..most))),
            json!({"version": version}),
        );
        let moves = |reference: Ratio| {
            peg(class, side, trigger, &text(reference), json!({"version": version, "resting_price": placed["price"]}))["events"]
                != json!([])
        };
        let (below, above) =
            (price_in(&placed, "reprice_at_or_below").unwrap(), price_in(&placed, "reprice_at_or_above").unwrap());
        let inside = [&below + tick(&below), &above - tick(&(&above - exact("0.0001")))];
        assert_eq!(([below, above].map(moves), inside.map(moves)), ([true; 2], [false; 2]), "{placed}");
    }
}
