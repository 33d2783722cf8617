//! Each large limit from just under and just over, and what a broken pipe, disk or file gives.
//!
//! The command runs with its memory and processor time capped, so a refusal that is slow or greedy is a failure.
//! The inputs are too big for a debug build, so `scripts/test` runs these once it has built the release.
#![cfg(target_os = "linux")]

use std::fs;
use std::io::{Cursor, Write};
use std::path::Path;
use std::process::Command;

const SPLIT: &str = r#"{"kind": "ex_date", "rulebook": "nasdaq", "order": {"side": "buy", "size": 375, "price": "10.95"}, "actions": [{"type": "split", "new": "2.25", "old": "1"}]}"#;

/// Runs a shell line in which `$R` is the command and `$F` a file of these bytes. Gives the exit code and all that was printed.
fn capped(megabytes: u32, line: &str, bytes: impl AsRef<[u8]>) -> (i32, String) {
    let release = Path::new(env!("CARGO_BIN_EXE_roundlot")).with_file_name("../release/roundlot");
    assert!(release.exists(), "run scripts/build first");
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("file"), bytes).unwrap();
    let script = format!("ulimit -v {} -t 120; set -o pipefail; exec 2>&1; {line}", megabytes * 1024);
    let mut shell = Command::new("bash");
    shell.args(["-c", &script]).env("R", release).env("F", folder.path().join("file"));
    let output = shell.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../formats/samples")).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8_lossy(&output.stdout).into())
}

#[test]
#[ignore = "needs the release build"]
fn a_request_may_be_256_mb() {
    let padded = |more: usize| {
        format!(
            r#"{{ printf '{{'; head -c {} /dev/zero | tr '\0' ' '; tail -c +2 $F; echo; cat $F; }} | $R eval | cut -c -120"#,
            (256 << 20) - SPLIT.len() + more
        )
    };
    let (code, said) = capped(1000, &padded(0), SPLIT);
    assert_eq!((code, said.matches("843 at $4.86").count()), (0, 2), "{said}");
    let (code, said) = capped(1000, &padded(1), SPLIT);
    assert!(code == 1 && said.contains("limit for a request is 256 MB") && said.contains("843 at $4.86"), "{said}");
}

