//! Tapes, and their times.

mod support;

use roundlot_formats::{Remedy, Setting, Zone};
use support::{Job, asked};

fn time_of(header: &str, cell: &str) -> String {
    Job::default().peg(format!("{header},bid\n{cell},10\n")).unwrap()[0].split(",placed").next().unwrap().into()
}

#[test]
fn every_form_of_time_comes_out_eastern() {
    // 1768316400 is 2026-01-13 15:00:00 UTC.
    for (header, cell, expected) in [
        ("time", "10:00", "10:00:00"),
        ("time", "4:00:01", "04:00:01"),
        ("time", "3:45 pm", "15:45:00"),
        ("time", "2026-01-13T15:00:00.300Z", "10:00:00.3"),
        ("time", "2026-07-13T15:00:00Z", "11:00:00"),
        ("time", "2026-03-08T06:59:59Z", "01:59:59"),
        ("time", "2026-03-08T07:00:00Z", "03:00:00"),
        ("time", "2026-01-13 16:00:00+01:00", "10:00:00"),
        ("time", "2026-07-13 08:00:00 -0700", "11:00:00"),
        ("time", "2026-01-14T00:30:00Z", "19:30:00"),
        ("time", "1/13/2026 10:00:00 AM", "10:00:00"),
        ("Time (UTC)", "2026-01-13 15:00:00", "10:00:00"),
        ("date,time_utc", "2026-07-13,15:00:00", "11:00:00"),
        ("timestamp", "1768316400", "10:00:00"),
        ("time,timezone", "2026-01-13 15:00:00,UTC", "10:00:00"),
        ("Gmt time", "13.01.2026 15:00:00.000", "10:00:00"),
        ("time", "20260113-15:00:00", "10:00:00"),
        ("timestamp", "1768316400.25", "10:00:00.25"),
        ("timestamp", "1768316400250", "10:00:00.25"),
        ("timestamp", "1768316400000001", "10:00:00.000001"),
        ("sip_timestamp", "1768316400000000001", "10:00:00.000000001"),
        ("Time", "093000123456789", "09:30:00.123456789"),
        ("Time", "93000123456789", "09:30:00.123456789"),
    ] {
        assert_eq!(time_of(header, cell), expected, "{cell}");
    }
    for cell in ["34200", "1.76832E+18", "15:00:00Z", "10:00 PST", "2026-02-30T10:00:00Z"] {
        assert!(time_of("time", cell).starts_with(",error,tape, line 2, column time"), "{cell}");
    }
    assert!(Job::default().peg("Time (CT),bid\n08:31,10\n").unwrap_err().message.contains("US Eastern or UTC"));
    let mut in_utc = Job::with(|settings| settings.zone = Some(Zone::Utc));
    assert_eq!(in_utc.peg("time,bid\n2026-01-13 15:00:00,10\n").unwrap(), ["10:00:00,placed,entry,9.20,10.00"]);
}

#[test]
fn taq_uses_the_best_bid_and_passes_over_its_trailer() {
    let mut job = Job::default();
    let rows = job.peg("Time|Symbol|Bid_Price|Offer_Price|Best_Bid_Price|Best_Offer_Price\n110000000000000|ABCD|5|6|10|10.01\nEND|20260113|1|||\n");
    assert_eq!((rows.unwrap(), job.report.bad_rows), (vec!["11:00:00,placed,entry,9.20,10.00".to_owned()], 0));
}

#[test]
fn a_sale_alone_leaves_the_quote_standing_and_zero_takes_it_away() {
    let rows = Job::default().peg("time,bid,ask,last\n11:00,10,10.01,\n11:01,,,20\n11:02,0,10.01,0\n").unwrap();
    assert_eq!(rows, ["11:00:00,placed,entry,9.20,10.00", "11:02:00,repriced,defined_limit,18.40,20.00"]);
}

#[test]
fn a_bad_row_is_reported_in_its_place_and_the_walk_goes_on() {
    let rows = Job::default().peg("time,bid\n11:00,10\n10:59,5\n11:01,-1\n11:05,9.57\nTotal,23.57\n").unwrap();
    assert!(rows[1].contains("line 3, column time") && rows[2].contains("line 4, column bid"), "{rows:?}");
    assert_eq!(rows[3..], ["11:05:00,repriced,too_close,8.80,9.57"]);
}

#[test]
fn several_symbols_or_days_are_asked_about() {
    let tape = "symbol,time,bid\nABCD,2013-04-01 11:00,10\nWXYZ,2013-04-01 10:00,20\nABCD,2013-04-02 10:00,30\n";
    assert_eq!(asked(Job::default().peg(tape)), "symbol ABCD | WXYZ");
    let mut job = Job::with(|settings| settings.symbol = Some("ABCD".into()));
    assert_eq!(asked(job.peg(tape)), "date 2013-04-01 | 2013-04-02");
    job.settings.date = Job::on("2013-04-02").settings.date;
    assert_eq!(job.peg(tape).unwrap(), ["10:00:00,placed,entry,27.60,30.00"]);
    job.settings.symbol = Some("NONE".into());
    assert_eq!(asked(job.peg(tape)), "symbol ABCD | WXYZ");
    assert_eq!(asked(Job::default().peg("time,ask,last\n11:00,1,1\n")), "column bid=HEADER");
}

