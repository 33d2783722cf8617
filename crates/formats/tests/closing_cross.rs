//! Closing books, and the DROP file.

mod support;

use support::{Job, asked, line};

const HEAD: &str = "id,symbol,side,type,size,price,time,firm,port,user,capacity\n";
const TRADE: &str = "symbol,time,price\nABCD,15:59:58,10.005\n";

fn fills(job: &mut Job, orders: &str, trades: &str) -> Vec<String> {
    job.cross(orders, trades).unwrap().rows().map(|row| line(&row, 0..9)).collect()
}

#[test]
fn the_drop_file_has_two_fixed_lines_a_match() {
    let orders = format!(
        "{HEAD}bad\nbuyer12345,ABCD,buy,moc,300,,15:00,FIRM,PORT01,ann,principal\ns1,ABCD,SS,io,500,9.00,15:55\n"
    );
    let lines: Vec<_> = Job::default().cross(orders, TRADE).unwrap().drop_lines().map(Result::unwrap).collect();
    assert_eq!(
        lines,
        [
            "57600.000,E,PORT01,ann ,buyer12345,          ,B,   300,ABCD  ,    10.0050,FIRM,           2,           1,P,C,Q\r\n",
            "57600.000,E,      ,    ,s1        ,          ,T,   300,ABCD  ,    10.0050,    ,           3,           1,A,L,Q\r\n",
        ]
    );
    let offsets: Vec<_> = lines[0].match_indices(',').map(|(comma, _)| comma + 1).collect();
    assert_eq!((offsets, lines[0].len()), (vec![10, 12, 19, 24, 35, 46, 48, 55, 62, 74, 79, 92, 105, 107, 109], 112));
}

#[test]
fn a_value_that_does_not_fit_the_drop_file_is_an_error() {
    for (id, price, words) in [
        ("elevenchars", "10", "line 2, column id: “elevenchars” does not fit"),
        ("é", "10", "plain ASCII"),
        ("\"a,b\"", "10", "without commas"),
        ("=1+1", "10", "formula"),
        ("b", "10.00001", "four decimals"),
        ("b", "1000000", "six digits"),
    ] {
        let close = Job::default().cross(
            format!("{HEAD}{id},ABCD,buy,moc,1,,15:00\ns,ABCD,sell,moc,1,,15:00\n"),
            TRADE.replace("10.005", price),
        );
        assert!(close.unwrap().check_drop().unwrap_err().contains(words), "{id} at {price}");
    }
}

#[test]
fn rows_keep_their_order_across_symbols_and_errors() {
    let orders = "id,symbol,side,type,tif,size,price,time\nb,ABCD,buy,market,cls,300,0,15:00\nx,WXYZ,buy,limit,day,1,1,15:00\n\
                  b,ABCD,buy,moc,,1,,15:00\ns,ABCD,sell,limit,cls,200,10,3:30 pm\nlate,ABCD,sell,moc,,1,,3:55\n";
    let rows = fills(&mut Job::default(), orders, TRADE);
    assert_eq!(
        rows[..2],
        ["b,ABCD,buy,moc,partial,300,200,10.005,imbalance", "x,WXYZ,buy,day,unfilled,1,0,,no_closing_price"]
    );
    assert_eq!(rows[3], "s,ABCD,sell,loc,filled,200,200,10.005");
    assert!(
        rows[2].contains("line 4, column id: An earlier order") && rows[4].contains("Morning or afternoon?"),
        "{rows:?}"
    );
}

#[test]
fn a_bad_trade_stops_its_symbol_only_if_it_could_have_set_the_price() {
    let orders = format!("{HEAD}b,ABCD,buy,moc,1,,15:00\n");
    for (bad, stops) in [
        ("ABCD,15:59:59,x", true),
        ("ABCD,soon,10", true),
        ("ABCD.,15:59:59,10", true),
        ("ABCD,15:00,x", false),
        ("ABCD,16:00,x", false),
        ("WXYZ,15:59:59,x", false),
    ] {
        let mut job = Job::default();
        let rows = fills(&mut job, &orders, &format!("{TRADE}{bad}\n"));
        assert!(
            rows[0].contains("error") == stops && job.says("trades, line 3") && job.report.bad_rows > 0,
            "{bad}: {rows:?}"
        );
        assert!(Job::default().cross(&orders, format!("{TRADE}{bad}\n")).unwrap().check_drop().is_err(), "{bad}");
    }
}

#[test]
fn zoned_times_decide_who_is_late_and_several_days_are_asked_about() {
    let orders =
        "symbol,side,type,size,time\nABCD,buy,moc,1,2018-07-02T19:49:59Z\nABCD,sell,moc,1,2018-07-02T19:50:00Z\n";
    assert_eq!(
        fills(&mut Job::default(), orders, TRADE),
        ["2,ABCD,buy,moc,unfilled,1,0,10.005,imbalance", "3,ABCD,sell,moc,unfilled,1,0,10.005,late"]
    );
    assert_eq!(
        asked(Job::default().cross(orders, "symbol,date,time,price\nABCD,2018-07-03,15:00,1\n").map(|_| ())),
        "date 2018-07-02 | 2018-07-03"
    );
}

