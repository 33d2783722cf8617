//! Books and lists of actions in the shapes that brokers and vendors give them.

mod support;

use roundlot::Rulebook;
use roundlot::parse::DayOrder;
use roundlot_formats::RatioOrder;
use support::{Job, asked};

const ORDER: &str = "symbol,side,size,price\nABCD,buy,300,21.00\n";

/// The one order's new size and price, or its reason.
fn after(job: &mut Job, actions: &[&str]) -> String {
    let row = job.ex_date(ORDER, actions).unwrap().remove(0);
    let cells: Vec<_> = row.splitn(8, ',').collect();
    cells.get(7).map_or_else(|| format!("{} at {}", cells[4], cells[6]), |&reason| reason.into())
}

#[test]
fn vendors_shapes() {
    for (actions, expected) in [
        ("Date,Stock Splits\n2024-03-04,3:2\n", "450 at 14.00"),
        ("Date,Dividends\n2024-03-04,0.381\n", "300 at 20.61"),
        (
            "Datetime,Close,Dividends,Stock Splits\n2024-03-01 00:00:00-05:00,9,0.0,0.0\n2024-03-04 00:00:00-05:00,9,1.0,2.0\n",
            "600 at 10.00",
        ),
        ("SYMBOL,COMPANY,RATIO,PAYABLE ON,EX-DATE\nABCD,\"Abcd, Inc.\",3 : 2,N/A,03/04/2024\n", "450 at 14.00"),
        ("SYMBOL,RATIO,EX-DATE\nABCD,5.000%,\"Mar 4, 2024\"\n", "315 at 20.00"),
        ("execution_date,split_from,split_to,ticker\n2024-03-04,2,3,ABCD\n", "450 at 14.00"),
        ("symbol,ex_date,new_rate,old_rate\nABCD,45355,1,10\n", "action_not_adjustable"),
        ("ticker,ex_dividend_date,pay_date,cash_amount\nabcd,20240304,2024-04-01,$0.10\n", "300 at 20.90"),
        (
            "Symbol,Ex-Div Date,Amount,Adj. Amount\nABCD,3/4/2024,1.00,0.25\nABCD,2024-03-04,0.005,0.001\n",
            "300 at 19.99",
        ),
        ("symbol,type,value\nABCD,Forward Split,3\nABCD,Cash Dividend,1\n", "900 at 6.00"),
        ("symbol,type,new,old\nABCD,stock_dividend,21,20\n", "315 at 20.00"),
        ("symbol,additional,per\nABCD,1,20\n", "315 at 20.00"),
        ("symbol,Stock dividend (%)\nABCD,5\n", "315 at 20.00"),
        ("symbol,Ratio (old:new)\nABCD,2:3\n", "450 at 14.00"),
        ("symbol,type\nABCD,Symbol change\n", "action_not_adjustable"),
        ("symbol;ratio\nABCD;1,5-for-1\n", "450 at 14.00"),
        ("symbol;amount;ratio\nWXYZ;0,5;\nQRST;0,5;\nABCD;;1.5-for-1\n", "450 at 14.00"),
    ] {
        let mut job = Job::with(|settings| settings.symbol = Some("ABCD".into()));
        assert_eq!((after(&mut job, &[actions]).as_str(), job.report.bad_rows), (expected, 0), "{actions}");
    }
}

