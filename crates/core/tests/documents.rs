//! An answer as HTML and as Markdown.

use roundlot::{Answer, Request, evaluate};

fn answer(json: &str) -> Answer {
    evaluate(&Request::from_json(json).unwrap()).unwrap()
}

#[test]
fn a_document_has_the_answer_its_arithmetic_one_source_a_run_and_its_notes() {
    let answer = answer(
        r#"{"kind": "ex_date", "rulebook": "finra", "order": {"side": "buy", "size": 90, "price": "1000.00"},
            "actions": [{"type": "split", "new": "3", "old": "2"}], "observed": {"price": "666.67"}}"#,
    );
    for document in [answer.to_html(), answer.to_markdown()] {
        for part in [
            "Buy 90 at $1,000.00 → 135 at $666.66",
            "1000.00 × 2 ÷ 3",
            "666.666666… → 666.66 (rounded down)",
            "Differs from the rule.",
            "https://www.finra.org/rules-guidance/rulebooks/finra-rules/5330",
            "See the assumption below.",
            "Assumption: The size goes down to a whole share.",
        ] {
            assert!(document.contains(part), "{part} is missing from {document}");
        }
        assert_eq!(document.matches("paragraph (a)(2), from secondary").count(), 1);
    }
    assert!(!answer.to_html().contains("\n\n"));
}

#[test]
fn an_ended_rule_says_so_at_the_top_even_for_a_day_on_which_it_held() {
    let answer = answer(
        r#"{"kind": "peg", "class": "A", "side": "bid", "date": "2014-03-03", "market": [{"time": "11:00:00", "bid": "10"}]}"#,
    );
    assert!(answer.to_html().lines().nth(2).unwrap().contains("June 2013, since superseded"));
}

#[test]
fn users_text_stays_text() {
    let text = "<i>{x}</i>&*a*[b](http://c)`d`";
    let answer = answer(&format!(
        r#"{{"kind": "closing_cross", "trades": [{{"symbol": "{text}", "time": "15:00:00", "price": "10"}}], "orders": [
            {{"id": "{text}", "symbol": "{text}", "side": "buy", "type": "moc", "size": 1, "time": "15:00:00"}},
            {{"id": "s", "symbol": "{text}", "side": "sell", "type": "moc", "size": 1, "time": "15:00:00"}}]}}"#
    ));
    for document in [answer.to_html(), answer.to_markdown()] {
        assert!(document.contains("&lt;i&gt;&#123;x&#125;"));
        assert!(["<i>", "{", "*a*", "[b]", "`d`"].iter().all(|markup| !document.contains(markup)), "{document}");
    }
    assert!(!answer.to_markdown().contains("http://c"));
}
