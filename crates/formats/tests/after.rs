//! A book held against the same book on the ex-date, and ex-dates worked out from record dates.

mod support;

use roundlot::{Detail, Rulebook};
use roundlot_formats::ex_date::BookCheck;
use roundlot_formats::{Cells, FileError, Source};
use support::{Job, asked};

const ACTIONS: &str = "symbol,ex_date,ratio\nABCD,2025-03-03,3:2\n";
const HEADER: &str = "id,symbol,side,size,price\n";

fn at_a_broker() -> Job {
    let mut job = Job::default();
    job.settings.rulebook = Some(Rulebook::Finra);
    job
}

/// Each order's id, and its cells from `check` on.
fn check(job: &mut Job, before: &str, after: &str) -> Result<Vec<String>, FileError> {
    let before = Source::of_bytes("before", before);
    let after = Source::of_bytes("after", after);
    let actions = [Source::of_bytes("actions", ACTIONS)];
    let settings = &job.settings;
    let mut book = BookCheck::open((&before, &actions), &after, settings, Detail::FiguresOnly, &mut job.report)?;
    let mut rows = Vec::new();
    while let Some(row) = book.next(&mut job.report)? {
        let cells = Cells::of(&row);
        rows.push(cells.iter().take(1).chain(cells.iter().skip(12)).collect::<Vec<_>>().join(","));
    }
    Ok(rows)
}

fn book(rows: &str) -> String {
    format!("{HEADER}{rows}")
}

#[test]
fn orders_are_matched_by_id_in_any_order_and_layout() {
    let before =
        book("a,ABCD,buy,200,50\nb,ABCD,buy,200,50\nc,ABCD,buy,200,50\nd,WXYZ,buy,200,50\ne,ABCD,buy,200,50\n");
    let after = r#"[{"order_id": "e", "ticker": "ABCD", "side": "B", "qty": 300, "limit": 33.3333},
        {"order_id": "new", "ticker": "ABCD", "side": "B", "qty": 1, "limit": 1},
        {"order_id": "d", "ticker": "WXYZ", "side": "B", "qty": 5, "limit": 5},
        {"order_id": "b", "ticker": "ABCD", "side": "B", "qty": 200, "limit": 50},
        {"order_id": "a", "ticker": "ABCD", "side": "B", "qty": 300, "limit": 33.33}]"#;
    let mut job = at_a_broker();
    let expected = [
        "a,matches,300,33.33,,",
        "b,differs,200,50.00,,not_adjusted",
        "c,uncertain,,,,broker_cancelled may_have_filled",
        "d,,,,,",
        "e,differs,300,33.3333,,not_rounded",
    ];
    assert_eq!(check(&mut job, &before, after).unwrap(), expected);
    assert_eq!(job.report.only_afterwards.in_words(5), "new (ABCD)");
    assert_eq!(job.report.warnings, [""; 0]);
}

#[test]
fn a_status_tells_a_cancel_from_a_possible_fill_and_a_new_fill_spares_the_size() {
    let before = book("a,ABCD,buy,200,50\nb,ABCD,buy,200,50\nc,ABCD,buy,200,50\nd,ABCD,buy,200,50\n");
    let after = "id,symbol,side,size,filled,price,status\na,ABCD,buy,200,0,50,cancelled\nb,ABCD,buy,300,300,33.33,filled\n\
                 c,ABCD,buy,300,120,33.33,open\nd,ABCD,buy,200,0,50,cancelled\nd,ABCD,buy,300,0,33.33,open\n";
    let expected = [
        "a,uncertain,,,,broker_cancelled",
        "b,uncertain,,,,broker_cancelled may_have_filled",
        "c,matches,,33.33,,partly_filled",
        "d,matches,300,33.33,,",
    ];
    assert_eq!(check(&mut at_a_broker(), &before, after).unwrap(), expected);
}

#[test]
fn an_order_replaced_under_a_new_id_is_followed() {
    let after = "8=FIX.4.2|35=8|11=a|55=ABCD|54=1|38=200|40=2|44=50|59=1|39=0|150=0|10=000|\n\
                 8=FIX.4.2|35=8|11=a2|41=a|55=ABCD|54=1|38=300|40=2|44=33.33|59=1|39=5|150=5|10=000|\n";
    let mut job = at_a_broker();
    assert_eq!(check(&mut job, &book("a,ABCD,buy,200,50\n"), after).unwrap(), ["a,matches,300,33.33,,"]);
    assert_eq!(job.report.only_afterwards.count, 0);
}

