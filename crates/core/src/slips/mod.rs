//! The mistakes that people make. Each is worked out by the rule itself, on a misread input or with one rounding
//! overridden, so no second copy of a rule lives here.

mod closing_cross;
mod effect;
mod ex_date;
mod peg;
pub mod plain;
mod slip;

pub use effect::{Effect, Outcome};
pub use ex_date::{misread as misread_ex_date, rescaled};
pub use peg::misread as misread_peg;
pub use slip::Slip;

use crate::request::Input;

/// Where a slip leads.
#[derive(Clone, Copy, Debug)]
pub struct Mistake {
    /// The slip.
    pub slip: Slip,
    /// The id of the step at which it parts from the rule.
    pub step: &'static str,
    /// The answer that it gives.
    pub effect: Effect,
}

/// Every slip that could be made with this input, likeliest first. Some may give the right answer all the same.
pub fn mistakes(input: &Input) -> Vec<Mistake> {
    let mut found = Mistakes(Vec::new());
    match input {
        Input::ExDate(ex_date) => ex_date::find(ex_date, &mut found),
        Input::Peg(peg) => peg::find(peg, &mut found),
        Input::ClosingCross(cross) => closing_cross::find(cross, &mut found),
        Input::FindExDate(_) => {}
    }
    found.0
}

struct Mistakes(Vec<Mistake>);

impl Mistakes {
    /// A slip that gives no answer is left out.
    fn add(&mut self, slip: Slip, step: &'static str, effect: Option<Effect>) {
        self.0.extend(effect.map(|effect| Mistake { slip, step, effect }));
    }
}
