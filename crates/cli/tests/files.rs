//! The file commands on the sample files, run as a user runs them.

use std::fs;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;

struct Ran {
    code: i32,
    out: String,
    err: String,
}

fn run(args: &str, input: &str) -> Ran {
    let samples = concat!(env!("CARGO_MANIFEST_DIR"), "/../formats/samples");
    let output =
        cargo_bin_cmd!("roundlot").current_dir(samples).args(args.split(' ')).write_stdin(input).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran { code: output.status.code().unwrap(), out, err }
}

#[test]
fn ex_date_gives_a_row_an_order_and_a_summary() {
    let ran = run("ex-date --orders orders.csv --actions actions.csv --port-opted-in yes", "");
    assert_eq!(
        ran.out,
        "id,symbol,side,outcome,old_size,new_size,old_price,new_price,reason,notes,old_stop_price,new_stop_price\n\
         A1,ABCD,buy,adjusted,375,843,10.95,4.86,,,,\n\
         A2,ABCD,sell,adjusted,375,843,10.95,4.87,,,,\n\
         A3,ABCD,buy,cancelled,80,,10.90,,odd_lot,,,\n\
         A4,WXYZ,buy,adjusted,200,200,81.00,80.61,,,,\n\
         A5,WXYZ,sell,unchanged,200,200,83.50,83.50,,,,\n\
         A6,WXYZ,buy,expired,100,,80.25,,,,,\n\
         A7,RVRS,buy,cancelled,1000,,0.45,,action_not_adjustable,,,\n\
         A8,STKD,buy,adjusted,210,220,21.00,20.00,,,,\n\
         A9,QUIE,sell,unchanged,300,300,55.00,55.00,,,,\n"
    );
    assert_eq!(ran.code, 0);
    assert!(
        ran.err.contains("2.25 new shares for 1 old")
            && ran.err.contains("9 orders: 4 adjusted, 2 canceled, 2 unchanged, 1 expired on 2025-03-14")
    );
}

#[test]
fn a_bad_row_exits_with_1_and_json_has_a_line_an_order() {
    let ran = run(
        "ex-date --orders - --actions actions.csv --json",
        "id,symbol,side,size,price\n1,ABCD,buy,375,10.95\n2,ABCD,buy,x,1\n3,NONE,buy,1,1\n",
    );
    let lines: Vec<Value> = ran.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((ran.code, lines.len()), (1, 3));
    assert!(
        lines[0]["price"] == "4.86"
            && lines[0]["steps"][5]["id"] == "split_price"
            && lines[2]["outcome"] == "unchanged"
    );
    assert!(lines[1]["errors"][0]["line"] == 3 && lines[1]["errors"][0]["field"] == "size");
}

#[test]
fn a_question_names_its_flag_and_prints_no_rows() {
    for (args, input, advice) in [
        (
            "ex-date --orders orders.csv --actions -",
            "symbol,ratio\nABCD,1/2\n",
            "Add --ratio 'standard input=new:old' or --ratio 'standard input=old:new'.",
        ),
        (
            "ex-date --orders orders.csv --actions -",
            "symbol,from,to\nABCD,1,2\n",
            "Add --column 'standard input.new=to' --column 'standard input.old=from' or",
        ),
        (
            "ex-date --orders orders.csv --actions -",
            "Date,Dividends\n2024-01-02,1\n",
            "Add --symbol 'standard input=SYMBOL'.",
        ),
        (
            "peg --class a --side bid --tape -",
            "symbol,time,bid\nA,11:00,1\nB,11:00,1\n",
            "Add --symbol A or --symbol B.",
        ),
        ("peg --class A --side bid --tape missing.csv", "", "cannot read missing.csv"),
    ] {
        let ran = run(args, input);
        assert!(
            ran.code == 2 && ran.out.is_empty() && ran.err.contains(advice) && ran.err.lines().count() == 1,
            "{}",
            ran.err
        );
    }
}

#[test]
fn the_advice_for_a_file_with_an_equals_sign_in_its_name_can_be_followed() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["dt=2025-03-14.csv", "date=2025-03-14.csv"] {
        let path = folder.path().join(name).display().to_string();
        fs::write(&path, "symbol,XD,ratio\nABCD,2025-03-14,2-for-1\n").unwrap();
        let command = format!("ex-date --orders orders.csv --actions {path}");
        assert!(run(&command, "").err.contains(&format!("--column {path}.date=XD")));
        let ran = run(&format!("{command} --column {path}.date=XD"), "");
        assert!(
            ran.out.contains("A1,ABCD,buy,adjusted,375,750,10.95,5.47") && ran.err.contains("on 2025-03-14"),
            "{}",
            ran.err
        );
    }
}

