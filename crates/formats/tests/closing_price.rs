//! A day's trades through the closing price's rule.

mod support;

use roundlot::Detail;
use roundlot_formats::closing_price::CloseRun;
use roundlot_formats::{FileError, Setting, Source};
use support::{Job, asked, line};

const HEADER: &str = "symbol,time,price,size,conditions\n";

fn close(job: &mut Job, trades: &str, closes: Option<&str>) -> Result<Vec<String>, FileError> {
    job.settings.set(Setting::DecidedAt, "14:30").unwrap();
    let closes = closes.map(|closes| Source::of_bytes("closes", closes));
    let run = CloseRun::run((&Source::of_bytes("trades", trades), closes.as_ref()), &job.settings, &mut job.report)?;
    Ok(run.rows(Detail::FiguresOnly).map(|row| line(&row.unwrap(), 0..5)).collect())
}

#[test]
fn conditions_and_the_order_of_rows_decide_what_counts() {
    for (rows, expected) in [
        (
            "A,15:56:00,20,300,@\nA,15:57:00,99,0.5,@ I\nA,16:00:01,21,100,@6 X\nA,16:00:05,99,100,T",
            "A,20.25,vwap,400,2",
        ),
        ("A,15:56:00,20,100,Z\nA,15:57:00,22,100,@\nA,15:58:00,99,100,Z", "A,21.00,vwap,200,2"),
        ("A,11:00:00,20,100,Z\nA,11:00:00,21,100,@", "A,21.00,last_sale"),
        ("A,11:00:00,20,100,@\nA,11:00:00,21,100,@", "A,21.00,last_sale"),
        ("A,11:00:00,20,100,@\nA,11:00:00,21,100,@\nA,10:00:00,9,100,@\nA,09:45:00,9,100,@", "A,20.00,last_sale"),
        ("A,11:00:00,20,100,I", "A,,none"),
    ] {
        assert_eq!(close(&mut Job::default(), &format!("{HEADER}{rows}"), None).unwrap(), [expected], "{rows}");
    }
}

#[test]
fn a_bad_row_takes_the_price_only_from_a_symbol_that_it_could_change() {
    let rows = "A,15:56:00,20,100,\nA,15:54:00,x,100,\nB,15:56:00,20,100,\nB,15:57:00,20,,\nC,11:00:00,20,100,\nC,soon,20,100,\n\
                D,15:56:00,x,100,\nE,11:00:00,20,100,\nE,12:00:00,21,100,B";
    let mut job = Job::default();
    let closes = "symbol,alternate close,prior close\nD,7.10,\nF,,3.47\nG,,1\nG,,2\n";
    let expected = [
        "A,20.00,vwap,100,1",
        "B,,error",
        "C,,error",
        "D,7.10,alternate_exchange",
        "E,20.00,last_sale",
        "F,3.47,prior_close",
        "G,,error",
    ];
    assert_eq!(close(&mut job, &format!("{HEADER}{rows}"), Some(closes)).unwrap(), expected);
    assert_eq!(job.report.bad_rows, 5);
    assert!(job.warns("line 10: this trade has the condition B"));
}

#[test]
fn the_files_day_sets_the_hours_and_sizes_are_asked_for() {
    let trades = "symbol,time,price,size\nA,2026-11-27 12:56:00,20,100\nA,2026-11-27 15:56:00,30,100\n";
    assert_eq!(close(&mut Job::default(), trades, None).unwrap(), ["A,20.00,vwap,100,1"]);
    assert_eq!(asked(close(&mut Job::default(), "symbol,time,price\nA,15:56:00,20\n", None)), "column size=HEADER");
}
