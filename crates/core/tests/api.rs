//! The typed API, as a Rust program uses it.

use roundlot::{
    Action, Amount, Capacity, Class, ClosingCross, ClosingPrice, ConsolidatedTrade, CrossOrder, Date, Decimal, Detail,
    ExDate, ExDateOutcome, ExDateRule, FieldError, Id, Input, Keyword, MarketHours, Obligation, Observed, Order,
    OrderType, OwnQuote, Peg, PegCheck, PegOrder, PegSide, PegTracker, Price, Quote, QuoteCheck, Request, Rule,
    Rulebook, Side, Suspension, Time, TimeInForce, Trade, reference,
};
use rust_decimal::dec;

fn at(hour: u32, minute: u32) -> Time {
    Time::new(hour, minute, 0).unwrap()
}

fn bid(time: Time) -> Quote {
    Quote::at(time).with_bid(10).unwrap()
}

fn buy() -> Order {
    Order::limit(Side::Buy, 375, dec!(10.95)).unwrap()
}

fn fault<T: std::fmt::Debug>(result: Result<T, FieldError>) -> String {
    let error = result.unwrap_err();
    format!("{} {}", error.field, error.code)
}

#[test]
fn a_built_input_is_the_request_that_its_json_gives() {
    let rule = ExDateRule::new(Rulebook::Finra).with_date(Date::new(2024, 6, 10).unwrap()).unwrap();
    let order = Order::stop_limit(Side::Sell, 90, 20, dec!(19.5)).unwrap().with_do_not_reduce(true);
    let ex_date = ExDate::new(rule.with_round_lot(10).unwrap(), order).action(Action::stock_dividend(5, 100).unwrap());
    let json = r#"{"kind": "ex_date", "id": 7, "rulebook": "finra", "date": "2024-06-10", "round_lot": 10,
        "order": {"side": "sell", "size": 90, "price": "19.50", "stop_price": "20", "do_not_reduce": true},
        "actions": [{"type": "stock_dividend", "additional": "5", "per": "100"}]}"#;
    assert_eq!(Request::from_json(json), Ok(Request::from(ex_date).with_id(Id::Number(7))));

    let order = PegOrder::new(Class::B, PegSide::Bid).with_version("nasdaq-peg-2012-08").unwrap();
    let peg = Peg::new(order.with_offset_percent(dec!(2.5)).unwrap(), [bid(at(11, 0))]).unwrap();
    let json = r#"{"kind": "peg", "class": "B", "side": "bid", "version": "nasdaq-peg-2012-08", "offset_percent": "2.5",
        "market": [{"time": "11:00:00", "bid": "10"}]}"#;
    assert_eq!(Request::from_json(json), Ok(peg.into()));
}

#[test]
fn every_option_of_an_order_reaches_its_request() -> Result<(), FieldError> {
    let order = Order::stop(Side::Sell, 90, 20)?.trailing().with_time_in_force(TimeInForce::Day);
    let ex_date = ExDate::new(Rulebook::Finra, order.with_do_not_increase(true)).action(Action::Other);
    let json = r#"{"kind": "ex_date", "rulebook": "finra", "actions": [{"type": "other"}], "order": {"side": "sell",
        "type": "trailing_stop", "size": 90, "stop_price": "20", "time_in_force": "day", "do_not_increase": true}}"#;
    assert_eq!(Request::from_json(json), Ok(ex_date.into()));

    let order = PegOrder::new(Class::A, PegSide::Bid).with_resting_price(9)?.with_limit_price(11)?;
    let peg = Peg::new(order.with_previous_close(12)?, [bid(at(11, 0))])?.with_observed(Observed::CANCELLED)?;
    let json = r#"{"kind": "peg", "class": "A", "side": "bid", "resting_price": "9", "limit_price": "11",
        "previous_close": "12", "market": [{"time": "11:00:00", "bid": "10"}], "observed": {"status": "cancelled"}}"#;
    assert_eq!(Request::from_json(json), Ok(peg.into()));

    let order = CrossOrder::market_on_close("a", "ABCD", Side::Buy, 100, at(15, 0))?.with_cancel(at(15, 1))?;
    let order = order.with_type(OrderType::Loc, Some(dec!(5)))?.with_capacity(Capacity::Agency);
    let order = order.with_firm("F")?.with_port("P")?.with_user("U")?;
    let cross = ClosingCross::new([Trade::new("ABCD", at(15, 0), 5)?.with_regular_way(false)], [order])?;
    let cross = cross.with_date(Date::new(2013, 9, 3).unwrap())?.with_version("nasdaq-cross-2013-06")?;
    let json = r#"{"kind": "closing_cross", "date": "2013-09-03", "version": "nasdaq-cross-2013-06",
        "trades": [{"symbol": "ABCD", "time": "15:00:00", "price": "5", "regular_way": false}],
        "orders": [{"id": "a", "symbol": "ABCD", "side": "buy", "type": "loc", "size": 100, "price": "5", "firm": "F",
        "port": "P", "user": "U", "capacity": "A", "time": "15:00:00", "cancelled_at": "15:01:00"}]}"#;
    assert_eq!(Request::from_json(json), Ok(cross.into()));
    Ok(())
}

