//! Any bytes as each kind of file, beside a good sample of the other.
#![no_main]

use roundlot::{Class, Detail, PegOrder, PegSide};
use roundlot_formats::closing_cross::CrossRun;
use roundlot_formats::ex_date::{Book, Options};
use roundlot_formats::{Cells, Report, Settings, Source, peg};

macro_rules! sample {
    ($name:literal) => {
        Source::of_bytes($name, include_bytes!(concat!("../../crates/formats/samples/", $name)))
    };
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((role, bytes)) = bytes.split_first() else { return };
    let (file, report) = (Source::of_bytes("file", bytes), &mut Report::default());
    let (options, settings) = (Options::default(), Settings { symbol: Some("ABCD".into()), ..Settings::default() });
    match role % 5 {
        role @ (0 | 1) => {
            let (orders, actions) =
                if role == 0 { (file, [sample!("actions.csv")]) } else { (sample!("orders.csv"), [file]) };
            let Ok(mut book) = Book::open((&orders, &actions), (&options, &settings), Detail::FiguresOnly, report)
            else {
                return;
            };
            while let Ok(Some(row)) = book.next(report) {
                Cells::of(&row);
            }
        }
        2 => _ = peg::run(&file, (PegOrder::new(Class::A, PegSide::Bid), None), &settings, report, |_| {}),
        role => {
            let (orders, trades) = if role == 3 { (file, sample!("trades.csv")) } else { (sample!("book.csv"), file) };
            let Ok(close) = CrossRun::run((&orders, &trades), &settings, Detail::FiguresOnly, report) else { return };
            close.rows().for_each(|row| _ = Cells::of(&row));
            assert!(close.drop_lines().flatten().all(|line| line.len() == 112));
        }
    }
});
