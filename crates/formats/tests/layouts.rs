//! Brokers' and vendors' own shapes, and what no file may do in silence.

mod support;

use roundlot::Rulebook;
use roundlot_formats::ex_date::typed;
use support::{Job, asked};

const DOLLAR: &str = "symbol,date,amount\nABCD,2025-10-01,1\n";
const ORDER: &str = "symbol,side,size,price\nABCD,buy,300,21.00\n";
const NOT_A_STOCK: &str = "skipped,,,,,not_a_stock";

fn at_a_broker() -> Job {
    let mut job = Job::default();
    job.settings.rulebook = Some(Rulebook::Finra);
    job
}

/// Each order's new limit and stop, or else its outcome.
fn prices(job: &mut Job, orders: &str) -> Vec<String> {
    let rows = job.rows(orders, &[DOLLAR]).unwrap();
    let short = |cells: &Vec<String>| match cells[3].as_str() {
        "adjusted" | "unchanged" => format!("{}/{}", cells[7], cells[11]),
        outcome => outcome.into(),
    };
    rows.iter().map(short).collect()
}

#[test]
fn brokers() {
    for (name, orders, expected) in [
        (
            "a thinkorswim statement",
            "Account Order History\nNotes,,Time Placed,Spread,Side,Qty,Pos Effect,Symbol,Exp,Strike,Type,PRICE,,TIF,Status\n\
             ,,9/29/25 10:00:00,STOCK,SELL,-5,TO CLOSE,ABCD,,,ETF,~,MKT,GTC,WAIT TRG\n,,,OCO #7,,,,,,,,18.00,STP,STD,\n\
             ,,9/29/25 10:00:00,STOCK,BUY,+5,TO OPEN,ABCD,,,STOCK,9.00,LMT,GTC_EXT,WORKING\n,,,RE #8,,,,,,,,,,,\n\
             ,,9/29/25 10:00:00,COVERED,SELL,-1,TO OPEN,ABCD,17 OCT 25,40,CALL,38.00,LMT,GTC,WORKING\n\
             ,,,,BUY,+100,TO OPEN,ABCD,,,STOCK,DEBIT,,,\n\
             ,,9/29/25 10:00:00,STOCK,BUY,+5,TO OPEN,ABCD,,,STOCK,9.00,LMT,DAY,(0) EXPIRED\n\
             ,,9/29/25 10:00:00,STOCK,SELL,-5,TO CLOSE,ABCD,,,STOCK,~,MKT,GTC,WAIT STOP\n,,,,,,,,,,,MARK-1.00,TRSTP,STD,\n\
             \nEquities\nSymbol,Description,Qty,Trade Price\nABCD,ABCD INC,+5,9.00\n",
            &["/17.00", "8.00/", "skipped", "skipped", "skipped", "skipped"][..],
        ),
        (
            "a Schwab list of orders",
            "Symbol,Status,Action,Quantity|Face Value,Price,Timing\nABCD,Open,Sell,\"1,000 Shares\",\"Stop market $1,683.49\",GTC\n\
             ABCD,Open,Sell,1 Share,Stop $18.00 Limit $17.50,GTC\nABCD,Open,Buy,5 Contracts,Limit $2.00,GTC\n\
             ABCD,Open,Buy,5 Shares,Market,Day\nABCD,Closed partial fill,Buy,5 Shares,Limit $2.00,GTC\n\
             ABCD,Open,Sell,5 Shares,Trailing stop $2.00,GTC\n",
            &["/1682.49", "16.50/17.00", "skipped", "expired", "skipped", "skipped"],
        ),
        (
            "a Fidelity list of orders",
            "Symbol,Status,Order Type,Trade Description,Quantity\nABCD,OPEN,Stop Loss at $12.55,Sell 20 Stop Loss at $12.55 ,20\n\
             ABCD,\"FILLED AT\n$1.47\",Limit at $1.47,Buy 100 Limit at $1.47,100\nABCD,Verified Canceled,Market,Sell 5 at Market,5\n",
            &["/11.55", "skipped", "skipped"],
        ),
        (
            "a Robinhood list of orders",
            r#"{"results": [{"symbol": "ABCD", "side": "sell", "quantity": "5.000", "cumulative_quantity": "0.000",
               "price": "17.50", "stop_price": "18.00", "state": "queued", "trigger": "stop", "type": "limit"}], "next": null}"#,
            &["16.50/17.00"],
        ),
        (
            "an Interactive Brokers list of orders",
            "Action,Quantity,Symbol,SecType,TimeInForce,OrderType,LmtPrice,AuxPrice,Status\n\
             SELL,5,ABCD,STK,GTC,STP,0,18,PreSubmitted\nBUY,5,EUR,CASH,GTC,LMT,1.1,0,Submitted\n",
            &["/17.00", "skipped"],
        ),
        (
            "an Alpaca list of orders",
            "symbol,qty,filled_qty,side,type,time_in_force,limit_price,status,asset_class\n\
             ABCD,5,0,buy,limit,gtc,9,done_for_day,us_equity\nABCD,5,0,buy,limit,gtc,9,replaced,us_equity\n",
            &["8.00/", "skipped"],
        ),
    ] {
        let mut job = at_a_broker();
        assert_eq!(prices(&mut job, orders), expected, "{name}");
        assert!(job.says(&format!("Read as {name}.")) && job.report.warnings.is_empty(), "{:?}", job.report);
    }
}

