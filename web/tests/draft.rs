//! What a form holds, and what each edit does to it.

use roundlot::Kind;
use roundlot_web::form::{Edit, apply_edit};
use roundlot_web::{Draft, kinds};
use serde_json::{Value, json};

fn draft(request: &Value) -> Draft {
    Draft::from_json(&request.to_string()).unwrap()
}

fn sent(draft: &Draft) -> Value {
    serde_json::from_str(&draft.to_json()).unwrap()
}

fn edit(draft: &mut Draft, edit: Edit) -> Option<String> {
    let set = kinds::page(draft.kind().unwrap()).schema.set;
    apply_edit(draft, edit, set)
}

/// What is sent after each of the edits.
fn after<const N: usize>(request: &Value, edits: [(&str, &str); N]) -> [Value; N] {
    let mut draft = draft(request);
    edits.map(|(path, text)| {
        edit(&mut draft, Edit::set(path, text));
        sent(&draft)
    })
}

fn order() -> Value {
    json!({
        "kind": "ex_date", "rulebook": "nasdaq", "version": "nasdaq-2013-08",
        "order": {"side": "buy", "size": 100, "price": "10.00", "port_opted_in": false},
        "actions": [{"type": "split", "new": "3", "old": "2"}, {"type": "cash_dividend", "amount": "0.25"}],
    })
}

#[test]
fn only_an_object_of_a_known_kind_is_a_draft() {
    for json in ["", "[]", "{}", r#"{"kind": "pegs"}"#, r#"{"kind": 1}"#] {
        assert_eq!(Draft::from_json(json), None, "{json}");
    }
    assert_eq!(Draft::from_json(r#"{"kind": "peg"}"#).unwrap().kind(), Some(Kind::Peg));
}

#[test]
fn a_number_and_a_repeated_field_reach_the_core_as_written() {
    let json = r#"{"kind":"peg","limit_price":1.10000000000000001,"side":"bid","side":"offer"}"#;
    assert_eq!(Draft::from_json(json).unwrap().to_json(), json);
}

#[test]
fn a_ratio_is_one_box_and_means_the_same() {
    let draft = draft(&order());
    assert_eq!(draft.text("actions[0].ratio"), "3-for-2");
    assert_eq!(draft.request(), roundlot::Request::from_json(&order().to_string()));
}

#[test]
fn a_path_that_leads_nowhere_changes_nothing() {
    let mut draft = draft(&order());
    let before = draft.clone();
    draft.set("actions[7].amount", "1");
    assert_eq!(edit(&mut draft, Edit::Remove { list: "actions", index: 2 }), None);
    assert_eq!(edit(&mut draft, Edit::Swap { list: "actions", from: 1, to: 2 }), None);
    assert_eq!((draft.text("order.size.digits"), &draft), ("", &before));
}

#[test]
fn rows_move_and_the_focus_follows() {
    let mut draft = draft(&order());
    let row = Draft::record(&[("type", "other")]);
    assert_eq!(edit(&mut draft, Edit::Add { list: "actions", row, focus: "type" }).unwrap(), "actions[2].type");
    assert_eq!(edit(&mut draft, Edit::Swap { list: "actions", from: 2, to: 1 }).unwrap(), "actions[1].up");
    assert_eq!(edit(&mut draft, Edit::Remove { list: "actions", index: 0 }).unwrap(), "actions.add");
    assert_eq!(sent(&draft)["actions"], json!([{"type": "other"}, {"type": "cash_dividend", "amount": "0.25"}]));
}

#[test]
fn what_an_edit_makes_meaningless_leaves_the_request_and_comes_back() {
    let [broker, exchange] = after(&order(), [("rulebook", "finra"), ("rulebook", "psx")]);
    assert!(broker.get("version").is_none() && broker["order"].get("port_opted_in").is_none());
    assert_eq!(exchange["order"]["port_opted_in"], "false");

    let [stop, limit] = after(&order(), [("order.type", "stop"), ("order.type", "stop_limit")]);
    assert!(stop["order"].get("price").is_none());
    assert_eq!(limit["order"]["price"], "10.00");

    let [stock, split] = after(&order(), [("actions[0].type", "stock_dividend"), ("actions[0].type", "split")]);
    assert_eq!(stock["actions"][0], json!({"type": "stock_dividend"}));
    assert_eq!(split["actions"][0], json!({"type": "split", "ratio": "3-for-2"}));

    let [_, cancelled, open] =
        after(&order(), [("observed.size", "150"), ("observed.status", "cancelled"), ("observed.status", "")]);
    assert_eq!((&cancelled["observed"], &open["observed"]), (&json!({"status": "cancelled"}), &json!({"size": "150"})));
}

#[test]
fn each_form_has_its_own_dependencies() {
    let cross = json!({"kind": "closing_cross", "orders": [{"type": "loc", "price": "5"}]});
    assert_eq!(after(&cross, [("orders[0].type", "moc")])[0]["orders"], json!([{"type": "moc"}]));

    let notice = json!({"kind": "find_ex_date", "version": "finra-11140-2017-09"});
    assert!(after(&notice, [("record_date", "2025-01-02")])[0].get("version").is_none());

    let peg = json!({"kind": "peg", "side": "bid", "resting_price": "9.20"});
    let [both, offer] = after(&peg, [("side", "both"), ("side", "offer")]);
    assert_eq!(both["bid"]["resting_price"], "9.20");
    assert_eq!(offer, json!({"kind": "peg", "side": "offer"}));
}
