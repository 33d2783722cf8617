//! A book held against the same book on the ex-date, and ex-dates worked out from record dates.

mod support;

use roundlot::{Detail, Rulebook};
use roundlot_formats::ex_date::BookCheck;
use roundlot_formats::{Cells, FileError, Setting, Source};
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
    check_with(job, before, after, ACTIONS)
}

fn check_with(job: &mut Job, before: &str, after: &str, actions: &str) -> Result<Vec<String>, FileError> {
    let before = Source::of_bytes("before", before);
    let after = Source::of_bytes("after", after);
    let actions = [Source::of_bytes("actions", actions)];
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
        "d,uncertain,5,5.00,,changed_with_no_action",
        "e,differs,300,33.3333,,not_rounded",
    ];
    assert_eq!(check(&mut job, &before, after).unwrap(), expected);
    assert_eq!(job.report.only_afterwards.in_words(5), "new (ABCD)");
    assert_eq!(job.warnings(), [""; 0]);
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
    assert_eq!(asked(check(&mut at_a_broker(), no_ids, &good)), "column id=HEADER");
    assert_eq!(asked(check(&mut at_a_broker(), &good, no_ids)), "column id=HEADER");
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
fn a_later_order_must_keep_its_type_and_every_price() {
    let typed = |row: &str| format!("id,symbol,side,size,type,price,stop_price\na,ABCD,sell,{row}\n");
    for (before, after, expected) in [
        ("200,stop limit,29.40,30", "300,stop limit,19.60,20", "a,matches,300,19.60,20.00,"),
        ("200,stop limit,29.40,30", "300,stop limit,,20", "a,differs,300,,20.00,terms_changed"),
        ("200,stop limit,29.40,30", "300,limit,19.60,", "a,differs,300,19.60,,terms_changed"),
        ("200,stop,,30", "300,market,,20", "a,differs,300,,,terms_changed"),
        ("200,stop,,30", "300,,,", "a,differs,300,,,terms_changed"),
        ("200,stop,,30", "300,trailing stop,,20", "a,differs,300,,20.00,terms_changed"),
        ("200,trailing stop,,30", "300,,,20", "a,matches,300,,20.00,"),
        ("200,trailing stop,,30", "300,trailing stop,,21", "a,uncertain,300,,21.00,trail_not_covered"),
        ("200,trailing stop,,30", "300,trailing stop,2,", "a,,,,,"),
    ] {
        assert_eq!(check(&mut at_a_broker(), &typed(before), &typed(after)).unwrap(), [expected], "{after}");
    }
}

#[test]
fn orders_that_are_not_checked_are_counted_by_reason() {
    let before = "id,symbol,side,size,price,status\na,WXYZ,buy,200,50,open\nb,WXYZ,buy,200,50,open\n\
                  c,WXYZ,buy,200,50,open\nd,ABCD,buy,200,50,filled\ne,ABCD,buy,x,50,open\n";
    let mut job = at_a_broker();
    let rows = check(&mut job, before, &book("a,WXYZ,buy,100,50\nb,WXYZ,buy,300,50\n")).unwrap();
    assert_eq!(rows[..3], ["a,,,,,", "b,uncertain,300,50.00,,changed_with_no_action", "c,,,,,"]);
    let counted = job.report.verdicts.unchecked_in_words().unwrap();
    assert_eq!(counted, "4 not checked: 2 with no action, 1 not open, 1 unreadable");
}

#[test]
fn swapped_books_get_a_warning_and_a_missed_split_does_not() {
    let earlier = book("a,ABCD,buy,200,51\nb,ABCD,sell,100,60\n");
    let later = book("a,ABCD,buy,300,34\nb,ABCD,sell,100,60\n");
    let warns = |before: &str, after: &str| {
        let mut job = at_a_broker();
        check(&mut job, before, after).unwrap();
        job.warns("look swapped")
    };
    assert_eq!([warns(&later, &earlier), warns(&earlier, &earlier), warns(&earlier, &later)], [true, false, false]);
}

fn through(first: &str, last: &str) -> Job {
    let mut job = at_a_broker();
    job.settings.set(Setting::Through, last).unwrap();
    job.settings.date = Job::on(first).settings.date;
    job
}

#[test]
fn a_run_of_days_takes_its_part_of_a_history() {
    let history = "symbol,ex_date,amount\nABCD,2025-12-12,0.485\nABCD,2025-09-12,0.485\nABCD,2025-06-13,0.485\n\
                   ABCD,2025-03-14,0.485\nABCD,2026-03-13,0.485\n";
    let orders =
        "symbol,side,size,price,good till date\nABCD,buy,300,58.20,2025-12-12\nABCD,buy,300,58.20,2025-12-11\n";
    let mut job = through("2025-06-13", "2025-12-12");
    let rows = job.rows(orders, &[history]).unwrap();
    assert_eq!([&rows[0][7], &rows[1][8]], ["56.73", "not_open"]);
    assert!(!job.warns("listed twice"));

    let ask = |mut job: Job, actions| asked(job.rows(orders, &[actions]));
    assert_eq!(ask(through("", "2025-12-12"), history), "date");
    assert_eq!(ask(through("2025-12-13", "2025-12-12"), history), "through");
    assert_eq!(ask(through("2025-06-13", "2025-12-12"), "symbol,amount\nABCD,1\n"), "column date=HEADER");
}

/// The later book is worked out here in whole cents, apart from the program.
#[test]
fn a_book_with_the_rules_figures_matches_and_no_changed_figure_does() {
    let mut rng = fastrand::Rng::with_seed(5330);
    let dollars = |cents: u64| format!("{}.{:02}", cents / 100, cents % 100);
    let row = |id: usize, [size, price, stop]: [u64; 3]| {
        format!("{id},ABCD,sell,{size},{},{}\n", dollars(price), dollars(stop))
    };
    for _ in 0..50 {
        let mut orders: Vec<[u64; 3]> =
            (0..20).map(|_| [rng.u64(2..5000), rng.u64(9000..90_000), rng.u64(9000..90_000)]).collect();
        let as_book = |orders: &[[u64; 3]]| {
            orders
                .iter()
                .enumerate()
                .fold("id,symbol,side,size,price,stop_price\n".to_owned(), |book, (id, &it)| book + &row(id, it))
        };
        let before = as_book(&orders);
        let mut actions = String::from("symbol,ex_date,amount,ratio\n");
        for month in 1..=rng.u8(1..5) {
            let (mills, new, is_cash) = (rng.u64(10..1000), rng.u64(3..5), rng.bool());
            let terms = if is_cash { format!("0.{mills:03},") } else { format!(",{new}:2") };
            actions += &format!("ABCD,2025-0{month}-14,{terms}\n");
            let moved = |cents: u64| if is_cash { (cents * 10 - mills) / 10 } else { cents * 2 / new };
            for [size, price, stop] in &mut orders {
                (*size, *price, *stop) = (if is_cash { *size } else { *size * new / 2 }, moved(*price), moved(*stop));
            }
        }
        let matching = |after: &[[u64; 3]]| {
            let mut job = through("2025-01-01", "2025-12-31");
            assert_eq!(check_with(&mut job, &before, &as_book(after), &actions).unwrap().len(), 20);
            job.report.verdicts.matching
        };
        assert_eq!(matching(&orders), 20, "{actions}");
        for order in &mut orders {
            let figure = &mut order[rng.usize(0..3)];
            // A price of zero is one that has been lost.
            *figure = [*figure + 1, *figure - 1, 0][rng.usize(0..3)];
        }
        assert_eq!(matching(&orders), 0, "{actions}");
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