#[test]
fn a_built_quote_check_is_the_request_that_its_json_gives() {
    let (day, halt) = (Date::new(2026, 3, 9).unwrap(), Suspension::new(at(12, 0), None).unwrap());
    let obligation = Obligation::new(Class::A).with_side(PegSide::Bid).with_date(day).unwrap().already_resting();
    let obligation = obligation.with_round_lot(40).unwrap().with_suspension(halt).unwrap();
    assert_eq!((obligation.side(), obligation.date()), (Some(PegSide::Bid), Some(day)));
    assert_eq!(obligation.suspensions(), [halt]);
    let quote = OwnQuote::at(at(11, 0)).with(PegSide::Bid, 9, 40).unwrap().with(PegSide::Offer, 11, 80).unwrap();
    let check = |obligation| QuoteCheck::new(obligation, [bid(at(11, 0))], [quote]).unwrap();
    let built = check(obligation.clone());
    assert_eq!((built.market(), built.quotes()), (&[bid(at(11, 0))][..], &[quote][..]));
    let json = r#"{"kind": "quote_check", "class": "A", "side": "bid", "date": "2026-03-09", "already_resting": true,
        "round_lot": 40, "suspended": [{"from": "12:00:00"}], "market": [{"time": "11:00:00", "bid": "10"}],
        "quotes": [{"time": "11:00:00", "bid": "9", "bid_size": 40, "offer": "11", "offer_size": 80}]}"#;
    assert_eq!(Request::from_json(json), Ok(built.clone().into()));
    let named = check(obligation.with_version("nasdaq-quoting-2021-02").unwrap());
    assert_ne!(built, named);
    assert_eq!(Request::from(built).pinned(), named.into());
}

#[test]
fn a_built_closing_price_is_the_request_that_its_json_gives() {
    let trade = ConsolidatedTrade::new(at(15, 56), 10, 300).unwrap();
    let built = ClosingPrice::new(at(15, 20), [trade]).with_date(Date::new(2026, 3, 9).unwrap()).unwrap();
    let built = built.with_alternate_close(11).unwrap().with_prior_close(12).unwrap().with_observed_price(13).unwrap();
    let prices = [built.alternate_close(), built.prior_close(), built.observed_price()];
    assert_eq!(prices.map(|price| price.map(Decimal::from)), [11, 12, 13].map(|price| Some(price.into())));
    assert_eq!((built.trades(), trade.size()), (&[trade][..], 300));
    let json = r#"{"kind": "closing_price", "decided_at": "15:20:00", "date": "2026-03-09", "alternate_close": "11",
        "prior_close": "12", "trades": [{"time": "15:56:00", "price": "10", "size": 300}], "observed": {"price": "13"}}"#;
    assert_eq!(Request::from_json(json), Ok(built.clone().into()));
    let named = built.clone().with_version(built.version().id).unwrap();
    assert_ne!(built, named);
    assert_eq!(Request::from(built).pinned(), named.into());
}

