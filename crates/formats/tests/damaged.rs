//! A quick seeded stand-in for the fuzzer: damaged files never panic, and never lose a row unannounced.

mod support;

use fastrand::Rng;
use support::Job;

const ORDERS: &[u8] = include_bytes!("../samples/orders.csv");
const ACTIONS: &[u8] = include_bytes!("../samples/actions.csv");
const BOOK: &[u8] = include_bytes!("../samples/book.csv");
const TRADES: &[u8] = include_bytes!("../samples/trades.csv");

/// A few bytes below the header changed, with every line end kept.
fn damaged(file: &[u8], rng: &mut Rng) -> Vec<u8> {
    let (mut file, first) = (file.to_vec(), file.iter().position(|&byte| byte == b'\n').unwrap());
    for _ in 0..rng.usize(1..5) {
        let at = rng.usize(first..file.len());
        if file[at] != b'\n' {
            file[at] = *rng.choice(b",;\"\t :./-%$(e09Z\0\xff\xc3").unwrap();
        }
    }
    file
}

#[test]
fn every_order_of_a_damaged_book_gets_its_row() {
    let (mut rng, mut read) = (Rng::with_seed(5330), 0);
    for _ in 0..300 {
        let (mut job, orders) = (Job::on("2025-03-14"), damaged(ORDERS, &mut rng));
        if let Ok(rows) = job.ex_date(&orders, &[damaged(ACTIONS, &mut rng)]) {
            let joined_by_quotes = orders.iter().filter(|&&byte| byte == b'"').count() > 1;
            assert!(rows.len() == 9 || joined_by_quotes, "{}", String::from_utf8_lossy(&orders));
            read += 1;
        }
        let _ = Job::default().peg(damaged(include_bytes!("../samples/tape.csv"), &mut rng));
        if let Ok(close) = Job::default().cross(damaged(BOOK, &mut rng), damaged(TRADES, &mut rng)) {
            assert!(close.drop_lines().flatten().all(|line| line.len() == 112 && line.is_ascii()));
        }
    }
    assert!(read > 250);
}
