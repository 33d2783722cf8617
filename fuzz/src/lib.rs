//! What the file targets share: any bytes as each kind of file.

use roundlot::{Action, Class, Detail, PegSide, Rulebook};
use roundlot_formats::closing_cross::CrossRun;
use roundlot_formats::ex_date::{Book, BookCheck};
use roundlot_formats::{Cells, FileError, Report, Settings, Source, peg};

// The other file of a job is as small as can be, so that the time goes on the one under test.
const ORDERS: &str = "id,side,size,price\n1,buy,200,10.95\n";
const BOOK: &str = "side,type,size,time\nbuy,moc,100,15:00:00\n";
const TRADES: &str = "time,price\n15:59:00,10.00\n";

/// An input's first byte says which kind of file the rest is. `pack` makes the file of that rest.
pub fn read(input: &[u8], pack: impl FnOnce(&[u8]) -> Vec<u8>) {
    if let Some((role, bytes)) = input.split_first() {
        let _ = read_as(*role, Source::of_bytes("file", pack(bytes)));
    }
}

fn read_as(role: u8, file: Source) -> Result<(), FileError> {
    let other = |text| Source::of_bytes("other", text);
    let report = &mut Report::default();
    let settings = Settings {
        symbol: Some("ABCD".into()),
        rulebook: Some(Rulebook::Finra),
        actions: vec![Action::split(3, 2)?],
        class: Some(Class::A),
        side: Some(PegSide::Bid),
        ..Settings::default()
    };
    match role % 6 {
        role @ (0 | 1) => {
            let (orders, actions) = if role == 0 { (file, Vec::new()) } else { (other(ORDERS), vec![file]) };
            let mut book = Book::open((&orders, &actions), &settings, Detail::FiguresOnly, report)?;
            while let Some(row) = book.next(report)? {
                Cells::of(&row);
            }
        }
        2 => _ = peg::run(&file, &settings, report, |_| {})?,
        role @ (3 | 4) => {
            let (orders, trades) = if role == 3 { (file, other(TRADES)) } else { (other(BOOK), file) };
            let close = CrossRun::run((&orders, &trades), &settings, Detail::FiguresOnly, report)?;
            close.rows().for_each(|row| _ = Cells::of(&row));
            assert!(close.drop_lines().flatten().all(|line| line.len() == 112));
        }
        _ => {
            let orders = other(ORDERS);
            let mut book = BookCheck::open((&orders, &[]), &file, &settings, Detail::FiguresOnly, report)?;
            while let Some(row) = book.next(report)? {
                Cells::of(&row);
            }
        }
    }
    Ok(())
}