#[test]
fn constructors_refuse_what_json_refuses() {
    assert_eq!(fault(Order::limit(Side::Buy, 0, 10)), "size not_positive");
    assert_eq!(fault(Order::limit(Side::Buy, u64::MAX, 10)), "size over_limit");
    assert_eq!(fault(Order::limit(Side::Buy, 1, dec!(10.955))), "price off_tick");
    assert_eq!(fault(Order::stop(Side::Buy, 1, -1)), "stop_price not_positive");
    assert_eq!(fault(Order::stop(Side::Buy, 1, Decimal::MAX)), "stop_price over_limit");
    assert_eq!(fault(Action::split(2, dec!(2.0))), "new not_a_split");
    assert_eq!(fault(Action::split(2, 0)), "old not_positive");
    assert_eq!(fault(Action::cash_dividend(Decimal::MAX)), "amount over_limit");
    assert_eq!(fault(Action::cash_dividend(Decimal::new(1, 19))), "amount over_limit");
    assert_eq!(fault(Quote::at(at(11, 0)).with_offer(Decimal::new(1, 7))), "offer too_many_decimals");
    assert_eq!(fault(Quote::at(at(11, 0)).with_last_sale(0)), "last_sale not_positive");

    let nasdaq = ExDateRule::new(Rulebook::Nasdaq);
    assert_eq!(fault(nasdaq.with_version("psx-2013-08")), "version not_a_choice");
    assert_eq!(fault(nasdaq.with_date(Date::new(2013, 4, 24).unwrap())), "date before_first_version");
    assert_eq!(fault(nasdaq.with_round_lot(0)), "round_lot not_positive");
    assert_eq!(fault(ExDate::new(nasdaq, buy()).evaluate()), "actions required");
    assert_eq!(fault(nasdaq.apply(&buy(), &[Action::Other; 101], Detail::Explained)), "actions over_limit");
    let stop = Order::stop(Side::Sell, 1, 9).unwrap();
    assert_eq!(fault(ExDate::new(nasdaq, stop).action(Action::Other).evaluate()), "order.stop_price not_in_rulebook");

    let peg = PegOrder::new(Class::A, PegSide::Bid);
    assert_eq!(fault(peg.with_offset_percent(1).unwrap().with_offset_amount(1)), "offset_amount conflict");
    assert_eq!(fault(peg.with_offset_amount(1).unwrap().with_offset_percent(1)), "offset_percent conflict");
    assert_eq!(fault(Peg::new(peg, [])), "market required");
    assert_eq!(fault(Peg::new(peg, [bid(at(11, 0)), bid(at(10, 0))])), "market[1].time out_of_order");

    let moc = CrossOrder::market_on_close("a", "ABCD", Side::Buy, 100, at(15, 0)).unwrap();
    assert_eq!(fault(moc.clone().with_type(OrderType::Loc, None)), "price required");
    assert_eq!(fault(moc.clone().with_type(OrderType::Moc, Some(dec!(5)))), "price conflict");
    assert_eq!(fault(moc.clone().with_cancel(at(14, 0))), "cancelled_at out_of_order");
    assert_eq!(fault(Trade::new(" ", at(15, 0), 5)), "symbol required");
    assert_eq!(fault(ClosingCross::new([], [moc.clone(), moc])), "orders[1].id repeated");
}