#[test]
fn brokers_shapes() {
    let actions = ["symbol,amount,ratio\nABCD,1.00,2:1\n"];
    for (orders, expected) in [
        (
            "symbol,qty,filled_qty,side,type,time_in_force,limit_price,stop_price,status\nABCD,500,200,buy,limit,gtc,21,,partially_filled\n\
             ABCD,5,5,buy,market,day,,,filled\nABCD,5,0,buy,market,day,,,new\n",
            &["ABCD,buy,adjusted,300,600,21.00,10.00", "ABCD,,skipped,,,,,not_open", "ABCD,buy,expired,5"][..],
        ),
        (
            "Action,Quantity,Symbol,SecType,TimeInForce,OrderType,LmtPrice,AuxPrice\nSELL,10,ABCD,STK,GTC,STP LMT,19,21\n\
             BUY,10,ABCD,STK,GTC,LMT,21,0\nBUY,1,ABCD,OPT,GTC,LMT,1,0\n",
            &[
                "ABCD,sell,adjusted,10,20,19.00,9.00",
                "ABCD,buy,adjusted,10,20,21.00,10.00",
                "ABCD,,skipped,,,,,not_a_stock",
            ],
        ),
        (
            "Symbol,Side,OrderQty,LeavesQty,Price,TimeInForce,ExecInst\nABCD,1,900,100,21,1,F\nABCD,1,100,,21,1,E G\nABCD,5,100,100,21,0,\n",
            &[
                "ABCD,buy,adjusted,100,200,21.00,10.50",
                "ABCD,buy,adjusted,100,100,21.00,10.00",
                "ABCD,sell_short,expired,100,,21.00",
            ],
        ),
        // The one price of a stop order is its stop, so it is adjusted where a sell limit would not be.
        ("symbol,side,type,size,price\nABCD,sell,stop,10,21\n", &["ABCD,sell,adjusted,10,20"]),
    ] {
        let mut job = Job::default();
        job.settings.rulebook = Some(Rulebook::Finra);
        assert_eq!(job.ex_date(orders, &actions).unwrap(), expected);
    }
}

#[test]
fn a_partly_filled_order_counts_its_open_size() {
    let actions = ["symbol,ratio\nABCD,2:1\n"];
    let rows = Job::default().ex_date("symbol,side,qty,filled,price,status\nABCD,buy,500,420,10,\nABCD,buy,5,6,10,\nABCD,buy,500,,10,Partially Filled\n", &actions).unwrap();
    assert_eq!(rows[0], "ABCD,buy,cancelled,80,,10.00,,odd_lot");
    assert!(rows[1].contains("6 shares are filled") && rows[2].contains("how much of it is still open"), "{rows:?}");
}

#[test]
fn whole_terms_win_over_a_rounded_ratio() {
    let rows = Job::default().ex_date(
        "symbol,side,size,price\nABCD,buy,100,700\n",
        &["symbol,ratio,split_from,split_to\nABCD,0.1428572,1,7\n"],
    );
    assert_eq!(rows.unwrap(), ["ABCD,buy,adjusted,100,700,700.00,100.00"]);
}

#[test]
fn a_ratio_that_could_go_either_way_is_asked_about() {
    for ratio in [
        "Stock Splits\nABCD,1/2",
        "ratio\nABCD,1 to 2",
        "ratio\nABCD,0.5",
        "Split factor\nABCD,0.5",
        "ratio,type\nABCD,1:2,forward split",
    ] {
        let actions = format!("symbol,{ratio}\n");
        assert_eq!(asked(Job::default().ex_date(ORDER, &[&actions])), "ratio new:old | old:new", "{ratio}");
        assert_eq!(
            after(&mut Job::with(|settings| settings.ratio = Some(RatioOrder::OldFirst)), &[&actions]),
            "600 at 10.50",
            "{ratio}"
        );
    }
    let mut new_first = Job::with(|settings| settings.ratio = Some(RatioOrder::NewFirst));
    assert_eq!(after(&mut new_first, &["symbol,ratio\nABCD,1/2\n"]), "action_not_adjustable");
    // One fraction anywhere in the file puts its whole numbers in doubt too.
    assert!(
        Job::on("2024-03-04")
            .ex_date(ORDER, &["symbol,date,ratio\nABCD,2024-03-04,10\nWXYZ,2024-01-01,0.25\n"])
            .is_err()
    );
}

#[test]
fn from_and_to_are_asked_about() {
    let actions = "symbol,From,To\nABCD,1,2\n";
    assert_eq!(asked(Job::default().ex_date(ORDER, &[actions])), "column new=To\told=From | new=From\told=To");
    assert_eq!(after(&mut Job::columns(&[("new", "To"), ("old", "From")]), &[actions]), "600 at 10.50");
}

