//! A firm's quotes against a tape.

mod support;

use roundlot::Detail;
use roundlot_formats::exception_report::Inputs;
use roundlot_formats::quote_check::{QuoteFiles, QuoteRun};
use roundlot_formats::{FileError, Setting, Source};
use support::{Job, asked, line};

const TAPE: &str = "time,symbol,bid,offer\n10:00:00,A,100,100.02\n10:00:00,B,10,10.02\n10:10:00,A,103,103.02\n\
                    10:10:00,B,10,10.02\n10:20:00,A,103,103.02\n10:20:00,B,10,10.02\n";
const QUOTES: &str =
    "time,symbol,tier,bid,offer\n10:00:00,A,1,93,107\n10:00:00,B,2,7.50,12.50\n10:10:02.5,A,1,96,107\n";
const LAPSE: &str = "A,bid,10:10:00,10:10:02.5,2.5,beyond_defined_limit";

fn run(job: &mut Job, tape: &str, quotes: &str, halts: &[&str]) -> Result<QuoteRun, FileError> {
    let halts: Vec<_> = halts.iter().map(|text| Source::of_bytes("halts", text)).collect();
    let files = QuoteFiles {
        tape: &Source::of_bytes("tape", tape),
        quotes: &Source::of_bytes("quotes", quotes),
        halts: &halts,
    };
    QuoteRun::run(&files, &job.settings, Detail::FiguresOnly, &mut job.report)
}

fn rows(job: &mut Job, tape: &str, quotes: &str) -> Result<Vec<String>, FileError> {
    Ok(run(job, tape, quotes, &[])?.rows().map(|row| line(&row, 0..6)).collect())
}

fn given(setting: Setting, text: &str) -> Job {
    Job::with(|settings| settings.set(setting, text).unwrap())
}

#[test]
fn either_file_may_be_in_any_usual_order_and_a_row_may_have_one_side() {
    let sorted = |text: &str, is_reversed: bool| {
        let mut lines: Vec<_> = text.lines().collect();
        lines[1..].sort_by_key(|line| line.split(',').nth(1));
        if is_reversed {
            lines[1..].reverse();
        }
        lines.join("\n")
    };
    let by_side =
        "time,symbol,tier,side,price,size\n10:00:00,A,1,B,93,100\n10:00:00,A,,ask,107,100\n10:10:02.5,A,,buy,96,100\n";
    for (tape, quotes) in [
        (TAPE, QUOTES),
        (&sorted(TAPE, false), &sorted(QUOTES, false)),
        (&sorted(TAPE, true), &sorted(QUOTES, true)),
        (TAPE, by_side),
    ] {
        let mut job = Job::default();
        assert_eq!(rows(&mut job, tape, quotes).unwrap(), [LAPSE], "{tape}{quotes}");
        assert_eq!(job.warnings(), [""; 0]);
    }
}

#[test]
fn a_tier_is_asked_for_and_a_symbol_off_the_tape_is_named() {
    let quotes = "time,symbol,bid,offer\n10:00:00,B,9.50,10.50\n10:00:00,Z,1,2\n";
    assert_eq!(asked(rows(&mut Job::default(), TAPE, quotes)), "class A | B | C | warrant");
    let mut job = given(Setting::Class, "A");
    assert_eq!(
        run(&mut job, TAPE, quotes, &[]).unwrap().summary(),
        "No lapse in 1 symbol; 1 symbol not checked in full"
    );
    assert!(job.warns("Z was not checked in full: it is not on the tape"));
}

#[test]
fn halts_excuse_a_lapse_and_a_short_one_is_hidden_but_counted() {
    assert_eq!(rows(&mut given(Setting::Suspended, "A=10:09-10:11"), TAPE, QUOTES).unwrap(), [""; 0]);
    assert_eq!(rows(&mut given(Setting::Suspended, "B=10:09-"), TAPE, QUOTES).unwrap(), [LAPSE]);
    assert_eq!(asked(rows(&mut given(Setting::Suspended, "10:11-10:09"), TAPE, QUOTES)), "suspended");
    let halted = |halts| run(&mut Job::on("2026-03-03"), TAPE, QUOTES, &[halts]).unwrap().lapse_count() == 0;
    assert!(
        halted("symbol,from,to\nA,2026-03-02 15:00,2026-03-03 10:11\n")
            && !halted("date,from,to\n2026-03-02,10:09,10:11\n")
    );

    assert!(halted("from,to\n2026-03-03 10:09,10:11\n"));
    let hidden = run(&mut given(Setting::MinSeconds, "2.6"), TAPE, QUOTES, &[]).unwrap();
    assert_eq!(
        (hidden.rows().count(), hidden.summary()),
        (0, "1 lapse in 1 of 2 symbols, with 1 too short to list".into())
    );
    assert_eq!(hidden.symbols[0].cells(), ["A", "99.79%", "1", "2.5", "1200"]);
    assert_eq!(rows(&mut given(Setting::MinSeconds, "2.5"), TAPE, QUOTES).unwrap(), [LAPSE]);
}

#[test]
fn the_time_that_a_bad_row_may_bear_on_is_not_checked() {
    let gap = |times: &str| ["bid", "offer"].map(|side| format!("B,{side},{times},not_checked"));
    let mut job = Job::default();
    let found = rows(&mut job, &TAPE.replace("10:10:00,B,10,", "10:10:00,B,ten,"), QUOTES).unwrap();
    assert_eq!((found[0].as_str(), &found[1..]), (LAPSE, &gap("10:00:00,10:20:00,1200")[..]));
    assert!(job.warns("tape, line 5, column bid") && job.report.bad_rows == 1);

    let quotes = format!("{QUOTES}10:12:00,B,2,7.50,12.50\n10:13:00,B,2,x,12.50\n10:15:00,B,2,7.50,12.50\n");
    assert_eq!(rows(&mut Job::default(), TAPE, &quotes).unwrap()[1..], gap("10:12:00,10:15:00,180"));

    // With no symbol, the row may have been the first quote of one that comes later.
    let quotes = "time,symbol,tier,bid,offer\n10:00:00,,2,7.50,12.50\n10:05:00,B,2,7.50,12.50\n";
    assert_eq!(rows(&mut Job::default(), TAPE, quotes).unwrap(), gap("10:00:00,10:05:00,300"));
}

#[test]
fn the_report_names_its_inputs_and_keeps_their_text_as_text() {
    let mut job = Job::default();
    let run = run(&mut job, TAPE, QUOTES, &[]).unwrap();
    let file = Source::of_bytes("<b>.csv", "abc");
    let inputs = Inputs { run_at_millis: 86_400_000, files: vec![("Tape", &file)], settings: &job.settings };
    let page = run.report(&inputs, &job.report).unwrap().page();
    // The hash is the first example in the standard.
    for words in [
        "&lt;b&gt;.csv",
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
        "1970-01-02 00:00:00 UTC",
        "9.71% below $103.00",
        "Reviewed by",
    ] {
        assert!(page.contains(words), "{words}");
    }
}
