//! The days on which US stock markets are closed or close early, by rule, from 2010.

use std::ops::Range;

use super::date::Weekday::{self, Friday, Monday, Saturday, Sunday, Thursday};
use super::{Date, Time};

/// Closures that no rule foretold.
const UNSCHEDULED: [(Date, &str); 4] = [
    (Date::on(2012, 10, 29), "Hurricane Sandy"),
    (Date::on(2012, 10, 30), "Hurricane Sandy"),
    (Date::on(2018, 12, 5), "a national day of mourning"),
    (Date::on(2025, 1, 9), "a national day of mourning"),
];

/// Holidays on a day of the month, with the first year of each. One on a weekend moves to the nearest weekday.
const FIXED: [(u32, u32, u32, &str); 4] =
    [(1, 1, 0, "New Year's Day"), (6, 19, 2022, "Juneteenth"), (7, 4, 0, "Independence Day"), (12, 25, 0, "Christmas")];

/// Holidays on a weekday: the month, and the first of the seven days among which it falls.
const FLOATING: [(u32, u32, Weekday, &str); 5] = [
    (1, 15, Monday, "Martin Luther King Jr. Day"),
    (2, 15, Monday, "Washington's Birthday"),
    (5, 25, Monday, "Memorial Day"),
    (9, 1, Monday, "Labor Day"),
    (11, 22, Thursday, "Thanksgiving"),
];

/// Why the market is closed on a day, if it is.
pub fn closure(date: Date) -> Option<&'static str> {
    let weekday = date.weekday();
    if matches!(weekday, Saturday | Sunday) {
        return Some("the weekend");
    }
    // A move never leaves the month, so the market stays open on the Friday before a Saturday's New Year.
    let observes = |day: u32| match weekday {
        Friday => [day, day - 1].contains(&date.day()),
        Monday => [day, day + 1].contains(&date.day()),
        _ => day == date.day(),
    };
    let fixed =
        FIXED.iter().find(|&&(month, day, since, _)| month == date.month() && observes(day) && date.year() >= since);
    let floating = FLOATING.iter().find(|&&(month, first_day, weekday, _)| is_first(weekday, month, first_day, date));
    let unscheduled = UNSCHEDULED.iter().find(|(day, _)| *day == date);
    let good_friday = || (weekday == Friday && easter(date.year()).days_since(date) == 2).then_some("Good Friday");
    fixed.map(|it| it.3).or(floating.map(|it| it.3)).or(unscheduled.map(|it| it.1)).or_else(good_friday)
}

/// The holiday for which banks are closed on a day that the market is open, if there is one.
pub fn bank_holiday(date: Date) -> Option<&'static str> {
    let is_veterans_day = date.month() == 11 && (date.day() == 11 || (date.day() == 12 && date.weekday() == Monday));
    let holiday =
        if is_veterans_day { Some("Veterans Day") } else { is_first(Monday, 10, 8, date).then_some("Columbus Day") };
    holiday.filter(|_| closure(date).is_none())
}

/// Whether `date` is the first such weekday of the month, counting from `first_day`.
fn is_first(weekday: Weekday, month: u32, first_day: u32, date: Date) -> bool {
    date.month() == month && (first_day..first_day + 7).contains(&date.day()) && date.weekday() == weekday
}

/// The Sunday after the first full moon of spring, by the Gregorian tables.
fn easter(year: u32) -> Date {
    let lunar_year = year % 19;
    let century = year / 100;
    let moon_shift = (century - (century + 8) / 25 + 1) / 3;
    let full_moon = (19 * lunar_year + century - century / 4 - moon_shift + 15) % 30;
    let to_sunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - full_moon - year % 4) % 7;
    let too_late = (lunar_year + 11 * full_moon + 22 * to_sunday) / 451;
    let days = full_moon + to_sunday - 7 * too_late + 114;
    Date::on(year, days / 31, days % 31 + 1)
}

/// The times of a trading day that count from the close. On an early close each comes three hours sooner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MarketHours {
    closing_hour: u64,
}

impl MarketHours {
    /// A day that closes at 16:00.
    pub const REGULAR: Self = Self { closing_hour: 16 };

    /// A day's hours. The market closes at 13:00 on July 3, the day after Thanksgiving and Christmas Eve.
    pub fn on(date: Date) -> Self {
        let is_eve = matches!((date.month(), date.day()), (7, 3) | (12, 24)) && closure(date).is_none();
        if is_eve || is_first(Friday, 11, 23, date) { Self { closing_hour: 13 } } else { Self::REGULAR }
    }

    /// The close. In the cross, trades and imbalance-only orders count only before it.
    pub const fn close(self) -> Time {
        Time::at(self.closing_hour, 0)
    }

    /// In the cross, on-close orders and all cancels count only before this.
    pub const fn cutoff(self) -> Time {
        Time::at(self.closing_hour - 1, 50)
    }

    /// While the single-stock trading pause is in effect, which narrows a class A peg order.
    pub const fn pause_hours(self) -> Range<Time> {
        Time::at(9, 45)..Time::at(self.closing_hour - 1, 35)
    }

    /// A decision to do without the cross is too late for an alternate exchange once this has begun.
    pub(crate) const fn last_hour(self) -> Range<Time> {
        Time::at(self.closing_hour - 1, 0)..self.close()
    }

    #[doc(hidden)]
    pub const fn last_five_minutes(self) -> Range<Time> {
        Time::at(self.closing_hour - 1, 55)..self.close()
    }

    #[doc(hidden)]
    pub const fn regular_session(self) -> Range<Time> {
        Time::at(9, 30)..self.close()
    }
}