#[test]
fn a_stop_is_read_from_a_lone_price_column() {
    let header = "id,symbol,side,size,type,price\n";
    let rows = check(
        &mut at_a_broker(),
        &format!("{header}a,ABCD,sell,200,stop,30"),
        &format!("{header}a,ABCD,sell,300,stop,20"),
    );
    assert_eq!(rows.unwrap(), ["a,matches,300,,20.00,"]);
}

#[test]
fn missing_and_repeated_ids_are_refused_in_either_book() {
    let good = book("a,ABCD,buy,200,50\n");
    let no_ids = "symbol,side,size,price\nABCD,buy,200,50\n";
    assert_eq!(asked(check(&mut at_a_broker(), no_ids, &good)), "column orders.id=HEADER");
    assert_eq!(asked(check(&mut at_a_broker(), &good, no_ids)), "column after.id=HEADER");
    let faults = [
        ("a,ABCD,buy,200,50\na,ABCD,buy,100,40\n", ": the id “a” is repeated, on lines 2 and 3"),
        ("z,ABCD,buy,200,50\nz,ABCD,buy,100,40\n", ": the id “z” is repeated, on lines 2 and 3"),
        (",ABCD,buy,200,50\n", ", line 2, column id: The order has no id"),
    ];
    for (rows, words) in faults {
        let message = |before: &str, after: &str| check(&mut at_a_broker(), before, after).unwrap_err().message;
        assert!(message(&book(rows), &good).starts_with(&format!("before{words}")));
        assert!(message(&good, &book(rows)).starts_with(&format!("after{words}")));
    }
}

#[test]
fn a_later_row_that_is_unreadable_or_another_order_gets_no_verdict() {
    for later in ["a,ABCD,buy,300,thirty", "a,ABCD,sell,300,33.33", "a,WXYZ,buy,300,33.33"] {
        let mut job = at_a_broker();
        assert_eq!(check(&mut job, &book("a,ABCD,buy,200,50\n"), &book(later)).unwrap(), ["a,,,,,"]);
        assert_eq!(job.report.bad_rows, 1);
    }
}

#[test]
fn books_with_no_id_in_common_get_a_warning() {
    let mut job = at_a_broker();
    check(&mut job, &book("a,ABCD,buy,200,50\n"), &book("1,ABCD,buy,300,33.33\n")).unwrap();
    assert!(job.warns("No id in after is in the earlier book"));
}

#[test]
fn a_book_lists_the_orders_whose_customers_must_be_told() {
    let mut job = at_a_broker();
    let rows = job.rows(book("a,ABCD,sell,200,50\nb,ABCD,buy,200,50\nc,ABCD,buy,0.5,50\n"), &[ACTIONS]).unwrap();
    assert!(rows[0][9].ends_with("notify_customer") && !rows[1][9].contains("notify_customer"));
    assert_eq!(job.report.to_notify.in_words(5), "a (ABCD)");
    assert!(rows[2][8].contains("fractional shares"));
}

#[test]
fn ex_dates_are_worked_out_from_record_dates_unless_announced() {
    let orders = book("a,ABCD,buy,200,50\nb,WXYZ,buy,200,50\n");
    let prices = |actions: &str, day: &str| {
        let mut job = Job::on(day);
        let rows = job.rows(&orders, &[actions]).unwrap();
        ([rows[0][7].clone(), rows[1][7].clone()].join(" "), job.warns("worked out from the record date"))
    };
    let unannounced =
        "symbol,record date,pay date,amount,ratio\nABCD,2025-03-03,2025-03-14,1,\nWXYZ,2025-03-03,2025-03-14,,2:1\n";
    assert_eq!(prices(unannounced, "2025-03-03"), ("49.00 50.00".into(), true));
    assert_eq!(prices(unannounced, "2025-03-17"), ("50.00 25.00".into(), true));
    let announced = "symbol,ex date,record date,amount\nABCD,2025-02-28,2025-03-03,1\n";
    assert_eq!(prices(announced, "2025-02-28"), ("49.00 50.00".into(), false));

    let rows = Job::default().rows(&orders, &["symbol,record date,ratio\nABCD,2025-03-03,1:10\n"]).unwrap();
    assert!(rows[0][8].contains("no formula for the 1-for-10 reverse split"));
}
