//! Files from sources that have no layout: they are read, or asked about, and never guessed at.

mod support;

use std::fs;

use roundlot::{Class, Detail, Rulebook, Time};
use roundlot_formats::closing_price::CloseRun;
use roundlot_formats::quote_check::{QuoteFiles, QuoteRun};
use roundlot_formats::{FileAnswer, FileError, Remedy, SavedLayout, Source};
use support::{Job, asked, line};

const DOLLAR: [&str; 1] = ["symbol,date,amount\nABCD,2025-10-01,1\n"];
const BOOK: &str = "symbol,side,size,price\nABCD,buy,100,40\n";
const REDUCED: &str = "ABCD,buy,adjusted,100,100,40.00,39.00";

fn at_a_broker() -> Job {
    Job::with(|settings| settings.rulebook = Some(Rulebook::Finra))
}

type Run = fn(&mut Job, &[String]) -> Result<Vec<String>, FileError>;

#[test]
fn with_any_one_header_hidden_the_rows_stay_the_same_or_there_is_a_warning() {
    let ex_date: Run = |job, files| Ok(job.rows(&files[0], &[&files[1]])?.concat());
    let cross: Run = |job, files| Ok(job.cross(&files[0], &files[1])?.rows().map(|row| line(&row, 0..9)).collect());
    let close: Run = |job, files| {
        job.settings.decided_at = Time::new(14, 0, 0).filter(|_| files.len() > 1).or(Time::new(15, 30, 0));
        let files: Vec<_> = files.iter().map(|text| Source::of_bytes(&text[..9], text)).collect();
        let run = CloseRun::run((&files[0], files.get(1)), &job.settings, &mut job.report)?;
        run.rows(Detail::FiguresOnly).map(|row| Ok(line(&row?, 0..5))).collect()
    };
    let quotes: Run = |job, files| {
        job.settings.class = Some(Class::A);
        let [tape, quotes, halts] = [0, 1, 2].map(|place| Source::of_bytes(place.to_string(), &files[place]));
        let files = QuoteFiles { tape: &tape, quotes: &quotes, halts: &[halts] };
        let run = QuoteRun::run(&files, &job.settings, Detail::FiguresOnly, &mut job.report)?;
        Ok(run.symbols.iter().flat_map(|day| day.cells()).collect())
    };
    for (names, run) in [
        (&["orders", "actions"][..], ex_date),
        (&["tape"], |job, files| job.peg(&files[0])),
        (&["book", "trades"], cross),
        (&["day-trades"], close),
        (&["day-trades", "closes"], close),
        (&["day-tape", "own-quotes", "halts"], quotes),
    ] {
        let read = |name| fs::read_to_string(format!("{}/samples/{name}.csv", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let files: Vec<_> = names.iter().map(read).collect();
        let mut job = at_a_broker();
        let whole = run(&mut job, &files).unwrap();
        assert_eq!(job.warnings(), [""; 0], "{names:?}");
        for (place, file) in files.iter().enumerate() {
            let (header, rows) = file.split_once('\n').unwrap();
            for (hidden, mask) in header.split(',').flat_map(|name| ["xq7", ""].map(|mask| (name, mask))) {
                let header: Vec<_> = header.split(',').map(|name| if name == hidden { mask } else { name }).collect();
                let mut files = files.clone();
                files[place] = format!("{}\n{rows}", header.join(","));
                let mut job = at_a_broker();
                let Ok(rows) = run(&mut job, &files) else { continue };
                assert!(rows == whole || !job.warnings().is_empty(), "{}: {hidden} as {mask:?}", names[place]);
            }
        }
    }
}

#[test]
fn a_column_is_known_by_its_words_and_a_doubtful_one_is_asked_about() {
    let skipped = |why| format!("ABCD,,skipped,,,,,{why}");
    for (header, [first, second], expected, warns) in [
        ("life", ["GTC", "Day"], "ABCD,buy,expired,100,,40.00".into(), false),
        ("phase", ["Working", "Cancelled by user"], skipped("not_open"), false),
        ("type", ["Equity", "Option"], skipped("not_a_stock"), false),
        ("session", ["Day", "Day"], REDUCED.into(), true),
        ("account type", ["Cash", "Margin"], REDUCED.into(), false),
        ("instrument id", ["17", "17"], REDUCED.into(), false),
        ("status", ["Open", "Filled in part"], REDUCED.into(), true),
    ] {
        let mut job = at_a_broker();
        let book = format!("symbol,side,size,price,{header}\nABCD,buy,100,40,{first}\nABCD,buy,100,40,{second}\n");
        assert_eq!(job.ex_date(book, &DOLLAR).unwrap(), [REDUCED.into(), expected], "{header}");
        assert_eq!(!job.warnings().is_empty(), warns, "{header}: {:?}", job.warnings());
    }
    let mut job = at_a_broker();
    job.ex_date(BOOK, &["symbol,date,type,amount,what\nABCD,2025-10-01,cash,2,SPLIT\n"]).unwrap();
    assert!(job.warns("“what” was not used, but gives another kind of action than “type”"));
    assert!(
        job.says("every order is open") && job.report.mappings[0].first_rows == ["Buy 100 ABCD, limit $40.00, GTC"]
    );
}

#[test]
fn nested_orders_are_found_under_any_names() {
    let leg = r#"{"security": {"ticker": "ABCD"}, "way": "Buy", "qty": 100}"#;
    let order = |legs: &str, more: &str| {
        format!(
            r#"{{"id": 1, "state": "Working", "tif": "GTC", "limitPrice": {{"amount": 40}}, "parts": [{legs}]{more}}}"#
        )
    };
    let plain = order(leg, "");
    let filled = order(leg, r#", "fills": [{"symbol": "ABCD", "side": "buy", "qty": 5, "price": 39}]"#);
    for (json, expected) in [
        (format!(r#"{{"size": 25, "page": {{"items": [{plain}, {filled}]}}}}"#), &[REDUCED, REDUCED][..]),
        (
            format!(r#"{{"accounts": [{{"n": 1, "open": [{plain}, {plain}]}}, {{"n": 2, "open": [{plain}]}}]}}"#),
            &[REDUCED; 3],
        ),
        (format!("[{}]", order(leg, &format!(r#", "attached": [{plain}], "exit": {plain}"#))), &[REDUCED; 3]),
        (format!("[{}, {plain}]", order(&format!("{leg}, {leg}"), "")), &["ABCD,,skipped,,,,,not_a_stock", REDUCED]),
        (r#"{"ABCD": [{"side": "buy", "qty": 100, "price": 40}], "ok": true}"#.into(), &[REDUCED]),
        (
            r#"[{"symbol": "ABCD", "side": "buy", "qty": null, "notional": "500", "price": 40}]"#.into(),
            &["ABCD,,skipped,,,,,notional"],
        ),
    ] {
        let mut job = at_a_broker();
        assert_eq!(job.ex_date(&json, &DOLLAR).unwrap(), expected, "{json}");
        assert_eq!(job.warnings(), [""; 0], "{json}");
    }
}

#[test]
fn a_list_that_cannot_be_read_is_named_only_if_it_touches_the_book() {
    for (symbol, warns) in [("ABCD", true), ("WXYZ", false)] {
        for list in ["cash_mergers", "name_changes"] {
            let actions = format!(
                r#"{{"dividends": [{{"symbol": "ABCD", "ex_date": "2025-10-01", "rate": 1}}],
                    "{list}": [{{"old_symbol": "{symbol}", "rate": 12, "process_date": "2025-10-01"}}]}}"#
            );
            let mut job = at_a_broker();
            assert_eq!(job.ex_date(BOOK, &[actions]).unwrap(), [REDUCED]);
            assert_eq!(job.warns(list), warns, "{list} {symbol}");
        }
    }
}

#[test]
fn a_ratio_that_could_go_either_way_is_asked_about_only_if_it_touches_the_book() {
    let with_split =
        |symbol| [DOLLAR[0].to_owned(), format!("symbol,date,type,ratio\n{symbol},2025-10-01,Split (reverse),10:1\n")];
    assert_eq!(at_a_broker().ex_date(BOOK, &with_split("WXYZ")).unwrap(), [REDUCED]);
    assert_eq!(asked(at_a_broker().ex_date(BOOK, &with_split("ABCD"))), "ratio new:old | old:new");
}

#[test]
fn json_copied_with_its_markdown_fence_is_json() {
    let fenced = "```json\n[{\"symbol\": \"ABCD\", \"side\": \"buy\", \"size\": 100, \"price\": 40}]\n```\n";
    for (fenced, line) in [(fenced.into(), "2"), (format!("\r\n \n{fenced}"), "4"), (fenced.replace('`', "~"), "2")] {
        assert_eq!(at_a_broker().ex_date(&fenced, &DOLLAR).unwrap(), [REDUCED], "{fenced}");
        assert_eq!(at_a_broker().rows(&fenced, &DOLLAR).unwrap()[0][0], line, "its id is its line: {fenced}");
    }
}

#[test]
fn advice_does_not_lead_to_a_misreading() {
    let ask = |orders: &str, actions: &str| at_a_broker().ex_date(orders, &[actions]);
    assert_eq!(asked(ask(BOOK, "date,amount\n2025-10-01,1\n")), "symbol SYMBOL");
    assert_eq!(asked(ask(BOOK, "date,amount,what\n2025-10-01,1,WXYZ\n")), "column symbol=HEADER");
    assert_eq!(ask(BOOK, "date,amount,cusip\n2025-10-01,1,001\n2025-10-01,2,002\n").unwrap_err().remedy, None);
    assert_eq!(
        ask(BOOK, "19980102,0.86,0.25,16.25\n20000621,0.91,0.5,101.25\n20501231,1,1,0\n").unwrap_err().remedy,
        None
    );
    assert_eq!(asked(ask(BOOK, "symbol,type,ratio\nABCD,Split (reverse),10:1\n")), "ratio new:old | old:new");
    assert!(ask(BOOK, "symbol,type,amount\nABCD,Non-cash dividend,1\n").unwrap()[0].contains("error"));
    assert_eq!(asked(ask(DOLLAR[0], BOOK)), "move orders to actions");
    assert_eq!(
        asked(ask(BOOK, &BOOK.replace("price", "price,type").replace("40", "40,limit"))),
        "move actions1 to orders"
    );

    let spare: String = (1..=30).map(|number| format!("h{number},")).collect();
    let wide = format!("{spare}symbol,side,price,Menge\n{}ABCD,buy,40,100\n", "some text,".repeat(30));
    let FileError { remedy: Some(Remedy::Fill(blanks)), .. } = ask(&wide, DOLLAR[0]).unwrap_err() else { panic!() };
    assert_eq!((blanks[0].options[0].1.as_str(), blanks[0].options.len()), ("“Menge” (“100”)", 34));
}

#[test]
fn answering_never_moves_the_header() {
    let book = "Konto,Depot 7,Stand,heute\nWert,Art,Menge,Kurs,Notiz\nABCD,buy,100,40,\n";
    let mut job = Job::columns(&[("symbol", "#1"), ("size", "#3"), ("price", "#4")]);
    assert_eq!(job.ex_date(book, &DOLLAR).unwrap(), [REDUCED]);
}

#[test]
fn a_word_can_be_taught_in_any_field_and_only_a_real_meaning() {
    let teach = |words: &[&str]| {
        let mut job = at_a_broker();
        job.settings.answers = words.iter().map(|text| FileAnswer::word(text).unwrap()).collect();
        let book = "symbol,side,size,price,tif,instructions\nABCD,K,100,40,Ultimo,AON NRD\n";
        job.ex_date(book, &DOLLAR).map(|rows| (rows[0].clone(), job.report.warnings.len()))
    };
    assert_eq!(teach(&[]).unwrap().1, 3);
    let all = teach(&["side.k=buy", "orders.time_in_force.Ultimo=gtc", "instructions.NRD=dnr"]);
    assert_eq!(all.unwrap(), ("ABCD,buy,unchanged,100,100,40.00,40.00".into(), 0));
    assert!(teach(&["side.K=purchase"]).unwrap_err().message.contains("Use buy, sell"));
    assert!(teach(&["price.K=1"]).unwrap_err().message.contains("no word can be taught"));
}

/// As released. Add to these, and never change one.
const SAVED_LAYOUTS: [&str; 1] = [r#"{"roundlot_layout": 1, "sources": [{"table": "orders",
    "headers": ["Wert", "Art", "Menge", "Kurs"], "columns": {"symbol": "Wert", "side": "Art", "size": "Menge", "price": "Kurs"},
    "words": {"side": {"Kauf": "buy"}}, "settings": {"decimal": "comma"}}]}"#];

#[test]
fn a_saved_layout_opens_whole_or_not_at_all() {
    for text in SAVED_LAYOUTS {
        let layout = SavedLayout::read("mine", text).unwrap();
        let mut job = at_a_broker();
        job.settings.layouts.push(("mine".into(), layout.clone()));
        let rows = job.ex_date("Art;Wert;Menge;Kurs\nKauf;ABCD;1.000;40\n", &DOLLAR).unwrap();
        assert_eq!((rows, job.warnings()), (vec![REDUCED.replace("100", "1000")], vec![]));
        assert!(job.says("read with mine") && job.report.mappings[1].layout.is_none());
        assert_eq!(SavedLayout::read("mine", &layout.to_json()), Ok(layout));
        for (sound, damaged) in
            [(": 1,", ": 2,"), ("]}", "]"), ("\"size\"", "\"sise\""), (": \"Kurs\"", ": \"#9\""), ("comma", "coma")]
        {
            assert!(
                SavedLayout::read("mine", &text.replacen(sound, damaged, 1))
                    .unwrap_err()
                    .starts_with("mine was not applied")
            );
        }
    }
}

#[test]
fn what_cannot_change_the_results_is_no_warning() {
    let book = "symbol,side,size,price,status,trail\nABCD,buy,100,40,open,\nABCD,buy,100,40,filled,2\n";
    let actions = "symbol,date,amount,special\nABCD,2025-10-01,1,\nABCD,2025-07-01,1,yes\nWXYZ,2025-10-01,one,yes\n\
                   EFGH,2025-10-01,2,\nEFGH,2025-10-01,2,\n";
    let mut job = Job::on("2025-10-01");
    assert_eq!(job.ex_date(book, &[actions]).unwrap()[0], REDUCED);
    assert_eq!((job.warnings(), job.report.bad_rows), (vec![], 0));
    assert!(job.says("has filled, expired or been canceled was skipped (1 row, on line 3)"));
}
