//! Which messages make up the book on either side of an ex-date.

use roundlot::internal::closure;
use roundlot::{Date, MarketHours};

use super::message::eastern;
use crate::cell::moment::Moment;

#[derive(Clone, Copy, Debug)]
pub enum Cutoff {
    /// The evening before, with no order yet adjusted for the day. With no day, only restatements are left out.
    Before(Option<Date>),
    /// The day's open, with every adjustment that was reported that day.
    AtOpen(Date),
}

impl Cutoff {
    pub(super) fn leaves_out(self, time: Option<&str>, is_restatement: bool) -> bool {
        let moment = time.and_then(eastern).filter(|moment| moment.date.is_some());
        match (self, moment) {
            (Self::Before(Some(day)), Some(moment)) if is_restatement => ex_date_of(moment) >= Some(day),
            (Self::Before(Some(day)), Some(moment)) => moment.date >= Some(day),
            (Self::Before(_), _) => is_restatement,
            (Self::AtOpen(day), Some(moment)) if is_restatement => ex_date_of(moment) > Some(day),
            (Self::AtOpen(day), Some(moment)) => {
                moment >= Moment { date: Some(day), time: MarketHours::REGULAR.regular_session().start }
            }
            (Self::AtOpen(_), None) => false,
        }
    }
}

/// The day that a restatement is for. Many are sent after the close on the evening before.
pub fn ex_date_of(Moment { date, time }: Moment) -> Option<Date> {
    let first = if time >= MarketHours::on(date?).close() { date?.next() } else { date };
    std::iter::successors(first, |day| day.next()).find(|&day| closure(day).is_none())
}