#[test]
fn values_convert_to_and_from_decimals() {
    for text in ["0.000001", "0.05", "10.00", "1203.50", "0.1234", "10000000.00"] {
        let price = Price::try_from(text.parse::<Decimal>().unwrap()).unwrap();
        assert_eq!([price.to_string(), Decimal::from(price).to_string()], [text, text]);
    }
    assert_eq!(Price::try_from(dec!(1.500000000)).unwrap().micros(), 1_500_000);
    assert_eq!(Decimal::from(Amount::try_from(dec!(1.3300)).unwrap()).to_string(), "1.3300");
    assert_eq!(Amount::try_from(dec!(2.00000000000000000000)).unwrap().to_string(), "2");
    assert_eq!(Decimal::from(Class::A.percentages(at(11, 0), MarketHours::REGULAR).defined_limit), dec!(9.5));
}

#[test]
fn a_request_deserializes_with_its_numbers_as_written() {
    let json = |price: &str| {
        format!(
            r#"[{{"kind": "peg", "class": "A", "side": "bid", "market": [{{"time": "11:00:00", "bid": {price}}}]}}]"#
        )
    };
    let requests: Vec<Request> = serde_json::from_reader(json("10.95").as_bytes()).unwrap();
    let Input::Peg(peg) = requests[0].input() else { panic!() };
    assert_eq!(peg.market()[0].bid.map(Decimal::from), Some(dec!(10.95)));
    assert_eq!(serde_json::from_value::<Request>(serde_json::json!(requests[0])).unwrap(), requests[0]);
    let error = serde_json::from_str::<Vec<Request>>(&json("10.950000000000000001")).unwrap_err();
    assert!(error.to_string().starts_with("market[0].bid: A JSON number may have 15 digits"), "{error}");
}

#[test]
fn a_market_order_always_expires() {
    let order = Order::market(Side::Buy, 100).unwrap().with_time_in_force(TimeInForce::Gtc);
    let answer = ExDate::new(Rulebook::Finra, order).action(Action::split(2, 1).unwrap()).evaluate().unwrap();
    assert_eq!(answer.outcome, ExDateOutcome::Expired);
}

#[test]
fn ratios_in_words_and_from_totals() {
    let words = |action: Result<Action, _>| action.ok().and_then(|action| action.ratio_in_words());
    assert_eq!(words(Action::split(1, 10)).unwrap(), "1 new share for 10 old");
    assert_eq!(words(Action::stock_dividend_to(22, 20)).unwrap(), "2 more shares for every 20 held");
    assert_eq!(words(Action::stock_dividend_to(20, 20)), None);
    assert_eq!(words(Action::stock_dividend_to(10u64.pow(17), Decimal::new(1, 18))), None);
    assert!(Rulebook::ALL.iter().all(|&rulebook| Rulebook::of(rulebook.rule()) == Some(rulebook)
        && rulebook.is_broker() == (rulebook.rule() == Rule::Finra)));
}

#[test]
fn a_peg_s_checks_include_holds_and_the_clock_each_with_its_band() {
    let market = [bid(at(9, 35)), bid(at(9, 45)), bid(at(15, 40))];
    let peg = Peg::new(PegOrder::new(Class::A, PegSide::Bid), market).unwrap();
    let line = |check: &PegCheck| {
        format!("{} {} {}", check.time(), check.by_clock(), check.band(peg.order()).at_or_below.unwrap())
    };
    let lines: Vec<_> = peg.checks().iter().map(line).collect();
    assert_eq!(lines, ["09:35:00 false 8.32", "09:45:00 false 9.57", "15:35:00 true 9.57", "15:40:00 false 9.57"]);
    assert_eq!(Peg::new(PegOrder::new(Class::B, PegSide::Bid), market).unwrap().checks().len(), 3);
    assert_eq!(peg.order().version().id, "nasdaq-peg-2013-06");
}

#[test]
fn a_tracker_refuses_a_quote_that_goes_back_and_carries_on() {
    let mut tracker = PegTracker::new(PegOrder::new(Class::A, PegSide::Bid), Detail::FiguresOnly);
    tracker.feed(&bid(at(11, 0)), |_| {}).unwrap();
    assert_eq!(fault(tracker.feed(&Quote::at(at(10, 0)), |_| panic!())), "time out_of_order");
    assert_eq!(tracker.finish().price.map(Decimal::from), Some(dec!(9.20)));
}

