//! What the second edition adds: the rules in force today. Each part of a question is drawn by itself.

pub mod broker;
pub mod dates;
pub mod spotting;

use roundlot::Action;

use super::ex_date::{dividend, split, stock_dividend};
use super::{Drawn, Rng};

/// Never a whole cent, so that there is something to round.
pub fn any_cash(rng: &mut Rng) -> Drawn<Action> {
    dividend(rng.between(8, 95) * 10 + rng.between(1, 9))
}

pub fn any_split(rng: &mut Rng) -> Drawn<Action> {
    split(rng.pick(&[(2, 1), (3, 1), (3, 2), (3, 2), (4, 3), (5, 2), (7, 1), (10, 1)]))
}

fn any_stock_dividend(rng: &mut Rng) -> Drawn<Action> {
    stock_dividend(rng.pick(&[3, 4, 5, 8, 10, 15]), 100)
}
