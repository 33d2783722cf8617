//! Side by side: which variants differ, and at which step.

use roundlot::{Request, compare};

/// Each variant as its cells, with `*` on those that differ, and the deciding step.
fn table(request: &str) -> Vec<String> {
    let comparison = compare(&Request::from_json(request).unwrap()).unwrap();
    let rows = comparison.variants.iter().map(|variant| {
        let cells = variant.cells.iter().map(|cell| format!("{}{}", cell.text, if cell.differs { "*" } else { "" }));
        let why = variant
            .answer
            .as_ref()
            .err()
            .map(|error| error.code)
            .or(variant.deciding_step.as_ref().map(|step| step.id));
        cells.chain(why.map(String::from)).chain(variant.is_asked.then(|| "asked".into())).collect::<Vec<_>>().join(" ")
    });
    rows.collect()
}

fn ex_date(rulebook: &str, order: &str, actions: &str) -> Vec<String> {
    table(&format!(r#"{{"kind": "ex_date", "rulebook": "{rulebook}", "order": {{{order}}}, "actions": [{actions}]}}"#))
}

const SPLIT: &str = r#"{"type": "split", "new": "2.25", "old": "1"}"#;

#[test]
fn a_stock_dividend_on_a_sell_parts_every_version() {
    assert_eq!(
        ex_date(
            "nasdaq",
            r#""side": "sell", "size": 375, "price": "10.95""#,
            r#"{"type": "stock_dividend", "additional": "1.25", "per": "1"}"#
        ),
        [
            "Canceled* —* —* all_orders_cancelled",
            "Canceled* —* —* action_not_adjustable",
            "Adjusted 843 $4.87 asked",
            "Canceled* —* —* all_orders_cancelled",
            "Canceled* —* —* action_not_adjustable",
            "Unchanged* 375* $10.95* order_not_covered",
            "Canceled* —* —* all_orders_cancelled",
        ]
    );
}

#[test]
fn the_order_of_actions_parts_a_broker_from_an_exchange() {
    let rows = ex_date(
        "nasdaq",
        r#""side": "buy", "size": 375, "price": "10.95""#,
        &format!(r#"{SPLIT}, {{"type": "cash_dividend", "amount": "0.381"}}"#),
    );
    assert_eq!([&rows[4], &rows[5]], ["Adjusted 843 $4.47", "Adjusted 843 $4.69* order_of_actions"]);
}

#[test]
fn every_version_takes_the_ex_dates_in_their_order() {
    let dated = r#"{"type": "cash_dividend", "amount": "1", "date": "2026-09-11"},
        {"type": "split", "new": "2", "old": "1", "date": "2026-06-12"}"#;
    let rows = ex_date("finra", r#""side": "buy", "size": 100, "price": "20""#, dated);
    assert_eq!([&rows[2], &rows[5]], ["Adjusted 200 $9.00", "Adjusted 200 $9.00 asked"]);
}

#[test]
fn the_tick_parts_them_below_a_dollar() {
    let rows = ex_date("finra", r#""side": "buy", "size": 900, "price": "0.50""#, SPLIT);
    assert_eq!([&rows[2], &rows[5]], ["Adjusted 2,025 $0.22* split_price", "Adjusted 2,025 $0.2222 asked"]);
}

#[test]
fn a_stop_order_has_no_answer_on_an_exchange() {
    let rows = ex_date("finra", r#""side": "sell", "size": 100, "stop_price": "9.00""#, SPLIT);
    assert_eq!([&rows[2], &rows[5]], ["not_in_rulebook", "Adjusted 225 $4.00 stop asked"]);
}

#[test]
fn a_peg_is_shown_under_every_version_and_reading() {
    let request = r#"{"kind": "peg", "class": "B", "side": "bid", "market": [{"time": "11:00:00", "bid": "10.00"}, {"time": "11:05:00", "bid": "7.74"}]}"#;
    assert_eq!(
        table(request),
        [
            "$5.57* 1* $5.99* $7.91* too_close",
            "$5.57* 1* $7.00* $7.91* too_close",
            "$7.20 0 $7.49 $10.22 asked",
            "$5.57* 1* $7.32* $7.91* too_close",
            "$7.20 0 $7.48* $10.22 next_too_close",
        ]
    );
}
