use std::iter::successors;

use roundlot::{Action, Date, FindExDate, ValueError};

use super::{any_cash, any_split, any_stock_dividend};
use crate::generate::ex_date::{dividend, split, stock_dividend};
use crate::generate::{Drawn, Rng, dollars};

/// Record dates on which the market or the banks are closed.
const HOLIDAYS: [(u32, u32, u32); 6] =
    [(2025, 10, 13), (2025, 11, 11), (2026, 4, 3), (2026, 6, 19), (2026, 10, 12), (2026, 11, 11)];
/// Days before a holiday or a long weekend.
const EVES: [(u32, u32, u32); 6] =
    [(2025, 11, 26), (2026, 1, 16), (2026, 4, 2), (2026, 5, 22), (2026, 7, 2), (2026, 9, 4)];

/// A dividend or a split with both its dates, so that the dates given do not show which count applies.
pub fn request(rng: &mut Rng) -> Drawn {
    let cents = rng.between(2000, 9000);
    let action = match rng.between(1, 10) {
        1..=4 => any_cash(rng),
        5 => dividend(cents / 100 * rng.between(30, 45) * 10),
        6 => any_stock_dividend(rng),
        7 => stock_dividend(rng.pick(&[20, 25, 50]), 100),
        8 => split(rng.pick(&[(5, 4), (6, 5)])),
        _ => any_split(rng),
    }?;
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
    let notice = notice(action, record_date, payable_date, action.cash().and(Some(cents)))?;
    Ok(notice.with_version("finra-11140-2024-05")?.into())
}

pub fn notice(
    action: Action,
    record_date: Option<Date>,
    payable_date: Option<Date>,
    cents: Option<u64>,
) -> Drawn<FindExDate> {
    let real = |day: Option<Date>| day.ok_or_else(|| ValueError::new("not_a_date", "There is no such day.").at("date"));
    let notice = FindExDate::new(real(record_date)?, action)?.with_payable_date(real(payable_date)?)?;
    cents.map_or(Ok(notice), |cents| notice.with_price(dollars(cents)))
}
