use std::iter::successors;

use roundlot::Date;
use serde_json::{Value, json};

use super::{any_cash, any_split, any_stock_dividend, cash, split, stock_dividend};
use crate::generate::{Rng, dollars};

/// Record dates on which the market or the banks are closed.
const HOLIDAYS: [(u32, u32, u32); 6] =
    [(2025, 10, 13), (2025, 11, 11), (2026, 4, 3), (2026, 6, 19), (2026, 10, 12), (2026, 11, 11)];
/// Days before a holiday or a long weekend.
const EVES: [(u32, u32, u32); 6] =
    [(2025, 11, 26), (2026, 1, 16), (2026, 4, 2), (2026, 5, 22), (2026, 7, 2), (2026, 9, 4)];

/// A dividend or a split with both its dates, so that the dates given do not show which count applies.
pub fn request(rng: &mut Rng) -> Value {
    let cents = rng.between(2000, 9000);
    let action = match rng.between(1, 10) {
        1..=4 => any_cash(rng),
        5 => cash(cents / 100 * rng.between(30, 45) * 10),
        6 => any_stock_dividend(rng),
        7 => stock_dividend(rng.pick(&[20, 25, 50])),
        8 => split(rng.pick(&[(5, 4), (6, 5)])),
        _ => any_split(rng),
    };
    let on = |(year, month, day)| Date::new(year, month, day);
    let later = |day: Option<Date>, days: u64| successors(day, |day| day.next()).nth(days as usize);
    let earlier = |day: Option<Date>, days: u64| successors(day, |day| day.previous()).nth(days as usize);
    // 2025-01-13 was a Monday.
    let weekday = later(on((2025, 1, 13)), rng.between(0, 95) * 7 + rng.between(0, 4));
    let (record_date, payable_date) = match rng.between(1, 6) {
        1 => {
            let holiday = on(rng.pick(&HOLIDAYS));
            (holiday, later(holiday, 14))
        }
        2 => {
            let eve = on(rng.pick(&EVES));
            (earlier(eve, 14), eve)
        }
        _ => (weekday, later(weekday, rng.between(1, 3) * 7)),
    };
    let price = (action["type"] == "cash_dividend").then(|| dollars(cents));
    json!({
        "kind": "find_ex_date", "version": "finra-11140-2024-05", "record_date": record_date,
        "payable_date": payable_date, "action": action, "price": price,
    })
}