#[test]
#[ignore = "needs the release build"]
fn a_request_may_have_100_actions_and_lists_1000_errors() {
    let with = |action: &str, count| {
        SPLIT.replace(r#"{"type": "split", "new": "2.25", "old": "1"}"#, &vec![action; count].join(","))
    };
    let cent = r#"{"type": "cash_dividend", "amount": "0.01"}"#;
    assert!(capped(100, "$R eval $F", with(cent, 100)).1.contains("375 at $9.95"));
    assert!(capped(100, "$R eval $F", with(cent, 101)).1.contains("The limit is 100 actions"));

    let errors = |count| {
        capped(
            100,
            "$R eval $F",
            format!(r#"{{"kind": "peg", "class": "A", "side": "bid", "market": [{}]}}"#, vec!["{}"; count].join(",")),
        )
        .1
    };
    assert!(!errors(1000).contains("Only the first") && errors(100_000).contains("Only the first 1000 problems"));
    assert_eq!(errors(100_000).matches("\"code\"").count(), 1001);
}

#[test]
#[ignore = "needs the release build"]
fn a_cross_is_refused_before_it_makes_too_many_executions() {
    // A billion shares take 1,001 executions, so 4,996 pairs pass five million.
    let pair = |index| format!("b{index},ABCD,buy,moc,1000000000,15:00\ns{index},ABCD,sell,moc,1000000000,15:00\n");
    let book = format!("id,symbol,side,type,size,time\n{}", (0..4996).map(pair).collect::<String>());
    let (code, said) = capped(100, "$R cross --orders $F --trades trades.csv", book);
    assert!(code == 2 && said.contains("limit of 5,000,000 executions"), "{said}");
}

#[test]
#[ignore = "needs the release build"]
fn a_line_with_no_end_is_refused_without_being_read() {
    let (code, said) = capped(100, "truncate -s 4G $F; $R peg --class A --side bid --tape $F", "time,bid\n");
    assert!(code == 2 && said.contains("line 2 is over the limit of 1 MB"), "{said}");
}

#[test]
#[ignore = "needs the release build"]
fn a_workbook_may_unpack_to_512_mb() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write_row_matrix(0, 0, [["time", "bid"], ["11:00:00", "10.00"]]).unwrap();
    let small = workbook.save_to_buffer().unwrap();
    // A real workbook, with a part that nothing reads to make up the size.
    let unpacking_to = |size: u64| {
        let mut parts = zip::ZipArchive::new(Cursor::new(&small)).unwrap();
        let unpacked: u64 = (0..parts.len()).map(|place| parts.by_index_raw(place).unwrap().size()).sum();
        let mut zip = zip::ZipWriter::new_append(Cursor::new(small.clone())).unwrap();
        let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        zip.start_file("xl/media/padding.bin", stored).unwrap();
        zip.write_all(&[0; 1000]).unwrap();
        let mut bytes = zip.finish().unwrap().into_inner();
        // The directory's last entry gives its unpacked size 24 bytes in.
        let size_at = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap() + 24;
        bytes[size_at..size_at + 4].copy_from_slice(&((size - unpacked) as u32).to_le_bytes());
        bytes
    };
    has_limit(100, PEG, [512 << 20, (512 << 20) + 1].map(unpacking_to), "over the limit of 512 MB");
}

#[test]
#[ignore = "needs the release build"]
fn a_closed_pipe_a_full_disk_and_an_unreadable_file_each_give_one_line() {
    let book = format!("symbol,side,size,price\n{}", "ABCD,buy,375,10.95\n".repeat(20_000));
    for (line, words) in [
        ("$R ex-date --orders $F --actions actions.csv | true", "cannot write to standard output: Broken pipe"),
        ("$R ex-date --orders $F --actions actions.csv --json | true", "cannot write to standard output: Broken pipe"),
        ("$R ex-date --orders orders.csv --actions actions.csv >/dev/full", "No space left"),
        ("$R peg --class A --side bid --tape tape.csv >/dev/full", "No space left"),
        ("$R eval $F >/dev/full", "No space left"),
        ("$R drill --seed 1 >/dev/full", "No space left"),
        ("$R cross --orders book.csv --trades trades.csv --drop /dev/full", "cannot write /dev/full: No space left"),
        ("$R cross --orders book.csv --trades trades.csv --drop $F/out", "cannot write"),
        ("$R peg --class A --side bid --tape .", "cannot read .: Is a directory"),
    ] {
        let (code, said) = capped(100, line, &book);
        assert!(code == 2 && said.lines().count() == 1 && said.contains(words), "{line}: {said}");
    }
}

#[test]
#[ignore = "needs the release build"]
fn a_book_larger_than_the_memory_streams_however_long_its_rows() {
    let book =
        format!("id,symbol,side,size,price\n{}", format!("{},ABCD,buy,375,10.95\n", "x".repeat(1_000_000)).repeat(110));
    let (code, said) = capped(100, "$R ex-date --orders $F --actions actions.csv >/dev/null", book);
    assert!(code == 0 && said.contains("110 orders: 110 adjusted"), "{said}");
}

const PEG: &str = "$R peg --class A --side bid --tape $F";
const QUOTE: &str = r#""time": "11:00:00", "bid": 10"#;

/// The first file is read, and the second is refused in one line.
fn has_limit(megabytes: u32, line: &str, [within, past]: [impl AsRef<[u8]>; 2], words: &str) {
    let (code, said) = capped(megabytes, line, within);
    assert!(code == 0 && said.contains("9.20"), "{}", &said[said.len().saturating_sub(500)..]);
    let (code, said) = capped(megabytes, line, past);
    assert!(code == 2 && said.lines().count() == 1 && said.contains(words), "{said}");
}

#[test]
#[ignore = "needs the release build"]
fn json_may_be_32_deep() {
    let nested = |depth: usize| format!("{}[{{{QUOTE}}}]{}", r#"{"a":"#.repeat(depth - 2), "}".repeat(depth - 2));
    has_limit(100, PEG, [32, 33].map(nested), "limit of 32 levels");
    assert!(capped(100, PEG, "[".repeat(10 << 20)).1.contains("limit of 32 levels"));
}

/// A quote with so many columns in all.
fn wide_quote(columns: usize) -> String {
    let others: String = (2..columns).map(|column| format!(r#", "c{column}": 1"#)).collect();
    format!("{{{QUOTE}{others}}}\n")
}

#[test]
#[ignore = "needs the release build"]
fn a_table_may_have_16384_columns() {
    has_limit(100, PEG, [16_384, 16_385].map(wide_quote), "limit of 16,384 columns");
}

#[test]
#[ignore = "needs the release build"]
fn a_table_may_have_100_million_cells() {
    // A row with the last column counts the empty cells to its left, about 16,384 in all.
    let sparse = |rows| wide_quote(16_384) + &format!("{{{QUOTE}, \"c16383\": 1}}\n").repeat(rows);
    has_limit(100, PEG, [6_050, 6_150].map(sparse), "100,000,000 cells");
}

#[test]
#[ignore = "needs the release build"]
fn a_gzipped_file_may_unpack_to_512_mb() {
    // Each member is small, so only unpacking them shows the size. Within the limit, the file is seen to be a PDF.
    let of_megabytes = |count: u32| {
        let member = "{ printf %%PDF-; head -c 1048571 /dev/zero; } | gzip >$F.1";
        capped(100, &format!("{member}; for _ in $(seq {count}); do cat $F.1; done >$F; {PEG}"), "").1
    };
    assert!(of_megabytes(512).contains("PDF"));
    assert!(of_megabytes(513).contains("512 MB"));
}

#[test]
#[ignore = "needs the release build"]
fn a_gzipped_book_larger_than_the_memory_streams() {
    let row = format!("{},ABCD,buy,375,10.95\n", "x".repeat(1_000_000));
    let book = format!("id,symbol,side,size,price\n{}", row.repeat(110));
    let (code, said) = capped(100, "gzip -1 $F; $R ex-date --orders $F.gz --actions actions.csv >/dev/null", book);
    assert!(code == 0 && said.contains("110 orders: 110 adjusted"), "{said}");
}

/// Rows of 1 to `count` under a header, with `&` for the row's number.
fn numbered(header: &str, row: &str, count: u32) -> String {
    format!("{{ echo {header}; seq {count} | sed 's/.*/{row}/'; }} >$F.rows")
}

#[test]
#[ignore = "needs the release build"]
fn a_day_may_have_100_000_symbols_10_000_halts_and_ten_million_own_quotes() {
    const TAPE: &str = "time,symbol,bid,offer\n11:00:00,S1,10,10.02\n";
    const QUOTES: &str = "quotes --class A --tape $F --quotes $F.rows";
    const HALTS: &str = "quotes --class A --tape $F --quotes $F --suspended $F.rows";
    const CLOSE: &str = "close --decided-at 15:20 --trades $F.rows";
    for (command, header, row, limit, words) in [
        (CLOSE, "time,symbol,price,size", "15:56:00,S&,10,100", 100_000, "100,000 symbols"),
        (QUOTES, "time,symbol,bid,offer", "11:00:00,S&,10,10.02", 100_000, "100,000 symbols"),
        (QUOTES, "time,symbol,bid,offer", "11:00:00,S1,10,10.02", 10_000_000, "10,000,000 quotes"),
        (HALTS, "symbol,from,to", "S&,12:00:00,12:05:00", 10_000, "10,000 halts"),
    ] {
        let run = |count| capped(2000, &format!("{}; $R {command} >/dev/null", numbered(header, row, count)), TAPE);
        assert_eq!(run(limit).0, 0, "{words}");
        let (code, said) = run(limit + 1);
        assert!(code == 2 && said.lines().count() == 1 && said.contains(words), "{said}");
    }
}