const PLACED: &str = "11:00:00,placed,entry,9.20,10.00";

#[test]
fn venues_make_the_best_bid_and_a_national_best_stays_as_it_is() {
    // P's bid stands until P closes, and K's is then the best.
    let taq = "Time|Exchange|Symbol|Bid_Price|Offer_Price|Quote_Condition\n110000000000000|P|A|10|11|R\n\
               110100000000000|K|A|5|11|R\n110200000000000|P|A|10|11|L\n";
    assert_eq!(Job::default().peg(taq).unwrap(), [PLACED, "11:02:00,repriced,too_close,4.60,5.00"]);
    for (header, reprices, warns) in
        [("exchange,bid", false, true), ("exchange,best_bid", true, false), ("bid_exchange,bid", true, false)]
    {
        let mut job = Job::default();
        let rows = job.peg(format!("time,{header}\n11:00,P,10\n11:01,K,5\n")).unwrap();
        assert_eq!((rows.len() == 2, job.warns("2 venues were combined")), (reprices, warns), "{header}");
    }
}

#[test]
fn a_tape_may_run_newest_first() {
    let rows: Vec<_> =
        (0..10_000).map(|row| format!("11:00:00.{row:04},{}\n", if row < 9000 { 10 } else { 5 })).collect();
    let tape = format!("time,bid\n{}", rows.iter().rev().map(String::as_str).collect::<String>());
    assert_eq!(Job::default().peg(tape).unwrap(), [PLACED, "11:00:00.9,repriced,too_close,4.60,5.00"]);
}

#[test]
fn a_mistyped_time_spoils_only_its_own_row() {
    for (times, bad_lines) in [
        (&["11:00", "21:01", "11:02"][..], &[3][..]),
        (&["21:00", "11:01", "11:02", "11:03"], &[2]),
        (&["11:00", "21:01", "21:02", "11:03", "11:04", "11:05"], &[3, 4]),
        (&["11:00", "11:05", "11:03"], &[4]),
        (&["11:00", "11:01", "01:02", "11:03"], &[4]),
    ] {
        let rows = Job::default().peg(format!("time,bid\n{},10\n", times.join(",10\n"))).unwrap();
        let errors: Vec<_> = rows.iter().filter_map(|row| row.strip_prefix(",error,tape, line ")).collect();
        assert_eq!(errors.iter().map(|row| row[..1].parse().unwrap()).collect::<Vec<u8>>(), bad_lines, "{times:?}");
    }
}

#[test]
fn the_order_is_entered_on_the_market_as_it_stands() {
    let tape = "time,bid\n04:00,0\n10:00,20\n10:30,10\n12:00,10\n";
    let mut job = Job::default();
    assert_eq!(job.peg(tape).unwrap(), ["04:00:00,rejected,no_reference"]);
    assert_eq!(job.report.warnings[0].remedy, Some(Remedy::Choose(Setting::EnterAt, vec!["10:00:00".into()])));
    for (hour, placed) in
        [(10, "10:00:00,placed,entry,18.40,20.00"), (11, PLACED), (13, "13:00:00,placed,entry,9.20,10.00")]
    {
        let mut job = Job::with(|settings| settings.enter_at = roundlot::Time::new(hour, 0, 0));
        assert_eq!((job.peg(tape).unwrap()[0].as_str(), job.report.warnings.len()), (placed, 0));
    }
}

#[test]
fn only_a_sale_that_counts_is_a_reference() {
    let mut job = Job::default();
    let rows = job.peg("time,last,cond\n10:58,50,I\n11:00,10,Z\n11:01,50,Z\n11:02,50,@ T\n").unwrap();
    assert!(rows == [PLACED] && job.report.notes.iter().any(|note| note.id == "last_sale_eligible"), "{rows:?}");
}

#[test]
fn databento_prices_may_be_in_billionths_and_in_json() {
    let json = r#"{"hd": {"ts_event": "1768320000000000000", "rtype": 1, "publisher_id": 2}, "action": "A",
        "price": "5000000000", "levels": [{"bid_px": "10000000000", "ask_px": "9223372036854775807"}]}"#;
    assert_eq!(Job::default().peg(json).unwrap(), [PLACED]);
}

#[test]
fn a_headers_offset_is_applied_and_doubtful_digits_are_asked_about() {
    for (header, cell) in [
        ("Time (GMT-5)", "2026-07-13 09:00:00"),
        ("time_utc+1", "2026-01-13 16:00:00"),
        ("Time (UTC+05:30)", "2026-01-13 20:30:00"),
        ("Time (UTC-05:00 Eastern)", "2026-07-13 10:00:00"),
        ("time,tz", "2026-01-13 09:00:00,-06:00"),
        ("time", "20260113100000"),
        ("time", "36000000000000"),
    ] {
        assert_eq!(time_of(header, cell), "10:00:00", "{header}");
    }
    let tape = "time,bid\n45000000000000,10\n";
    assert_eq!(asked(Job::default().peg(tape)), "time-digits hhmmss | nanoseconds");
    let mut job = Job::with(|settings| settings.time_digits = Some(roundlot_formats::TimeDigits::Nanoseconds));
    assert!(job.peg(tape).unwrap()[0].starts_with("12:30:00"));
}
