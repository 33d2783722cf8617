//! One book in every container. Each must read as the plain CSV does, or say why it cannot.

mod support;

use std::io::{Cursor, Write};

use flate2::Compression;
use flate2::write::GzEncoder;
use roundlot_formats::JSON_DEPTH;
use rust_xlsxwriter::{Format, Workbook};
use support::{Job, asked};
use zip::write::SimpleFileOptions;

const CSV: &str = "symbol,side,size,price\nABCD,buy,300,21.00\nABCD,sell,200,10.51\n";
const FIRST: &str = r#"{"symbol": "ABCD", "side": "buy", "size": 300, "price": 21.00}"#;
const SECOND: &str = r#"{"price": "10.51", "size": 200, "side": "sell", "symbol": "ABCD", "note": null}"#;
const SPLIT: [&str; 1] = ["symbol,ratio\nABCD,2:1\n"];
const BOTH: [&str; 2] = ["ABCD,buy,adjusted,300,600,21.00,10.50", "ABCD,sell,adjusted,200,400,10.51,5.26"];

fn read(orders: impl AsRef<[u8]>) -> Vec<String> {
    Job::default().ex_date(orders, &SPLIT).unwrap()
}

fn refusal(orders: impl AsRef<[u8]>) -> String {
    Job::default().ex_date(orders, &SPLIT).unwrap_err().message
}

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn xlsx() -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.merge_range(0, 0, 0, 3, "Open orders", &Format::new()).unwrap();
    sheet.write_row(1, 0, ["symbol", "side", "size", "price"]).unwrap();
    sheet.merge_range(2, 0, 3, 0, "ABCD", &Format::new()).unwrap();
    sheet.write_column(2, 1, ["buy", "sell"]).unwrap();
    sheet.write_row_matrix(2, 2, [[300.0, 21.0], [200.0, 10.51]]).unwrap();
    book.save_to_buffer().unwrap()
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"Sheet\">{rows}\
         </table:table></office:spreadsheet></office:body></office:document-content>"
    );
    let mimetype = b"application/vnd.oasis.opendocument.spreadsheet";
    zip(&[("mimetype", mimetype), ("META-INF/manifest.xml", b"<manifest/>"), ("content.xml", content.as_bytes())])
}