#[test]
fn an_action_listed_twice_is_warned_of_by_both_rows() {
    let dividends = ["symbol,amount\nABCD,0.092\nABCD,0.0916667\n"];
    let splits = ["symbol,ratio\nABCD,3:2\n", "symbol,ratio\nWXYZ,2:1\nABCD,50%\n"];
    for (files, second, both, first_only) in [
        (&dividends[..], "(actions1, line 3)", "300 at 20.81", "300 at 20.90"),
        (&splits, "(actions2, line 3)", "675 at 9.33", "450 at 14.00"),
    ] {
        let mut job = Job::default();
        assert_eq!(after(&mut job, files), both);
        assert!(job.says("(actions1, line 2)") && job.says(second) && job.says("listed twice"));
        assert!(job.report.notes.iter().any(|note| note.id == "possible_duplicate" && !note.text.is_empty()));
        job.settings.skip_duplicates = Some(true);
        assert_eq!(after(&mut job, files), first_only);
    }
    let mut job = Job::default();
    assert!(
        after(&mut job, &["symbol,amount\nABCD,0.2\nABCD,0.2268\n"]) == "300 at 20.57" && !job.says("listed twice")
    );
}

#[test]
fn a_bad_action_fails_its_own_symbol_on_its_own_day_and_no_other() {
    let orders = "symbol,side,size,price\nABCD,buy,300,21\nWXYZ,buy,300,21\n";
    for bad in ["2024-03-04,1,1", "2024-03-04,x,1", "2024-03-04,,", "N/A,1,2", "2024-03-04,1,2,3", "2024-03-04,\"1,2"] {
        let mut job = Job::on("2024-03-04");
        let rows = job
            .ex_date(orders, &[format!("ticker,ex_date,split_from,split_to\nWXYZ,{bad}\nABCD,2024-03-04,1,2\n")])
            .unwrap();
        assert_eq!(rows[0], "ABCD,buy,adjusted,300,600,21.00,10.50");
        assert!(
            rows[1].starts_with("WXYZ,buy,error,300,,21.00,,actions1, line 2") && job.says("actions1, line 2"),
            "{bad}: {rows:?}"
        );
    }
    let mut job = Job::on("2024-03-04");
    let rows = job.ex_date(orders, &["ticker,ex_date,split_from,split_to\nWXYZ,2024-01-01,1,1\n"]).unwrap();
    assert!(
        rows[1].contains("unchanged")
            && job.says("a row for another day could not be read")
            && job.says("Did you mean 2024-01-01")
            && job.report.bad_rows == 0
    );
}

#[test]
fn cells_that_a_spreadsheet_or_a_vendor_has_spoilt_are_errors() {
    for (actions, words) in [
        ("symbol,ratio\nABCD,03:02:00\n", "turned into a time"),
        ("symbol,amount\nABCD,0\n", "more than zero"),
        ("symbol,amount,currency\nABCD,1,CAD\n", "not US dollars"),
        ("symbol,amount\nABCD.,1\n", "not a symbol"),
    ] {
        assert!(after(&mut Job::default(), &[actions]).contains(words), "{actions}");
    }
}

#[test]
fn several_dates_are_asked_about_and_the_day_picks_the_version() {
    let actions = "symbol,ex_date,amount\nABCD,2013-07-01,1\nABCD,2014-07-01,2\n";
    assert_eq!(asked(Job::default().ex_date(ORDER, &[actions])), "date 2013-07-01 | 2014-07-01");
    assert_eq!(after(&mut Job::on("2013-07-01"), &[actions]), "all_orders_cancelled");
    assert_eq!(after(&mut Job::on("2014-07-01"), &[actions]), "300 at 19.00");
}