#[test]
fn vendors() {
    // Each is a 3-for-2 split or a dollar, on 2025-10-01.
    let [split, cash, both] = ["450,21.00,14.00", "300,21.00,20.00", "450,21.00,13.33"];
    for (name, actions, expected) in [
        (
            "nasdaq.com",
            r#"{"data": {"rows": [{"name": "A", "ratio": "3 : 2", "executionDate": "10/01/2025"}]}}"#,
            split,
        ),
        ("nasdaq.com", "exOrEffDate,type,amount,paymentDate\n10/01/2025,Cash,$1.00,N/A\n", cash),
        (
            "Yahoo",
            r#"{"chart": {"result": [{"meta": {"symbol": "ABCD"}, "timestamp": [1], "events": {
               "dividends": {"1759325400": {"amount": 1, "date": 1759325400}},
               "splits": {"1759325400": {"date": 1759325400, "numerator": 3, "denominator": 2, "splitRatio": "3:2"}}}}]}}"#,
            both,
        ),
        (
            "Alpha Vantage",
            r#"{"Time Series (Daily)": {"2025-10-01": {"7. dividend amount": "0.0000", "8. split coefficient": "1.5"},
               "2025-09-30": {"7. dividend amount": "0.0000", "8. split coefficient": "0.5"}}}"#,
            split,
        ),
        ("Tiingo", "date,close,divCash,splitFactor\n2025-10-01T00:00:00.000Z,9,0.0,1.5\n2025-09-30,9,0.0,1.0\n", split),
        ("Tiingo", "exDate,splitFrom,splitTo,splitStatus\n2025-10-01,2,3,a\n2025-10-01,1,5,c\n", split),
        (
            "Quandl",
            r#"{"datatable": {"data": [["ABCD", "2025-10-01", 1.0, 1.0]],
               "columns": [{"name": "ticker"}, {"name": "date"}, {"name": "ex-dividend"}, {"name": "split_ratio"}]}}"#,
            cash,
        ),
        ("Twelve Data", "date;description;ratio;from_factor;to_factor\n2025-10-01;3-for-2 split;0.66667;3;2\n", split),
        ("Polygon", "ticker,ex_dividend_date,cash_amount,dividend_type\nABCD,2025-10-01,1,SC\n", cash),
    ] {
        let mut job = Job::on("2025-10-01");
        job.settings.symbol = Some("ABCD".into());
        assert_eq!(job.ex_date(ORDER, &[actions]).unwrap(), [format!("ABCD,buy,adjusted,300,{expected}")], "{actions}");
        assert!(job.says(name) && job.report.warnings.is_empty(), "{:?}", job.report);
    }
}

#[test]
fn a_rows_own_words_settle_from_and_to_or_contradict_them() {
    for (row, expected) in [
        ("3,2,3-for-2 split", "adjusted,300,450"),
        ("2,3,Stock split (3 for 2)", "adjusted,300,450"),
        ("1,5,Reverse split", "cancelled"),
    ] {
        let actions = format!("symbol,from,to,description\nABCD,{row}\n");
        assert!(Job::default().ex_date(ORDER, &[actions]).unwrap()[0].contains(expected), "{row}");
    }
    let upside_down = "symbol,description,ratio,from_factor,to_factor\nABCD,4-for-1 split,4,1,4\n";
    assert!(Job::default().ex_date(ORDER, &[upside_down]).unwrap()[0].contains("but its ratio is 1 new share for 4"));
}

