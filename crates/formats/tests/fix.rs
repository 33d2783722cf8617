//! FIX logs: one row an order, in its last state.

mod support;

use roundlot::{Detail, Rulebook};
use roundlot_formats::Source;
use roundlot_formats::ex_date::BookCheck;
use support::Job;

const NEW: &str = "35=D|11=A|55=ABCD|54=1|38=500|40=2|44=40.00|59=1";
const REPLACE: &str = "35=G|11=B|41=A|55=ABCD|54=1|38=700|40=2|44=30.00|59=1";
const CANCEL: &str = "35=F|11=C|41=A|55=ABCD|54=1";
const AS_ENTERED: &str = "ABCD,buy,adjusted,500,500,40.00,39.00";
const GONE: &str = "ABCD,,skipped,,,,,not_open";

fn log(messages: &[&str]) -> String {
    let line = |message: &&str| {
        let parties =
            if message.starts_with("35=8") || message.starts_with("35=9") { "49=V|56=F" } else { "49=F|56=V" };
        format!("8=FIX.4.2|9=0|{message}|{parties}|10=000|\n")
    };
    messages.iter().map(line).collect()
}

/// Through a dividend of a dollar, at a broker.
fn run(log: &str) -> (Vec<String>, Job) {
    let mut job = Job::default();
    job.settings.rulebook = Some(Rulebook::Finra);
    (job.ex_date(log, &["symbol,date,amount\nABCD,2024-03-04,1\n"]).unwrap(), job)
}

#[test]
fn an_order_is_followed_to_its_last_state() {
    let replaced = "ABCD,buy,adjusted,700,700,30.00,29.00";
    let fill = "35=8|11=A|17=1|150=1|39=1|14=200|151=300";
    for (messages, expected) in [
        (&[NEW, "35=0"][..], AS_ENTERED),
        (&[NEW, "35=D|43=Y|11=A|55=ABCD|54=1|38=500|40=2|44=40.00|59=1"], AS_ENTERED),
        (&[NEW, "35=8|11=A|150=8|39=8"], GONE),
        (&[NEW, "35=8|11=A|37=X|150=A|39=A", "35=8|11=A|37=Y|150=0|39=0", "35=8|11=A|37=Z|150=4|39=4"], GONE),
        (&[NEW, REPLACE, "35=8|11=B|41=A|150=E|39=E|38=700", "35=8|11=B|41=A|150=5|39=5"], replaced),
        (&[NEW, REPLACE, "35=8|11=B|41=A|150=5|39=0|38=700|44=30.00|151=700"], replaced),
        (&[NEW, REPLACE, "35=9|11=B|41=A|39=0"], AS_ENTERED),
        (&[NEW, REPLACE, "35=8|11=B|41=A|150=8|39=8"], AS_ENTERED),
        (&[NEW, CANCEL, "35=8|11=C|41=A|150=6|39=6", "35=9|11=C|41=A|39=8"], AS_ENTERED),
        (&[NEW, CANCEL, "35=9|11=C|41=A|39=2"], GONE),
        (&[NEW, REPLACE, "35=8|11=B|41=A|150=5|39=5", "35=F|11=C|41=B", "35=8|11=C|41=B|150=4|39=4"], GONE),
        (&[NEW, fill, "35=8|11=A|17=2|150=F|39=1|14=350"], "ABCD,buy,adjusted,150,150,40.00,39.00"),
        (&[NEW, fill, "35=8|11=A|17=2|150=2|39=2|14=500|151=0", &format!("{fill}|43=Y")], GONE),
        (&[NEW, fill, "35=8|11=A|150=3|39=3|14=200|151=0"], "ABCD,buy,adjusted,300,300,40.00,39.00"),
        (&["35=8|11=A|150=0|39=0|55=ABCD|54=1|38=500|40=2|44=40.00|59=1"], AS_ENTERED),
        (&[&format!("{NEW}|18=G F")], "ABCD,buy,unchanged,500,500,40.00,40.00"),
        (&[&NEW.replace("|59=1", "")], "ABCD,buy,expired,500,,40.00"),
        (&[&NEW.replace("59=1", "59=6|432=20240301")], GONE),
        (&[&NEW.replace("59=1", "59=6|432=20240304")], AS_ENTERED),
        (&[&format!("{NEW}|461=OPXXXX")], "ABCD,,skipped,,,,,not_a_stock"),
        (&[&format!("{NEW}|65=WS")], "ABCD.WS,buy,unchanged,500,500,40.00,40.00"),
    ] {
        let (rows, job) = run(&log(messages));
        assert_eq!((rows, job.report.warnings), (vec![expected.to_owned()], vec![]), "{messages:?}");
    }
}

