use crate::explain::{Step, answer};
use crate::value::Date;

answer! {
    /// The first day on which the security trades without the dividend or split.
    FindExDateAnswer as "FindExDateResult" {
        /// The day that the rule gives. One that an exchange has announced wins over it.
        pub ex_date: Date,
        /// The business day before. A buyer gets the distribution by buying on or before it.
        pub last_day_to_buy: Date,
        /// The ex-date itself. A holder may sell from this day on and keep the distribution.
        pub first_day_to_sell: Date,
        /// The ex-date is after the record date, so those who sell in between pass the distribution on.
        pub due_bills: bool,
        /// Who gets it, in a sentence or two. Empty with explanations off.
        pub text: String,
        /// The working, in order.
        pub steps: Vec<Step>,
    }
}