#[test]
fn a_dividend_that_yahoo_has_restated_is_warned_of() {
    let mut job = Job::on("2020-02-07");
    job.settings.symbol = Some("ABCD".into());
    job.ex_date(ORDER, &["Date,Dividends,Stock Splits\n2020-02-07,0.1925,0\n2020-08-31,0,4\n"]).unwrap();
    assert!(job.warns("Use the dividend as paid"));
}

#[test]
fn an_option_is_never_a_stock() {
    for (header, cells) in [
        ("symbol,Strike", "ABCD,40"),
        ("symbol,Put/Call", "ABCD,P"),
        ("symbol,Asset Type", "ABCD,Equity Option"),
        ("symbol", "ABCD  251017P00040000"),
        ("symbol", ".ABCD251017C40"),
        ("symbol", "ABCD 10/17/2025 40.00 P"),
    ] {
        let rows = at_a_broker().ex_date(format!("{header},side,size,price\n{cells},buy,2,1.20\n"), &[DOLLAR]).unwrap();
        assert!(rows[0].ends_with(NOT_A_STOCK), "{cells}: {rows:?}");
    }
}

#[test]
fn a_preferred_issue_has_one_identity_and_it_is_not_the_commons() {
    let symbols = ["ABpC", "AB^C", "AB-PC", "AB.PR.C", "AB PRC", "ABPC", "abpc", "AB", "AB.C", "ABpD", "AB.WS"];
    let orders: String = symbols.iter().map(|symbol| format!("{symbol},buy,1,25\n")).collect();
    let mut job = at_a_broker();
    let rows = job.ex_date(format!("symbol,side,size,price\n{orders}"), &["symbol,amount\nABpC,1\n"]).unwrap();
    let adjusted: Vec<_> = rows.iter().map(|row| row.contains("adjusted")).collect();
    assert_eq!(adjusted, [[true; 5].as_slice(), &[false; 6]].concat());
}

#[test]
fn what_is_not_understood_gives_one_warning_that_counts_its_rows() {
    for (header, cell, words) in [
        ("status", "Parked", "“Parked” under “status” is not known"),
        ("asset class", "Widget", "“Widget” under “asset class” is not known"),
        ("instructions", "NOADJ", "“NOADJ” under “instructions” is not known"),
        ("Trail Amount", "0.50", "“Trail Amount” was not used"),
        ("Share Class", "B", "“Share Class” was not used"),
        ("Stage", "Closed", "“Stage” was not used, and may hold the status"),
        ("tif", "GTD", "good till a date"),
    ] {
        let rows = ["", cell, cell].map(|cell| format!("ABCD,buy,1,9,{cell}\n")).concat();
        let mut job = at_a_broker();
        assert_eq!(prices(&mut job, &format!("symbol,side,size,price,{header}\n{rows}")), ["8.00/"; 3]);
        assert!(job.warns(words) && job.warns("(2 rows, the first on line 3)"), "{:?}", job.report.warnings);
        assert_eq!(job.report.warnings.len(), 1);
    }
}

#[test]
fn typed_actions_apply_in_order_to_one_symbol() {
    let mut job = Job::default();
    job.settings.actions = vec![typed::split("2:1").unwrap(), typed::dividend("$1").unwrap()];
    let none: [&str; 0] = [];
    assert_eq!(job.ex_date(ORDER, &none).unwrap(), ["ABCD,buy,adjusted,300,600,21.00,9.50"]);
    let two = format!("{ORDER}WXYZ,buy,300,21.00\n");
    assert_eq!(asked(job.ex_date(&two, &none)), "symbol ABCD | WXYZ");
    job.settings.symbol = Some("WXYZ".into());
    let rows = job.ex_date(&two, &none).unwrap();
    assert!(rows[0].contains("unchanged") && rows[1].contains("9.50") && job.report.warnings.is_empty());
    job.ex_date(ORDER, &none).unwrap();
    assert!(job.warns("No order is in WXYZ"));
}
