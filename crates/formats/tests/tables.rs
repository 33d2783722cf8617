//! One book, saved and typed in the ways that people do. Each must read as the clean one, or say why it cannot.

mod support;

use roundlot_formats::{CsvWriter, DecimalMark, LINE_BYTES};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use support::{Job, asked};

const CLEAN: &str = "id,symbol,side,size,price\no1,ABCD,buy,1375,1210.95\no2,ABCD,sell,200,10.51\n";
const SPLIT: [&str; 1] = ["symbol,ratio\nABCD,2:1\n"];
const BOTH: [&str; 2] = ["ABCD,buy,adjusted,1375,2750,1210.95,605.47", "ABCD,sell,adjusted,200,400,10.51,5.26"];

fn read(orders: impl AsRef<[u8]>) -> Vec<String> {
    Job::default().ex_date(orders, &SPLIT).unwrap()
}

#[test]
fn each_way_of_saving_reads_the_same() {
    let texts = [
        CLEAN.to_owned(),
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")),
        CLEAN.replace('\n', "\r"),
        CLEAN.trim_end().into(),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " | "),
        CLEAN.replace(',', ";").replace('.', ","),
        CLEAN.replace('\n', ",\n"),
        CLEAN.replace(",", ", ").to_uppercase(),
        format!("sep=,\nOpen orders, by desk\n\n{}\n,,,,\nTotal,,,1575,\nExported by the desk\n", CLEAN.replace("\no2", "\n  \no2")),
        format!("```\n{CLEAN}```\n"),
        CLEAN.replace("\no2", "\nid,symbol,side,size,price\no2"),
        "| Ticker | Side | Qty | Limit |\n|---|---|---|---|\n| abcd | B | 1375 | 1210.95 |\n| ABCD | S | 200 | 10.51 |\n".into(),
        "Limit Price (USD),Quantity,Note,Symbol\n\"$1,210.95\",\"1,375\",\"two\nlines\",ABCD\n$10.51,(200),\"say \"\"hi\"\"\", \"ABCD\"\n".into(),
        "symbol;side;size;price\nABCD;buy;1.375;1.210,95\nABCD;sell;-200;10,51\n".into(),
        "symbol;side;size;price\nABCD;1;1\u{a0}375,0;1\u{a0}210,95\nABCD;2;2E+02;10,510\n".into(),
        "symbol,side,size,price\nABCD,buy,1375,1210.95,\n=\"ABCD\",sell,200,10.51,\n".into(),
    ];
    for text in texts {
        assert_eq!(read(&text), BOTH, "{text:?}");
    }
}

#[test]
fn each_encoding_reads_the_same() {
    for text in [CLEAN.to_owned(), format!("\u{feff}{CLEAN}")] {
        assert_eq!(read(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()), BOTH);
        assert_eq!(read(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>()), BOTH);
    }
    let mut job = Job::default();
    let rows = job.ex_date(b"symbol,side,size,price\nABCD,buy,1\xa0375,1210.95\nABCD,ach\xe8te,1,1\n", &SPLIT).unwrap();
    assert!(rows[0] == BOTH[0] && rows[1].contains("“achète”") && job.says("Windows-1252"), "{rows:?}");
}

fn workbook(order_sheets: &[&str]) -> Vec<u8> {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Read me first").unwrap();
    for name in order_sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        sheet.write_row(2, 1, ["Symbol", "Side", "Qty", "Price"]).unwrap();
        sheet
            .write_row(3, 1, ["ABCD", "Buy"])
            .unwrap()
            .write_row(3, 3, [200.0, 10.499999999999998])
            .unwrap()
            .write(3, 7, "a note")
            .unwrap();
        sheet.write_row(5, 1, ["ABCD", "Buy", "many"]).unwrap().write(5, 4, 1).unwrap();
    }
    let sheet = book.add_worksheet().set_name("Actions").unwrap();
    sheet.write_row(0, 0, ["Symbol", "Ex-date", "Ratio"]).unwrap().write(1, 0, "ABCD").unwrap();
    sheet
        .write_with_format(1, 1, ExcelDateTime::from_ymd(2024, 3, 4).unwrap(), &Format::new().set_num_format("d/m/yy"))
        .unwrap();
    sheet.write_with_format(1, 2, 0.05, &Format::new().set_num_format_index(9)).unwrap();
    book.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_reads_as_it_shows_with_its_own_row_numbers() {
    let book = workbook(&["Orders"]);
    let rows = Job::on("2024-03-04").ex_date(&book, &[&book]).unwrap();
    assert_eq!(rows[0], "ABCD,buy,adjusted,200,210,10.50,10.00");
    assert!(rows[1].contains("orders, line 6, column Qty"), "{rows:?}");
}

#[test]
fn two_sheets_that_fit_are_asked_about() {
    let book = workbook(&["Monday", "Tuesday"]);
    assert_eq!(asked(Job::default().ex_date(&book, &SPLIT)), "sheet Monday | Tuesday");
    let mut job = Job::with(|settings| settings.sheet = Some("tuesday".into()));
    assert!(job.ex_date(&book, &[&book]).is_ok() && job.says("sheet “Tuesday”") && job.says("sheet “Actions”"));
}

#[test]
fn a_bad_row_names_its_line_and_column_and_the_rest_go_on() {
    let rows = read(
        "Title\r\rsymbol,side,Qty,price\rABCD,hold,1.5,10.00\rABCD,buy,1,000,10.00\rABCD,buy,\"200,10.00\rABCD buy 1 2\rABCD,sell,200,10.51\r",
    );
    let expected = [
        "orders, line 4, column side: “hold” is not one of the choices",
        "line 5: The row has 5 cells under 4 headers",
        "line 6: A double quote opens here and is never closed",
        "line 7, column side: The side is missing",
        BOTH[1],
    ];
    assert_eq!(rows.len(), expected.len());
    assert!(
        rows.iter().zip(expected).all(|(row, words)| row.contains(words))
            && rows[0].contains("column Qty: Must be a whole"),
        "{rows:#?}"
    );
}

