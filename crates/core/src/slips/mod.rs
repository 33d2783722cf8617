//! The mistakes that people make. Each is worked out by the rule itself, on a misread input or with one rounding
//! overridden, so no second copy of a rule lives here.

pub mod careless;
pub mod closing_cross;
pub mod closing_price;
pub mod days;
mod effect;
pub mod ex_date;
pub mod peg;
mod slip;

pub use effect::{Effect, Outcome};
pub use slip::Slip;

use crate::value::Keyword;

/// Where a slip leads.
#[derive(Clone, Copy, Debug)]
pub struct Mistake {
    /// The slip.
    pub slip: Slip,
    /// The id of the step at which it parts from the rule.
    pub step: &'static str,
    /// That step's day, if it is known and one of several.
    pub day: Option<usize>,
    /// The answer that it gives.
    pub effect: Effect,
}

/// Likeliest first. Some may give the right answer all the same.
struct Mistakes(Vec<Mistake>);

impl Default for Mistakes {
    fn default() -> Self {
        // Growing the list is a large part of checking a book in which most orders differ.
        Self(Vec::with_capacity(16))
    }
}

impl Mistakes {
    /// A slip that gives no answer is left out.
    fn add(&mut self, slip: Slip, step: impl Keyword, effect: Option<Effect>) {
        self.0.extend(effect.map(|effect| Mistake { slip, step: step.name(), day: None, effect }));
    }
}