fn cross(sizes: &[u64]) -> ClosingCross {
    let pair = |(index, &size): (usize, &u64)| {
        [Side::Buy, Side::Sell]
            .map(|side| CrossOrder::market_on_close(format!("{side}{index}"), "A", side, size, at(15, 0)).unwrap())
    };
    let orders: Vec<_> = sizes.iter().enumerate().flat_map(pair).collect();
    ClosingCross::new([Trade::new("A", at(15, 0), 5).unwrap()], orders).unwrap()
}

#[test]
fn an_unexplained_cross_can_be_put_in_words_afterwards() {
    let input = cross(&[100]);
    let answer = input.evaluate_with(Detail::FiguresOnly).unwrap();
    assert_eq!(answer.describe(), "A closes at $5.00 with 100 shares paired");
    assert!(input.notes_in_words(&answer.notes)[0].text.contains("SR-NASDAQ-2019-035"));
    let cross = &answer.crosses[0];
    assert_eq!(input.describe(&cross.orders[0], cross.price), "Filled in full at $5.00.");
    assert_eq!([input.only("A").orders().len(), input.only("B").orders().len()], [2, 0]);
}

#[test]
fn a_note_from_the_reference_has_words_only_if_asked() {
    let entry = reference::note("possible_duplicate").unwrap();
    assert_eq!(entry.to_note(&["actions"], Detail::Explained).fields, ["actions"]);
    assert_eq!(entry.to_note(&["actions"], Detail::FiguresOnly).text, "");
}

#[test]
fn a_cross_may_have_five_million_executions_and_no_more() {
    // 999,999,000 shares are exactly a thousand executions.
    let mut sizes = vec![999_999_000; 5000];
    assert_eq!(cross(&sizes).evaluate_with(Detail::FiguresOnly).unwrap().crosses[0].executions.len(), 5_000_000);
    sizes.push(1);
    assert_eq!(cross(&sizes).evaluate_with(Detail::FiguresOnly).map(|_| ()).unwrap_err().code, "over_limit");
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

#[test]
fn dollars_get_their_separators_and_nothing_else_does() {
    let text = "1200 at $1203.50, $1000000 or $999.1234; $, $0012 and $1,500";
    let expected = "1200 at $1,203.50, $1,000,000 or $999.1234; $, $0012 and $1,500";
    assert_eq!(roundlot::text::with_separators(text), expected);
}

#[test]
fn a_brokers_answer_is_offered_only_where_it_differs() {
    let split = Action::split(10, 1).unwrap();
    let on = |rulebook, size| ExDate::new(rulebook, Order::limit(Side::Buy, size, 50).unwrap()).action(split);
    assert_eq!(on(Rulebook::Nasdaq, 90).differs_at_a_broker().unwrap().size, Some(900));
    assert_eq!(on(Rulebook::Nasdaq, 200).differs_at_a_broker(), None);
    assert_eq!(on(Rulebook::Finra, 90).differs_at_a_broker(), None);

    // A broker has no ports, and keeps the round lot.
    let off_the_port = ExDate::new(Rulebook::Nasdaq, buy().with_port_opted_in(false)).action(split);
    assert_eq!(off_the_port.differs_at_a_broker(), ExDate::new(Rulebook::Finra, buy()).action(split).evaluate().ok());
    assert_eq!(ExDateRule::new(Rulebook::Nasdaq).with_round_lot(40).unwrap().at_a_broker_today().round_lot(), 40);
}

#[test]
fn a_pinned_notice_names_the_version_that_its_record_date_picked() {
    let day = roundlot::Date::new(2020, 3, 9).unwrap();
    let notice = roundlot::FindExDate::new(day, Action::split(2, 1).unwrap()).unwrap().with_payable_date(day).unwrap();
    assert_eq!(notice.payable_date(), Some(day));
    assert_eq!(serde_json::json!(roundlot::Request::from(notice).pinned())["version"], "finra-11140-2017-09");
}