#[test]
fn slashes_are_month_first_unless_the_file_shows_otherwise() {
    let with = |last: &str| {
        format!("symbol,ex_date,amount\nABCD,03/04/2024,1\n{}WXYZ,{last},1\n", "WXYZ,2020-01-01,1\n".repeat(2000))
    };
    for (last, day, words) in [
        ("01/02/2024", "2024-03-04", "month first"),
        ("13/02/2024", "2024-04-03", "day first, as “13/02/2024” on line 2003 shows"),
    ] {
        let mut job = Job::on(day);
        assert!(after(&mut job, &[&with(last)]) == "300 at 20.00" && job.says(words));
    }
    assert_eq!(
        asked(Job::default().ex_date(ORDER, &[with("13/02/2024,1\nWXYZ,02/13/2024")])),
        "date-order month_first | day_first"
    );
    let mut job = Job::on("2024-04-03");
    job.settings.date_order = Some(DayOrder::DayFirst);
    assert_eq!(after(&mut job, &[&with("01/02/2024")]), "300 at 20.00");
}

#[test]
fn only_the_listed_ports_are_adjusted() {
    let mut job = Job::default();
    job.settings.set(roundlot_formats::Setting::AdjustPorts, "p1, Port 3;").unwrap();
    let (orders, actions) =
        ("symbol,side,size,price,port\nBRK/B,buy,1,2,P1\nBRK B,buy,1,2,P2\n", ["symbol,amount\nBRK.B,1\n"]);
    assert_eq!(
        job.ex_date(orders, &actions).unwrap(),
        ["BRK/B,buy,adjusted,1,1,2.00,1.00", "BRK B,buy,cancelled,1,,2.00,,port_not_opted_in"]
    );
    assert_eq!(asked(job.ex_date(ORDER, &actions)), "column port=HEADER");
    assert!(job.says("No order is on the port “Port 3”") && !job.says("“p1”"));
    job.settings.port_opted_in = Some(true);
    assert!(job.ex_date(orders, &actions).unwrap_err().message.contains("Use only one"));
}

#[test]
fn an_answer_about_one_file_does_not_flip_another() {
    let mut job = Job::with(|settings| settings.ratio = Some(RatioOrder::OldFirst));
    assert_eq!(after(&mut job, &["symbol,ratio\nWXYZ,1/2\n", "symbol,ratio\nABCD,3:2\n"]), "450 at 14.00");
    assert_eq!(after(&mut job, &["symbol,ratio\nABCD,2:3\n"]), "450 at 14.00");
}

#[test]
fn what_a_file_says_beside_its_figures_is_not_passed_over() {
    let split = ["symbol,ratio\nABCD,2:1\nBRK.B,2:1\n"];
    for (orders, row, warning) in [
        ("symbol,side,qty,Exec Qty,price\nABCD,buy,300,100,30\n", "adjusted,200,400", ""),
        ("symbol,side,qty,Balance,price\nABCD,buy,300,100,30\n", "adjusted,300,600", "“Balance” was not used"),
        ("symbol,side,qty,price,tif\nABCD,1,300,30,\n", "expired", ""),
        ("symbol,side,qty,price,currency\nABCD,buy,300,30,CAD\n", "not US dollars", ""),
        ("symbol,side,qty,price\nABCD UW Equity,buy,300,30\n", "unchanged", "but ABCD has one"),
        ("symbol,side,qty,price\nBRKB,buy,300,30\n", "unchanged", "but BRK.B has one"),
    ] {
        let mut job = Job::default();
        assert!(job.ex_date(orders, &split).unwrap()[0].contains(row) && job.says(warning), "{orders}");
    }
    for (orders, actions) in [
        (ORDER, "symbol,Dividend (cents)\nABCD,25\n"),
        (ORDER, "symbol,Dividend %\nABCD,2\n"),
        (&ORDER.replace("size", "Qty (000s)"), split[0]),
    ] {
        assert!(Job::default().ex_date(orders, &[actions]).unwrap_err().message.contains("another unit"));
    }
    assert_eq!(
        after(&mut Job::default(), &["symbol,amount,status\nABCD,5,Cancelled\nABCD,1,Confirmed\n"]),
        "300 at 20.00"
    );
}