fn ods_row(cells: &[&str]) -> String {
    let cell = |cell: &&str| match cell.starts_with('<') {
        true => cell.to_string(),
        false => format!(r#"<table:table-cell office:value-type="string"><text:p>{cell}</text:p></table:table-cell>"#),
    };
    format!("<table:table-row>{}</table:table-row>", cells.iter().map(cell).collect::<String>())
}

#[test]
fn json_in_any_wrapper() {
    let rows = r#"[["ABCD", "buy", 300, 21], ["ABCD", "sell", 200, 10.51]]"#;
    let unnamed = [FIRST, SECOND].map(|row| row.replace(r#""symbol": "ABCD","#, "")).join(",");
    for json in [
        format!("[{FIRST}, {SECOND}]"),
        format!("\u{feff}{FIRST}\r\n\r\n{SECOND}\r\n"),
        format!(r#"{{"status": "OK", "errors": [{{"code": 1}}], "data": {{"orders": [{FIRST}, {SECOND}]}}}}"#),
        format!("{{\"results\": [{FIRST}], \"next_url\": \"page2\"}}\n{{\"results\": [{SECOND}]}}"),
        format!(r#"{{"17": {FIRST}, "18": {SECOND}}}"#),
        format!(r#"{{"meta": {{"ticker": "ABCD"}}, "orders": [{unnamed}]}}"#),
        format!(r#"{{"columns": ["symbol", "side", "size", "price"], "data": {rows}}}"#),
        rows.replacen('[', r#"[["symbol", "side", "size", "price"], "#, 1),
    ] {
        let mut job = Job::default();
        assert_eq!(job.ex_date(&json, &SPLIT).unwrap(), BOTH, "{json}");
        assert!(!job.says("another page"), "{json}");
    }
}

#[test]
fn a_json_number_keeps_every_digit() {
    // A float would make this exactly ten cents. As written it rounds up to eleven.
    let rows = Job::default().ex_date(CSV, &[r#"[{"symbol": "ABCD", "amount": 0.100000000000000001}]"#]).unwrap();
    assert_eq!(rows[0], "ABCD,buy,adjusted,300,300,21.00,20.89");
}

#[test]
fn json_that_is_partial_or_doubtful_says_so() {
    let mut job = Job::default();
    job.ex_date(format!(r#"{{"results": [{FIRST}], "next_url": "page2"}}"#), &SPLIT).unwrap();
    assert!(job.says("another page"));
    let two_lists = format!(r#"{{"monday": [{FIRST}], "tuesday": [{SECOND}]}}"#);
    assert_eq!(asked(Job::default().ex_date(&two_lists, &SPLIT)), "sheet monday | tuesday");
    let mut job = Job::with(|settings| settings.sheet = Some("tuesday".into()));
    assert_eq!(job.ex_date(&two_lists, &SPLIT).unwrap(), [BOTH[1]]);
    assert!(refusal(format!("[{FIRST},\n{{\"symbol\": oops}}]")).contains("line 2"));
    assert!(refusal(r#"{"results": [], "status": "OK"}"#).contains("“results” is empty"));
    assert!(refusal(FIRST.replace("\"size\"", "\"price\"")).contains("gives “price” twice"));
    assert!(read(format!("[{FIRST}, {{\"size\": \"many\"}}]"))[1].contains("line 2, column size"));
}

#[test]
fn a_broken_line_of_json_lines_is_one_bad_row() {
    let rows = read(format!("{FIRST}\n{{\"symbol\": \"AB\n{SECOND}\n"));
    assert_eq!([&rows[0], &rows[2]], BOTH);
    assert!(rows[1].contains("line 2: This line is not valid JSON"), "{rows:?}");
}

#[test]
fn json_may_be_32_levels_deep() {
    let nested = |depth| format!("{}[{FIRST}, {SECOND}]{}", r#"{"a": "#.repeat(depth - 2), "}".repeat(depth - 2));
    assert_eq!(read(nested(JSON_DEPTH)), BOTH);
    assert!(refusal(nested(JSON_DEPTH + 1)).contains("limit of 32 levels"));
    assert!(refusal("[".repeat(1 << 20)).contains("limit of 32 levels"));
}

#[test]
fn any_container_in_gzip_or_alone_in_a_zip() {
    for bytes in [CSV.into(), format!("[{FIRST}, {SECOND}]").into_bytes(), xlsx()] {
        assert_eq!(read(&bytes), BOTH);
        assert_eq!(read(gzip(&bytes)), BOTH);
        assert_eq!(read(zip(&[("__MACOSX/._orders", b"\0"), ("export/orders", &bytes)])), BOTH);
    }
    let (top, rest) = CSV.split_at(30);
    assert_eq!(read([gzip(top), gzip(rest)].concat()), BOTH);
}

#[test]
fn an_archive_that_cannot_be_used_is_refused_before_any_row() {
    let packed = gzip(CSV.repeat(1000));
    assert!(refusal(&packed[..packed.len() - 20]).contains("damaged"));
    assert!(refusal(zip(&[("a.csv", CSV.as_bytes()), ("b.csv", b"")])).contains("a zip of 2 files"));
    assert!(refusal(gzip(gzip(CSV))).contains("an archive inside an archive"));
    assert!(refusal(gzip(zip(&[("a.csv", CSV.as_bytes())]))).contains("an archive inside an archive"));
    assert!(refusal(gzip("%PDF-1.7")).contains("a PDF"));
    assert!(refusal("<!DOCTYPE html><table>").contains("a web page"));
    assert!(refusal(b"\x28\xb5\x2f\xfd....").contains("zstd"));
}

#[test]
fn an_ods_sheet_keeps_its_merges_and_percentages() {
    let merged = r#"<table:table-cell table:number-rows-spanned="2" office:value-type="string"><text:p>ABCD</text:p></table:table-cell>"#;
    let orders = [
        ods_row(&["symbol", "side", "size", "price"]),
        ods_row(&[merged, "buy", "300", "21.00"]),
        ods_row(&["<table:covered-table-cell/>", "sell", "200", "10.51"]),
    ];
    assert_eq!(read(ods(&orders.concat())), BOTH);
    let percent = r#"<table:table-cell office:value-type="percentage" office:value="0.05"/>"#;
    let actions = ods(&[ods_row(&["symbol", "Stock dividend (%)"]), ods_row(&["ABCD", percent])].concat());
    assert_eq!(Job::default().ex_date(CSV, &[actions]).unwrap()[0], "ABCD,buy,adjusted,300,315,21.00,20.00");
    let wide =
        r#"<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/>"#;
    let vast = ods_row(&[wide]).replacen('>', r#" table:number-rows-repeated="1000000">"#, 1);
    assert!(refusal(ods(&vast)).contains("over the limit"));
}

#[test]
fn a_workbook_time_keeps_its_microseconds_and_gains_none() {
    // As 15 digits, 15:50:00 on 2014-03-04 is two microseconds early.
    for (serial, expected) in [
        (41702.6597222222, "15:50:00"),
        (41702.66666666204, "15:59:59.9996"),
        (0.6666666666550926, "15:59:59.999999"),
        (41702.99999999537, "23:59:59.9996"),
    ] {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet().write_row(0, 0, ["time", "bid"]).unwrap().write(1, 1, 10).unwrap();
        sheet.write_with_format(1, 0, serial, &Format::new().set_num_format("yyyy-mm-dd hh:mm:ss")).unwrap();
        let mut job = Job::default();
        let row = job.peg(book.save_to_buffer().unwrap()).unwrap().remove(0);
        assert!(row.starts_with(&format!("{expected},placed")) && !job.says("2014-03-05"), "{row}");
    }
}

#[test]
fn a_statements_sections_are_kept_apart() {
    let positions = "Positions\nsymbol,size,price,value\nABCD,5,9.00,45\n\n";
    let filled = "\nFilled Orders\nsymbol,side,size,price\nABCD,buy,7,7.00\n";
    let mut job = Job::default();
    assert_eq!(job.ex_date(format!("{positions}Open Orders\n{CSV}{filled}"), &SPLIT).unwrap(), BOTH);
    assert!(job.says("other sections were skipped (1 row"));
    assert_eq!(read(format!("Account 1\n{CSV}\nAccount 2\n{CSV}")), [BOTH, BOTH].concat());

    let desks = format!("Desk A\n{CSV}\nDesk B\nticker,action,qty,limit\nABCD,buy,300,21\n");
    assert_eq!(asked(Job::default().ex_date(&desks, &SPLIT)), "sheet Desk A | Desk B");
    let mut job = Job::with(|settings| settings.sheet = Some("desk b".into()));
    assert_eq!(job.ex_date(&desks, &SPLIT).unwrap(), [BOTH[0]]);

    let mut job = Job::default();
    assert_eq!(
        job.ex_date(format!("{CSV}\nticker,action,qty,limit\nABCD,buy,1,2\nABCD,buy,1,2\n"), &SPLIT).unwrap(),
        BOTH
    );
    assert!(job.warns("a second table has other columns") && job.warns("(2 rows, the first on line 6)"));
}

#[test]
fn a_file_with_no_header_is_named_and_keeps_its_first_row() {
    let rows = "ABCD,buy,300,21.00\nABCD,sell,200,10.51\n";
    assert_eq!(asked(Job::default().ex_date(rows, &SPLIT)), "column size=#N\tprice=#N");
    let mut job = Job::columns(&[("orders.symbol", "#1"), ("side", "#2"), ("size", "#3"), ("price", "#4")]);
    assert_eq!(job.ex_date(rows, &SPLIT).unwrap(), BOTH);
    for mut job in [Job::default(), Job::columns(&[("time", "#1"), ("bid", "#2")])] {
        let error = job.peg("34200000,1558500,100,1558700,200\n34200100,1558600,100,1558700,200\n").unwrap_err();
        assert!(error.message.contains("scaled ticks") && error.remedy.is_none());
    }
    let error = Job::default().peg("time,bid\n34200,10\n34201,10\n34202,10\n").unwrap_err();
    assert!(error.message.contains("none of its 3 rows can be read"));
}

#[test]
fn a_headerless_book_is_asked_for_its_columns_at_once_and_warns_of_other_symbols() {
    let orders = "ABCD,buy,200,50.00\nEFG,buy,100,20.00\n";
    let actions = ["symbol,amount\nABCD,1\n"];
    let question = support::asked(Job::default().ex_date(orders, &actions));
    assert_eq!(question, "column size=#N\tprice=#N");
    let mut job = Job::columns(&[("side", "#2"), ("size", "#3"), ("price", "#4")]);
    job.settings.symbol = Some("ABCD".into());
    job.ex_date(orders, &actions).unwrap();
    assert!(job.warns("#1 was not used, and may hold the symbol"));
}
