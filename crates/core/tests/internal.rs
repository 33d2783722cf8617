//! The parts of the rules that only Roundlot's other crates call, and that no request reaches.

use roundlot::internal::closing_cross::Trade;
use roundlot::internal::ex_date::{Action, Rulebook, note_possible_duplicate};
use roundlot::internal::parse::{self, Spelling::Plain};
use roundlot::internal::{Chosen, Detail, Exact, Question, Round, Rule, Word, peg};
use roundlot::{Direction, Request};

fn question(json: &str) -> Question {
    Request::from_json(json).unwrap().question().clone()
}

#[test]
fn a_bent_rounding_goes_the_way_it_is_bent() {
    let json = r#"{"kind": "ex_date", "rulebook": "psx", "order": {"side": "buy", "size": 375, "price": "10.95"}, "actions": [{"type": "split", "new": "2.25", "old": "1"}]}"#;
    let Question::ExDate(request) = question(json) else { panic!() };
    let answer =
        request.case().evaluate_bent(Box::new(|_, round| Round { direction: Direction::Up, ..round })).unwrap();
    assert_eq!((answer.size, answer.price.unwrap().to_string()), (Some(844), "4.87".into()));
}

#[test]
fn ratios_in_words_and_from_totals() {
    let amount = |text| parse::amount(text, Plain).unwrap();
    let words = |action: Result<Action, _>| action.ok().and_then(|action| action.ratio_in_words());
    assert_eq!(words(Action::split(amount("1"), amount("10"))).unwrap(), "1 new share for 10 old");
    assert_eq!(
        words(Action::stock_dividend_to(amount("22"), amount("20"))).unwrap(),
        "2 more shares for every 20 held"
    );
    assert_eq!(words(Action::stock_dividend_to(amount("20"), amount("20"))), None);
    assert!(Rulebook::ALL.iter().all(|&rulebook| Rulebook::of(rulebook.rule()) == Some(rulebook)
        && rulebook.is_broker() == (rulebook.rule() == Rule::Finra)));
}

#[test]
fn fractions_with_unlike_denominators_add() {
    assert_eq!((Exact::fraction(2, 3) + Exact::fraction(3, 5)).to_fraction(), "19/15");
}

#[test]
fn values_past_64_bits_keep_every_digit() {
    assert_eq!(Exact::from(u64::MAX).to_fraction(), "18446744073709551615/1");
    assert_eq!(Exact::fraction(1, u64::MAX).to_fraction(), "1/18446744073709551615");
}

#[test]
fn a_peg_s_checks_include_holds_and_the_clock_each_with_its_band() {
    let json = r#"{"kind": "peg", "class": "A", "side": "bid", "market": [{"time": "09:35:00", "bid": "10"}, {"time": "09:45:00", "bid": "10"}, {"time": "15:40:00", "bid": "10"}]}"#;
    let Question::Peg(request) = question(json) else { panic!() };
    let line = |check: &peg::Check| {
        format!("{} {} {}", check.time(), check.by_clock(), check.band(&request.order).at_or_below.unwrap())
    };
    let lines: Vec<_> = request.checks().iter().map(line).collect();
    assert_eq!(lines, ["09:35:00 false 8.32", "09:45:00 false 9.57", "15:35:00 true 9.57", "15:40:00 false 9.57"]);
    let Question::Peg(class_b) = question(&json.replace('A', "B")) else { panic!() };
    assert_eq!(class_b.checks().len(), 3);
    assert_eq!(Chosen::newest(&peg::EDITIONS), request.order.chosen);
    assert_eq!(peg::table().map(|(_, row)| row.designated.to_string()), ["8%", "20%", "28%", "30%", "30%"]);
}

fn cross(sizes: &[u64]) -> roundlot::internal::closing_cross::ClosingCrossRequest {
    let order = |(index, size)| {
        ["buy", "sell"].map(|side| format!(r#"{{"id": "{side}{index}", "symbol": "A", "side": "{side}", "type": "moc", "size": {size}, "time": "15:00:00"}}"#))
    };
    let orders = sizes.iter().enumerate().flat_map(order).collect::<Vec<_>>().join(",");
    let json = format!(
        r#"{{"kind": "closing_cross", "trades": [{{"symbol": "A", "time": "15:00:00", "price": "5"}}], "orders": [{orders}]}}"#
    );
    let Question::ClosingCross(request) = question(&json) else { panic!() };
    request
}

#[test]
fn an_unexplained_cross_can_be_put_in_words_afterwards() {
    let request = cross(&[100]);
    let answer = request.evaluate(Detail::FiguresOnly).unwrap();
    assert_eq!(answer.describe(), "A closes at $5.00 with 100 shares paired");
    assert!(request.notes_in_words(&answer.notes)[0].text.contains("SR-NASDAQ-2019-035"));
    let trade = &request.trades[0];
    assert!(trade.can_set_price() && !Trade { regular_way: Some(false), ..trade.clone() }.can_set_price());
}

#[test]
fn a_possible_duplicate_is_noted_after_the_rules_own_notes() {
    let json = r#"{"kind": "ex_date", "rulebook": "finra", "order": {"side": "buy", "size": 100, "price": "9"}, "actions": [{"type": "cash_dividend", "amount": "1"}]}"#;
    let Question::ExDate(request) = question(json) else { panic!() };
    let mut answer = request.case().evaluate(Detail::Explained).unwrap();
    note_possible_duplicate(&mut answer, Detail::Explained);
    assert_eq!(
        answer.notes.iter().map(|note| note.id).collect::<Vec<_>>(),
        ["source_not_read_in_full", "possible_duplicate"]
    );
}

#[test]
fn a_cross_may_have_five_million_executions_and_no_more() {
    // 999,999,000 shares are exactly a thousand executions.
    let mut sizes = vec![999_999_000; 5000];
    assert_eq!(cross(&sizes).evaluate(Detail::FiguresOnly).unwrap().crosses[0].executions.len(), 5_000_000);
    sizes.push(1);
    assert_eq!(cross(&sizes).evaluate(Detail::FiguresOnly).map(|_| ()).unwrap_err().code, "over_limit");
}

#[test]
fn a_form_gives_a_ratio_in_one_box_or_in_two_terms() {
    for (terms, expected) in [
        (r#", "ratio": "3:2""#, ""),
        (r#", "new": "3", "old": "2""#, ""),
        ("", "actions[0].ratio"),
        (r#", "ratio": "3:2", "new": "3""#, "actions[0].new"),
    ] {
        let json = format!(
            r#"{{"kind": "ex_date", "rulebook": "psx", "order": {{"side": "b", "size": "1", "price": "1"}}, "actions": [{{"type": "split"{terms}}}]}}"#
        );
        let fields: Vec<_> = Request::from_typed_json(&json)
            .err()
            .into_iter()
            .flat_map(|errors| errors.errors)
            .map(|error| error.field)
            .collect();
        assert_eq!(fields.join(" "), expected, "{terms}");
    }
}
