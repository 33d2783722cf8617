use crate::explain::{Step, answer};
use crate::value::Date;

answer! {
    /// The first day on which the security trades without the dividend or split.
    FindExDateAnswer as "FindExDateResult" {
        /// The day that the rule gives. One that an exchange has announced wins over it.
        pub ex_date: Date,
        /// The working, in order.
        pub steps: Vec<Step>,
    }
}
