//! The less usual shapes that exports take.

mod support;

use roundlot::Rulebook;
use support::Job;

/// Each order's new limit and stop, after a dividend of a dollar on `symbol`.
fn after_a_dollar(symbol: &str, orders: &str) -> (Vec<String>, Job) {
    let mut job = Job::default();
    job.settings.rulebook = Some(Rulebook::Finra);
    let rows = job.rows(orders, &[&format!("symbol,date,amount\n{symbol},2025-10-01,1\n")]).unwrap();
    (rows.iter().map(|cells| format!("{}/{}", cells[7], cells[11])).collect(), job)
}

#[test]
fn brokers_in_their_other_shapes() {
    let alpaca = r#""symbol": "ABCD", "qty": "9", "filled_qty": "0", "time_in_force": "gtc", "status": "new""#;
    let bracket = format!(
        r#"[{{{alpaca}, "side": "buy", "limit_price": "40", "stop_price": null,
        "legs": [{{{alpaca}, "side": "sell", "limit_price": null, "stop_price": "35", "legs": null}}]}}]"#
    );
    let robinhood = r#"{"results": [{"symbol": "ABCD", "side": "buy", "quantity": "9", "price": "40", "type": "limit",
        "trigger": "immediate", "state": "partially_filled", "cumulative_quantity": "2",
        "total_notional": {"amount": "360", "currency_code": "USD", "currency_id": "7"},
        "executions": [{"price": "39.90", "quantity": "2"}]}]}"#;
    let unset = "Action,Quantity,Symbol,OrderType,LmtPrice,AuxPrice\nSELL,9,ABCD,STP,1.7976931348623157E308,35\n";
    let fidelity = "Symbol,Action,Quantity,Amount,Order Type,Order Time,Conditions\n\
                    ABCD,Buy,9,,Limit at $40.00,9:31,Do Not Reduce\nABCD,Buy,9,,Limit at $40.00,9:31,None\n";
    let dated = "symbol,side,size,price,tif\nABCD,buy,9,40,GTC Exp 10/30/2025\nABCD,buy,9,40,GTC until 9/30/2025\n";
    for (orders, expected) in [
        (&bracket[..], &["39.00/", "/34.00"][..]),
        (robinhood, &["39.00/"]),
        (unset, &["/34.00"]),
        (fidelity, &["40.00/", "39.00/"]),
        (dated, &["39.00/", "/"]),
    ] {
        let (prices, job) = after_a_dollar("ABCD", orders);
        assert_eq!(prices, expected, "{orders}");
        assert!(job.report.warnings.is_empty(), "{:?}", job.report.warnings);
    }
}

#[test]
fn another_spelling_of_a_symbol_is_matched_or_named() {
    let book = |symbol: &str| format!("symbol,side,size,price\n{symbol},buy,9,40\n");
    for spelling in ["BRK_B", "BRK-B.US", "NYSE:BRK.B", "BRK/B US Equity"] {
        assert_eq!(after_a_dollar("BRK.B", &book(spelling)).0, ["39.00/"], "{spelling}");
    }
    for (listed, ordered, is_named) in [
        ("ABpC", "AB-C", true),
        ("ABpC", "AB.PC", true),
        ("AB.PC", "ABpC", true),
        ("BRKB", "BRK.B", true),
        ("ABCD.OQ", "ABCD", true),
        ("BATS:ABCD", "ABCD", true),
        ("**ABCD**", "ABCD", true),
        ("ABCD.B", "ABCD", false),
        ("ABCD.WS", "ABCD", false),
        ("ABpC", "AB", false),
    ] {
        let (prices, job) = after_a_dollar(listed, &book(ordered));
        assert_eq!(prices, ["40.00/"]);
        assert_eq!(job.warns("spell them alike"), is_named, "{listed} and {ordered}");
    }
}

#[test]
fn a_mark_that_an_order_is_over_is_named() {
    for (header, cell, warns) in
        [("Cancelled", "Y", true), ("Cancelled", "N", false), ("Is Open", "N", true), ("Active", "Y", false)]
    {
        let (_, job) = after_a_dollar("ABCD", &format!("symbol,side,size,price,{header}\nABCD,buy,9,40,{cell}\n"));
        assert_eq!(job.warns(header), warns, "{header} {cell}");
    }
}

#[test]
fn of_two_trades_at_one_time_a_newest_first_file_has_the_later_on_top() {
    let book = "symbol,side,type,size,time\nABCD,buy,moc,100,15:00\nABCD,sell,moc,100,15:00\n";
    let top = "symbol,time,price\nABCD,15:59:59,25.03\nABCD,15:59:59,25.02\nABCD,15:59:58,25.01\n";
    for (last_time, price) in [("15:59:57", "25.0300"), ("16:00:01", "25.0200")] {
        let close = Job::default().cross(book, format!("{top}ABCD,{last_time},25.00\n")).unwrap();
        assert!(close.drop_lines().flatten().next().unwrap().contains(price), "{last_time}");
    }
}
