use std::fmt;

use super::serialize_as_string;

pub const MONTHS: [&str; 12] = [
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
    "December",
];

/// A calendar day. It prints as `YYYY-MM-DD`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: u32,
    month: u32,
    day: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weekday {
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
}

impl Date {
    /// For tables, whose dates the tests check.
    pub(crate) const fn on(year: u32, month: u32, day: u32) -> Self {
        Self { year, month, day }
    }

    /// `None` for a day that the calendar does not have.
    pub fn new(year: u32, month: u32, day: u32) -> Option<Self> {
        let real = (1..=9999).contains(&year) && (1..=12).contains(&month) && (1..=days_in(year, month)).contains(&day);
        real.then_some(Self { year, month, day })
    }

    /// Negative if `earlier` is in fact later.
    pub fn days_since(self, earlier: Self) -> i64 {
        i64::from(self.ordinal()) - i64::from(earlier.ordinal())
    }

    /// The year.
    pub const fn year(self) -> u32 {
        self.year
    }

    /// The month, from 1.
    pub const fn month(self) -> u32 {
        self.month
    }

    /// The month, in English.
    pub const fn month_name(self) -> &'static str {
        MONTHS[self.month as usize - 1]
    }

    /// The day of the month, from 1.
    pub const fn day(self) -> u32 {
        self.day
    }

    /// As in "Monday 2024-06-10".
    #[doc(hidden)]
    pub fn in_words(self) -> String {
        format!("{:?} {self}", self.weekday())
    }

    pub(crate) fn weekday(self) -> Weekday {
        use Weekday::*;
        [Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday][self.days_from_sunday() as usize]
    }

    /// The day of the week, from 0 for Sunday.
    pub fn days_from_sunday(self) -> u32 {
        // The first day of the year 1 was a Monday.
        self.ordinal() % 7
    }

    /// The day after; `None` at the end of 9999.
    pub fn next(self) -> Option<Self> {
        let Self { year, month, day } = self;
        Self::new(year, month, day + 1).or(Self::new(year, month + 1, 1)).or(Self::new(year + 1, 1, 1))
    }

    /// The day before; `None` at the start of the year 1.
    pub fn previous(self) -> Option<Self> {
        let Self { year, month, day } = self;
        let end_of_last_month = || Self::new(year, month - 1, days_in(year, month - 1));
        Self::new(year, month, day - 1).or_else(end_of_last_month).or(Self::new(year - 1, 12, 31))
    }

    fn ordinal(self) -> u32 {
        let years = self.year - 1;
        let months: u32 = (1..self.month).map(|month| days_in(self.year, month)).sum();
        years * 365 + years / 4 - years / 100 + years / 400 + months + self.day
    }
}

fn days_in(year: u32, month: u32) -> u32 {
    let leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    match month {
        2 => 28 + u32::from(leap),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

serialize_as_string!(Date, r"^\d{4}-\d\d-\d\d$", number_too: false, "A day, such as \"2015-03-02\".");