#[test]
fn any_separator_and_any_prefix() {
    let plain = log(&[NEW, "35=8|11=A|150=0|39=0|58=FIXED | at last"]);
    for text in [
        plain.replace('|', "\u{1}"),
        plain.replace('|', "^A"),
        plain.replace('|', "\u{1}").replace('\n', ""),
        format!("Session started\n{}", plain.replace("8=FIX.", "20240301-15:00:01.123 : 8=FIX.")),
        plain.replace("8=FIX.4.2", "[IN] 8=FIXT.1.1").replace("|10=000|", ""),
    ] {
        assert_eq!(run(&text).0, [AS_ENTERED], "{text}");
    }
}

#[test]
fn two_firms_may_use_one_id() {
    assert_eq!(run(&(log(&[NEW]) + &log(&[NEW]).replace("49=F", "49=G"))).0, [AS_ENTERED; 2]);
}

#[test]
fn what_could_not_be_applied_is_counted() {
    let (rows, job) = run(&(log(&[NEW, CANCEL, "35=q|530=7", "35=q|530=7"]) + "8=FIX.4.2|9=0|35=8|11=A|39=4"));
    assert_eq!(rows, [AS_ENTERED]);
    assert!(job.warns("1 message not applied, the first on line 2: a cancel or replace with no answer"));
    assert!(job.warns("2 messages not applied, the first on line 3: the type “q” is not read"));
    assert!(job.warns("line 5: cut short"));
}

#[test]
fn a_log_is_a_closing_book_too() {
    let order = |rest: &str| format!("35=D|55=ABCD|38=100|60=20140304-20:00:00|{rest}");
    let book = log(&[
        &order("11=A|54=1|40=1|59=0|9355=C"),
        &order("11=B|54=1|40=5"),
        &order("11=I|54=2|40=2|44=9|9355=C|9140=I"),
        &order("11=O|54=2|40=1|9355=O"),
        "35=8|11=B|150=4|39=4|151=0|60=20140304-20:10:00",
    ]);
    let run = Job::default().cross(book, "symbol,time,price\nABCD,15:59:00,10\n").unwrap();
    let rows: Vec<_> = run.rows().map(|row| support::line(&row, 3..9)).collect();
    assert_eq!(
        rows,
        [
            "moc,filled,100,100,10.00",
            "moc,unfilled,100,0,10.00,cancelled",
            "io,filled,100,100,10.00",
            "day,unfilled,100,0,10.00,day_order"
        ]
    );
}

#[test]
fn a_trimmed_report_still_changes_the_order() {
    for event in ["2", "4", "8", "C"] {
        assert_eq!(run(&log(&[NEW, &format!("35=8|11=A|150={event}")])).0, [GONE]);
    }
    let accepted = "35=8|11=A|150=0|39=0|14=0|151=500";
    for fill in ["35=8|11=A|150=F|39=1|32=100", "35=8|11=A|150=1|32=100"] {
        assert!(run(&log(&[NEW, accepted, fill])).0[0].contains("does not say how much of it is still open"));
    }
}

#[test]
fn one_log_that_spans_the_ex_date_is_both_books() {
    let entered = |id: &str| format!("{}|60=20240229-15:00:00", NEW.replace("11=A", id));
    let restated = |id, price, time| format!("35=8|{id}|150=D|378=0|39=0|44={price}|60={time}");
    let text = log(&[
        &entered("11=A"),
        &entered("11=B"),
        &entered("11=C"),
        // On Friday evening, for Monday.
        &restated("11=A", "39.00", "20240302-01:00:00"),
        &restated("11=B", "38.00", "20240304-15:00:00"),
        "35=8|11=A|150=2|39=2|14=500|151=0|60=20240304-16:00:00",
        &NEW.replace("11=A", "11=D|60=20240304-17:00:00"),
    ]);
    let [before, after] = ["before", "after"].map(|name| Source::of_bytes(name, &text));
    let actions = [Source::of_bytes("actions", "symbol,date,amount\nABCD,2024-03-04,1\n")];
    let mut job = Job::with(|settings| settings.rulebook = Some(Rulebook::Finra));
    let mut book =
        BookCheck::open((&before, &actions), &after, &job.settings, Detail::FiguresOnly, &mut job.report).unwrap();
    let rows: Vec<_> =
        std::iter::from_fn(|| book.next(&mut job.report).unwrap()).map(|row| support::line(&row, 12..15)).collect();
    assert_eq!(rows, ["matches,500,39.00", "differs,500,38.00", "differs,500,40.00"]);
    assert_eq!(job.warnings(), [""; 0]);
}

#[test]
fn an_expiry_is_in_utc_and_a_replace_states_every_term() {
    for (time, expected) in [("20240304-01:00:00", GONE), ("20240305-01:00:00", AS_ENTERED)] {
        assert_eq!(run(&log(&[&NEW.replace("59=1", &format!("59=6|126={time}"))])).0, [expected]);
    }
    let (rows, job) = run(&log(&[NEW, &REPLACE.replace("|59=1", ""), "35=8|11=B|41=A|150=5|39=5"]));
    assert!(rows[0].contains("expired") && job.warns("makes it a day order"));
}
