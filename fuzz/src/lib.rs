//! What the file targets share: any bytes as each kind of file.

use roundlot::{Action, Class, Detail, PegSide, QuoteVerdict, Rulebook, Time};
use roundlot_formats::closing_cross::CrossRun;
use roundlot_formats::closing_price::CloseRun;
use roundlot_formats::ex_date::{Book, BookCheck};
use roundlot_formats::exception_report::Inputs;
use roundlot_formats::quote_check::{QuoteFiles, QuoteRun};
use roundlot_formats::{Cells, FileError, Report, Settings, Source, peg};

// The other file of a job is as small as can be, so that the time goes on the one under test.
const ORDERS: &str = "id,side,size,price\n1,buy,200,10.95\n";
const BOOK: &str = "side,type,size,time\nbuy,moc,100,15:00:00\n";
const TRADES: &str = "time,price,size\n15:59:00,10.00,100\n";
const QUOTES: &str = "symbol,time,bid,offer\nABCD,09:40:00,9.00,11.00\nABCD,15:00:00,9.50,10.50\n";

/// An input's first byte says which kind of file the rest is. `pack` makes the file of that rest.
pub fn read(input: &[u8], pack: impl FnOnce(&[u8]) -> Vec<u8>) {
    if let Some((role, bytes)) = input.split_first() {
        let _ = read_as(*role, Source::of_bytes("file", pack(bytes)), &settings());
    }
}

pub fn settings() -> Settings {
    Settings {
        symbol: Some("ABCD".into()),
        rulebook: Some(Rulebook::Finra),
        actions: Vec::from_iter(Action::split(3, 2)),
        class: Some(Class::A),
        side: Some(PegSide::Bid),
        decided_at: Time::new(15, 20, 0),
        ..Settings::default()
    }
}

/// Every file of a day's job, with a `~` between them, and no symbol chosen.
pub fn read_files(input: &[u8], job: fn([Source; 3], &Settings) -> Result<(), FileError>) {
    let mut parts = input.split(|&byte| byte == b'~');
    let files = ["first", "second", "third"].map(|name| Source::of_bytes(name, parts.next().unwrap_or_default()));
    let _ = job(files, &Settings { symbol: None, keeps_charts: true, ..settings() });
}

fn is_given(file: &Source) -> bool {
    file.check().is_ok()
}

pub fn close([trades, closes, _]: [Source; 3], settings: &Settings) -> Result<(), FileError> {
    let run = CloseRun::run((&trades, Some(closes).filter(is_given).as_ref()), settings, &mut Report::default())?;
    run.rows(Detail::Explained).flatten().for_each(|row| _ = Cells::of(&row));
    Ok(())
}

pub fn quotes([tape, quotes, halts]: [Source; 3], settings: &Settings) -> Result<(), FileError> {
    let report = &mut Report::default();
    let halts = Vec::from_iter(Some(halts).filter(is_given));
    let files = QuoteFiles { tape: &tape, quotes: &quotes, halts: &halts };
    let run = QuoteRun::run(&files, settings, Detail::Explained, report)?;
    for row in run.rows() {
        Cells::of(&row);
        // A lapse must open in the calculator as a lapse.
        assert!(row.input().is_none_or(|input| input.evaluate().unwrap().verdict == QuoteVerdict::Lapsed));
    }
    run.report(&Inputs { run_at_millis: 0, files: Vec::new(), settings }, report).map(drop)
}

pub fn read_as(role: u8, file: Source, settings: &Settings) -> Result<(), FileError> {
    let other = |text| Source::of_bytes("other", text);
    let report = &mut Report::default();
    match role % 9 {
        6 => quotes([file, other(QUOTES), other("")], settings)?,
        7 => quotes([other(QUOTES), file, other("")], settings)?,
        8 => close([file, other(""), other("")], settings)?,
        role @ (0 | 1) => {
            let (orders, actions) = if role == 0 { (file, Vec::new()) } else { (other(ORDERS), vec![file]) };
            let mut book = Book::open((&orders, &actions), settings, Detail::FiguresOnly, report)?;
            while let Some(row) = book.next(report)? {
                Cells::of(&row);
            }
        }
        2 => _ = peg::run(&file, settings, report, |_| {})?,
        role @ (3 | 4) => {
            let (orders, trades) = if role == 3 { (file, other(TRADES)) } else { (other(BOOK), file) };
            let close = CrossRun::run((&orders, &trades), settings, Detail::FiguresOnly, report)?;
            close.rows().for_each(|row| _ = Cells::of(&row));
            assert!(close.drop_lines().flatten().all(|line| line.len() == 112));
        }
        _ => {
            let orders = other(ORDERS);
            let mut book = BookCheck::open((&orders, &[]), &file, settings, Detail::FiguresOnly, report)?;
            while let Some(row) = book.next(report)? {
                Cells::of(&row);
            }
        }
    }
    Ok(())
}