#[test]
fn sale_conditions_decide_which_trade_sets_the_price() {
    let orders = format!("{HEAD}b,ABCD,buy,moc,1,,15:00\n");
    let usual = "symbol,time,price,Sale Condition,feed,correction";
    let polygon = "ticker,sip_timestamp,price,conditions,tape,correction";
    for (header, first, last, price, warning) in [
        (usual, "@", "@F,,", 11, None),
        (usual, "@", "@F I,,", 10, None),
        (usual, "@", "Odd Lot,,", 10, None),
        (usual, "@", "Z,,", 10, None),
        (usual, "I", "Z,,", 11, None),
        (usual, "P", "Z,,", 10, None),
        (usual, "@", "B,UTP,", 11, None),
        (usual, "@", "B,CTS,", 10, None),
        (usual, "@", "B,,", 10, Some("the trade at $11.00 was not counted")),
        (usual, "@", "J,,", 11, Some("“J” under “Sale Condition” is not known")),
        (usual, "@", ",,01", 11, None),
        (usual, "@", ",,12", 10, None),
        (polygon, "", "\"14,41\",3,0", 11, None),
        (polygon, "", "\"14,37\",3,0", 10, None),
        (polygon, "", "8,3,0", 11, None),
    ] {
        let mut job = Job::default();
        let trades = format!("{header}\nABCD,15:58:00,10,{first},,\nABCD,15:59:00,11,{last}\n");
        let run = job.cross(&orders, trades).unwrap();
        assert_eq!(run.answer.crosses[0].price.unwrap().to_string(), format!("{price}.00"), "{first} {last}");
        assert!(warning.map_or(job.report.warnings.is_empty(), |words| job.warns(words)), "{:?}", job.report);
        assert!(job.report.notes.iter().any(|note| note.id == "last_sale_eligible"));
    }
}

#[test]
fn a_security_is_one_however_each_file_spells_it() {
    let orders = format!("{HEAD}b,BRK.B,buy,moc,1,,15:00\ns,BRK/B,sell,moc,1,,15:00\n");
    let run = Job::default().cross(orders, "symbol,suffix,time,price\nBRK,B,15:58,4\nBRK,A,15:59,6000\n").unwrap();
    assert_eq!(run.answer.describe(), "BRK.B closes at $4.00 with 1 share paired");
}

#[test]
fn an_early_close_moves_the_cutoff_and_the_drop_files_time() {
    let orders = format!("{HEAD}b,ABCD,buy,moc,1,,12:49:59\nl,ABCD,buy,moc,1,,12:50\ns,ABCD,sell,io,2,9,12:59\n");
    let run = Job::on("2018-12-24").cross(orders, "symbol,time,price\nABCD,12:59,10\nABCD,13:00,11\n").unwrap();
    assert_eq!(run.answer.describe(), "ABCD closes at $10.00 with 1 share paired");
    assert!(run.drop_lines().next().unwrap().unwrap().starts_with("46800.000,"));
}

#[test]
fn a_cancelled_order_needs_its_time_and_a_bad_book_gives_no_drop_file() {
    let orders = "id,symbol,side,type,size,time,status,Cxl Time\nb,ABCD,buy,moc,1,15:00,Cancelled,15:10\ns,ABCD,sell,moc,1,15:00,Cancelled,\n";
    let rows = fills(&mut Job::default(), orders, TRADE);
    assert!(rows[0].ends_with("cancelled") && rows[1].contains("Add that time"), "{rows:?}");
    assert!(Job::default().cross(orders, TRADE).unwrap().check_drop().unwrap_err().contains("whole book"));
}

#[test]
fn a_late_cancel_leaves_the_order_in_though_the_file_shows_nothing_open() {
    let orders = "id,symbol,side,type,size,LeavesQty,time,cancelled_at\nb,ABCD,buy,moc,300,0,15:00,15:50\n\
                  c,ABCD,buy,moc,300,0,15:00,15:49\ns,ABCD,sell,moc,300,300,15:00,\n";
    assert_eq!(
        fills(&mut Job::default(), orders, TRADE)[..2],
        ["b,ABCD,buy,moc,filled,300,300,10.005", "c,ABCD,buy,moc,unfilled,300,0,10.005,cancelled"]
    );
    let rows = fills(&mut Job::default(), &orders.replace("size", "other"), TRADE);
    assert!(rows[0].contains("too late to count") && rows[1].ends_with("not_open"), "{rows:?}");
}

#[test]
fn a_cancel_on_another_day_is_after_the_close_or_an_error() {
    for (cancel, ending) in [
        ("2018-07-03 09:00", "imbalance"),
        ("2018-07-02 15:30", "cancelled"),
        ("2018-07-01 15:30", "before the order's entry on 2018-07-02."),
    ] {
        let orders = format!("symbol,side,type,size,time,cancelled_at\nABCD,buy,moc,1,2018-07-02 15:00,{cancel}\n");
        let rows = fills(&mut Job::default(), &orders, TRADE);
        assert!(rows[0].ends_with(ending), "{rows:?}");
    }
}
