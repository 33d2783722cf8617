//! The market's calendar, through the notes that a dated request gets.

use roundlot::{Class, Date, MarketHours, Peg, PegOrder, PegSide, Quote, Time};

/// The weekdays and weekends of a year that get the note.
fn days_with(note: &str, year: u32) -> Vec<String> {
    let days = (1..=12).flat_map(|month| (1..=31).filter_map(move |day| Date::new(year, month, day)));
    let has_note = |&date: &Date| {
        let order = PegOrder::new(Class::A, PegSide::Bid).with_date(date).unwrap();
        let answer = Peg::new(order, [Quote::at(Time::new(11, 0, 0).unwrap())]).unwrap().evaluate().unwrap();
        answer.notes.iter().any(|found| found.id == note && !found.text.contains("weekend"))
    };
    days.filter(has_note).map(|date| date.to_string()[5..].into()).collect()
}

#[test]
fn holidays_move_off_the_weekend_but_never_into_last_year() {
    for (year, closed) in [
        (2018, "01-01 01-15 02-19 03-30 05-28 07-04 09-03 11-22 12-05 12-25"),
        (2021, "01-01 01-18 02-15 04-02 05-31 07-05 09-06 11-25 12-24"),
        (2022, "01-17 02-21 04-15 05-30 06-20 07-04 09-05 11-24 12-26"),
        (2026, "01-01 01-19 02-16 04-03 05-25 06-19 07-03 09-07 11-26 12-25"),
    ] {
        assert_eq!(days_with("market_closed", year).join(" "), closed);
    }
}

#[test]
fn three_days_may_close_early() {
    for (year, early) in [(2018, "07-03 11-23 12-24"), (2021, "11-26"), (2026, "11-27 12-24")] {
        assert_eq!(days_with("early_close", year).join(" "), early);
    }
    let hours = MarketHours::on(Date::new(2018, 7, 3).unwrap());
    let times = [hours.pause_hours().end, hours.cutoff(), hours.close()];
    assert_eq!(times.map(|time| time.to_string()), ["12:35:00", "12:50:00", "13:00:00"]);
}

#[test]
fn good_friday_follows_the_gregorian_tables_in_their_rare_years() {
    // As the Python package dateutil has them.
    let days = [(2049, 4, 16), (2076, 4, 17), (2100, 3, 26), (2106, 4, 16), (2133, 4, 17), (2190, 4, 23)];
    for (year, month, day) in days.into_iter().chain([(2285, 3, 20), (2437, 3, 20), (2500, 4, 16), (3165, 4, 16)]) {
        assert_eq!(roundlot::reference::market_closure(Date::new(year, month, day).unwrap()), Some("Good Friday"));
    }
}