#[test]
fn peg_gives_the_changes() {
    let ran = run("peg --class A --side bid --tape tape.csv", "");
    assert_eq!(
        ran.out,
        "time,action,reason,price,reference\n09:31:00,placed,entry,8.00,10.00\n09:45:00,repriced,defined_limit,9.25,10.05\n\
         11:20:00,repriced,too_close,8.83,9.60\n13:55:00,repriced,defined_limit,9.02,9.80\n15:20:00,repriced,defined_limit,9.17,9.97\n"
    );
    assert!(ran.err.contains("Superseded: "));
    let json: Value = serde_json::from_str(
        &run("peg --class A --side bid --tape - --json", "time,bid\n11:00,10\n11:01,x\n11:05,9.57\n").out,
    )
    .unwrap();
    assert!(
        json["price"] == "8.80"
            && json["events"][1]["steps"][0]["id"] == "percentages"
            && json["row_errors"][0]["line"] == 3
    );
}

#[test]
fn cross_writes_the_drop_file_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let drop = folder.path().join("out.drop");
    let ran = run(&format!("cross --orders book.csv --trades trades.csv --drop {}", drop.display()), "");
    assert!(ran.code == 0 && ran.out.contains("\nb2,ABCD,buy,loc,partial,500,400,25.00,imbalance\n"), "{}", ran.out);
    let written = fs::read(&drop).unwrap();
    assert_eq!(written.len(), 4 * 2 * 112);

    let unfit = "id,symbol,side,type,size,time\nb,ABCD,buy,moc,2,15:00\ns,ABCD,sell,moc,1,15:00\nmuch-too-long,ABCD,sell,moc,1,15:00\n";
    let ran = run(&format!("cross --orders - --trades trades.csv --drop {}", drop.display()), unfit);
    assert!(ran.code == 1 && ran.err.contains("was not written") && ran.err.contains("line 4, column id"));
    assert_eq!((fs::read(&drop).unwrap(), fs::read_dir(folder.path()).unwrap().count()), (written, 1));
    assert!(
        run(&format!("cross --orders {0} --trades trades.csv --drop {0}", drop.display()), "")
            .err
            .contains("would overwrite")
    );
}

#[test]
fn users_text_is_quoted_and_never_a_formula() {
    let ran = run(
        "ex-date --orders - --actions actions.csv",
        "id,symbol,side,size,price\n=A1,X,buy,1,1\n\"a,\"\"b\",X,buy,1,1\na;=1,X,buy,1,1\n",
    );
    let ids: Vec<_> = ran.out.lines().skip(1).map(|line| line.split(",X,").next().unwrap()).collect();
    assert_eq!(ids, ["'=A1", "\"a,\"\"b\"", "\"a;=1\""]);
}

#[test]
fn every_row_of_a_long_book_comes_out_in_order_even_before_a_failure() {
    let too_long = "x".repeat((1 << 20) + 1);
    for (count, last_line, code) in [(1, "", 0), (5000, "", 0), (5000, too_long.as_str(), 2)] {
        let rows: String = (0..count).map(|id| format!("{id},ABCD,buy,375,10.95\n")).collect();
        let ran =
            run("ex-date --orders - --actions actions.csv", &format!("id,symbol,side,size,price\n{rows}{last_line}"));
        let ids: Vec<u32> =
            ran.out.lines().skip(1).map(|line| line.split(',').next().unwrap().parse().unwrap()).collect();
        assert_eq!((ran.code, ids), (code, (0..count).collect()), "{}", ran.err);
    }
}

#[test]
fn answers_are_saved_and_used_again() {
    let folder = tempfile::tempdir().unwrap();
    let layout = folder.path().join("mine.json").display().to_string();
    let book = "symbol,side,Menge,price,status\nABCD,buy,100,40,ZAP\n";
    let command = "ex-date --orders - --dividend 1 --symbol ABCD";
    let taught = run(&format!("{command} --column size=#3 --word status.ZAP=open --save-layout {layout}"), book);
    let again = run(&format!("{command} --layout {layout}"), book);
    assert!(again.out.contains("40.00,39.00") && again.out == taught.out && !again.err.contains("Warning"));
    assert!(
        run(&format!("{command} --layout {layout}"), &book.replace("Menge", "qty"))
            .err
            .contains("no file has its headers")
    );
    fs::write(&layout, "{").unwrap();
    let damaged = run(&format!("{command} --layout {layout}"), book);
    assert!(damaged.code == 2 && damaged.err.contains("mine.json was not applied: it is damaged"));
}

#[test]
fn a_checked_book_writes_its_report() {
    let path = format!("{}/book-report.html", env!("CARGO_TARGET_TMPDIR"));
    let book = "ex-date --rulebook finra --orders orders.csv --actions actions.csv";
    assert_eq!(run(&format!("{book} --after orders-after.csv --report {path}"), "").code, 3);
    let report = fs::read_to_string(&path).unwrap();
    for part in ["3 differ, 1 uncertain, 4 match", "ABCD: 2.25-for-1 split", "→ 4.86", "1 with no action: A9 (QUIE)"]
    {
        assert!(report.contains(part), "{part} is missing from {report}");
    }
    assert_eq!(report.matches("SHA-256").count(), 3);
    assert!(!report.contains("Skip duplicates") && !report.contains("<dd>finra</dd>"), "only what was set, in words");
    assert!(run(&format!("{book} --report {path}"), "").err.contains("--after"));
    assert!(run(&format!("{book} --after orders-after.csv --report orders.csv"), "").err.contains("overwritten"));
}