#[test]
fn two_stray_quotes_do_not_swallow_the_rows_between() {
    let rows =
        read("symbol,side,size,price,note\nABCD,buy,1,1,\"big\nABCD,sell,200,10.51,\nABCD,sell,200,10.51,6\" pipe\n");
    assert_eq!(rows[1..], [BOTH[1], BOTH[1]]);
}

#[test]
fn a_ticker_that_looks_like_a_trailer_is_still_a_row() {
    assert_eq!(
        read("symbol,side,size,price\nEND,buy,1,2\nNA,buy,1,2\n"),
        ["END,buy,unchanged,1,1,2.00,2.00", "NA,buy,unchanged,1,1,2.00,2.00"]
    );
}

#[test]
fn a_doubtful_decimal_mark_is_asked_about() {
    let orders = "symbol;side;size;price\nABCD;buy;1.000;12\n";
    assert_eq!(asked(Job::default().ex_date(orders, &SPLIT)), "decimal point | comma");
    assert_eq!(asked(Job::default().ex_date(CLEAN, &["symbol\tamount\nABCD\t1,125\n"])), "decimal point | comma");
    let mut job = Job::with(|settings| settings.decimal = Some(DecimalMark::Comma));
    assert_eq!(job.ex_date(orders, &SPLIT).unwrap(), ["ABCD,buy,adjusted,1000,2000,12.00,6.00"]);
}

#[test]
fn doubtful_columns_are_asked_about_and_can_be_named() {
    let orders = "symbol,side,Qty,Shares,Px\nABCD,sell,100,200,10.51\n";
    assert_eq!(asked(Job::default().ex_date(orders, &SPLIT)), "column size=Qty | size=Shares");
    assert_eq!(asked(Job::default().ex_date(orders.replace("Shares", "Qty"), &SPLIT)), "column size=#3 | size=#4");
    assert_eq!(Job::default().ex_date(CLEAN.replace("side", "way"), &SPLIT).unwrap(), BOTH);
    assert_eq!(asked(Job::default().ex_date("symbol,way,size,price\nABCD,B,1,9\n", &SPLIT)), "column side=HEADER");
    assert_eq!(asked(Job::default().ex_date(CLEAN.replace("price", "level"), &SPLIT)), "column price=HEADER");
    for choice in [("size", "shares"), ("orders.size", "#4")] {
        assert_eq!(Job::columns(&[choice]).ex_date(orders, &SPLIT).unwrap(), [BOTH[1]]);
    }
    for (choice, words) in [(("sise", "Qty"), "not a field"), (("size", "Lots"), "no file has a column headed “Lots”")]
    {
        assert!(Job::columns(&[choice]).ex_date(orders, &SPLIT).unwrap_err().message.contains(words));
    }
}

#[test]
fn what_is_not_a_table_says_what_it_is() {
    let long = format!("{CLEAN}{}\n", "x".repeat(LINE_BYTES + 1));
    let files: [(&[u8], _); 7] = [
        (b"", "is empty"),
        (b"symbol,side,size,price\n", "a header and no rows"),
        (b"%PDF-1.7", "a PDF"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\x89PNG\x01\x02,\x03\x04", "not text"),
        (long.as_bytes(), "line 4 is over the limit of 1 MB"),
    ];
    for (bytes, words) in files {
        let message = Job::default().ex_date(bytes, &SPLIT).unwrap_err().message;
        assert!(message.contains(words), "{message}");
    }
    assert_eq!(read(format!("{CLEAN}{}\n", "x".repeat(LINE_BYTES)))[..2], BOTH);
}

#[test]
fn no_cell_that_we_write_is_a_formula() {
    let mut csv = CsvWriter::new(Vec::new(), &["a"; 7]).unwrap();
    csv.cells(["=1+1", "+1", "-1", "@A1", " =1", "\t1", "a=1"].into_iter()).unwrap();
    assert!(String::from_utf8(csv.finish().unwrap()).unwrap().ends_with("\n'=1+1,'+1,'-1,'@A1,' =1,\"'\t1\",a=1\n"));
}

#[test]
fn a_company_named_like_a_total_is_data() {
    let orders = "name,symbol,side,size,price\nGrand Canyon Education,ABCD,buy,1375,1210.95\n\
                  Total System Services,ABCD,sell,200,10.51\nGrand Total,,,1575,\n";
    assert_eq!(read(orders), BOTH);
}

#[test]
fn a_workbooks_text_can_have_decimal_commas_beside_its_own_numbers() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().write_row(0, 0, ["symbol", "amount"]).unwrap();
    sheet.write_row(1, 0, ["ABCD", "1,125"]).unwrap().write(2, 0, "ABCD").unwrap().write(2, 1, 2.375).unwrap();
    let actions = [book.save_to_buffer().unwrap()];
    assert_eq!(asked(Job::default().ex_date(CLEAN, &actions)), "decimal point | comma");
    let mut job = Job::with(|settings| settings.decimal = Some(DecimalMark::Comma));
    // 1.125 and 2.375 make 3.50.
    assert_eq!(job.ex_date(CLEAN, &actions).unwrap()[0], "ABCD,buy,adjusted,1375,1375,1210.95,1207.45");
}

#[test]
fn a_sheet_that_no_file_has_is_refused() {
    let mut job = Job::with(|settings| settings.sheet = Some("Tuesday".into()));
    assert!(job.ex_date(CLEAN, &SPLIT).unwrap_err().message.contains("no file has a sheet named “Tuesday”"));
}