#[test]
fn dates_under_an_unknown_header_are_asked_about() {
    let actions = "symbol,XD,amount\nABCD,2024-03-04,1\nABCD,2024-06-04,2\n";
    assert_eq!(asked(Job::on("2024-03-04").ex_date(ORDER, &[actions])), "column date=XD | date=");
    // Saying that one file has no dates leaves the other's in force, and does not answer for it.
    let dated = "symbol,date,amount\nABCD,2024-03-04,4\nABCD,2024-06-04,8\n";
    let mut job = Job::on("2024-03-04");
    job.settings.answers.push(roundlot_formats::FileAnswer::column("actions1.date=").unwrap());
    assert_eq!(after(&mut job, &[actions, dated]), "300 at 14.00");
    assert_eq!(asked(job.ex_date(ORDER, &[actions, actions])), "column date=XD | date=");
    assert_eq!(after(&mut Job::columns(&[("date", "")]), &[actions]), "300 at 18.00");
}

#[test]
fn a_list_of_instructions_is_read_word_by_word_or_refused() {
    // $1 off $21, then 2-for-1. Do Not Reduce keeps the dollar, and Do Not Increase the size.
    let (neither, reduce, both) = ("300,600,21.00,10.00", "300,600,21.00,10.50", "300,300,21.00,10.50");
    for (list, expected) in [
        ("AON", neither),
        ("Not Held", neither),
        ("G F", reduce),
        ("AON Do Not Reduce", reduce),
        ("Not Held (DNR)", reduce),
        ("F,E", both),
        ("DNR|DNI", both),
        ("Do-Not-Reduce & Do-Not-Increase", both),
        ("No DNR", "Do Not Reduce mark in doubt"),
        ("DNR=N", "Do Not Reduce mark in doubt"),
        ("Do Not Reduce/Increase", "Do Not Increase mark in doubt"),
    ] {
        let mut job = Job::default();
        job.settings.rulebook = Some(Rulebook::Finra);
        let orders = format!("symbol,side,size,price,instructions\nABCD,buy,300,21.00,\"{list}\"\n");
        let row = job.ex_date(orders, &["symbol,amount,ratio\nABCD,1,2:1\n"]).unwrap().remove(0);
        assert!(row.contains(expected), "{list}: {row}");
    }
}

#[test]
fn no_figure_on_an_actions_row_is_dropped_in_silence() {
    for kind in ["", "split"] {
        let row = after(&mut Job::default(), &[&format!("symbol,type,ratio,percent\nABCD,{kind},2:1,5\n")]);
        assert!(row.contains("column percent: The row also has a figure under “ratio”"), "{row}");
    }
    for (row, expected, unread) in [
        ("split,1,2:1", "600 at 10.50", Some("“amount” was not used")),
        ("cash,1,2:1", "300 at 20.00", Some("“ratio” was not used")),
        ("split,0,2:1", "600 at 10.50", None),
        ("cash,1,1.0", "300 at 20.00", None),
        ("cash,1,1:1", "300 at 20.00", None),
    ] {
        let mut job = Job::default();
        assert_eq!(after(&mut job, &[&format!("symbol,type,amount,ratio\nABCD,{row}\n")]), expected);
        assert_eq!(job.says(unread.unwrap_or("was not used")), unread.is_some(), "{row}");
    }
}

#[test]
fn many_bad_rows_do_not_bury_what_is_said_of_a_whole_file() {
    let mut job = Job::default();
    after(&mut job, &[&format!("symbol,amount\n{}", ",x\n".repeat(500)), "symbol,amount\nABCD,1\n"]);
    assert!(job.says("too many to list") && job.says("actions2 has no ex-date column"));
    assert!(job.report.warnings.len() < 60);
}

#[test]
fn a_book_counts_the_orders_that_a_broker_would_treat_otherwise() {
    let orders =
        "symbol,side,size,price,stop\nABCD,buy,200,50,\nABCD,buy,50,50,\nABCD,sell,200,50,\nABCD,sell,200,,40\n";
    for (rulebook, count) in [(roundlot::Rulebook::Nasdaq, 3), (roundlot::Rulebook::Finra, 0)] {
        let mut job = Job::default();
        job.settings.rulebook = Some(rulebook);
        job.settings.compare_with_broker = true;
        job.ex_date(orders, &["symbol,ratio\nABCD,2:1\n"]).unwrap();
        assert_eq!(job.report.differ_at_a_broker, count);
    }
}
