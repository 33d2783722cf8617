use roundlot::Side::{Buy, Sell, SellShort};
use roundlot::{Action, Order, TimeInForce};

use super::{any_cash, any_split, any_stock_dividend};
use crate::generate::ex_date::{AT_A_BROKER, dividend, split, under};
use crate::generate::{Drawn, Rng, dollars};

/// Any kind of order through any kind of action.
pub fn request(rng: &mut Rng) -> Drawn {
    let order = order(rng)?;
    let actions = match rng.between(1, 24) {
        1..=5 => vec![any_cash(rng)],
        6..=12 => vec![any_split(rng)],
        13..=15 => vec![any_stock_dividend(rng)],
        16 => vec![any_cash(rng), any_cash(rng)],
        17 => vec![dividend(rng.between(3, 9))],
        18 => vec![any_split(rng), any_cash(rng)],
        19 => vec![any_cash(rng), any_stock_dividend(rng)],
        20 | 21 => vec![split((1, rng.pick(&[4, 5, 10, 20])))],
        22 | 23 => vec![Ok(Action::Other)],
        _ => vec![Ok(rng.pick(&[Action::SymbolChange, Action::ListingChange]))],
    };
    let order = order
        .with_time_in_force(rng.one_in(14).then_some(TimeInForce::Day))
        .with_do_not_reduce(rng.one_in(7).then_some(true))
        .with_do_not_increase(rng.one_in(7).then_some(true));
    Ok(under(AT_A_BROKER, order, &actions)?.into())
}

/// About two in three are of the kinds that the rule adjusts.
pub fn order(rng: &mut Rng) -> Drawn<Order> {
    let size = if rng.one_in(6) { rng.between(3, 19) * 5 } else { rng.between(4, 60) * 25 };
    let cents = rng.between(1200, 18_000);
    let gap = rng.between(1, 10) * 5;
    let (side, limit, stop) = match rng.between(1, 20) {
        1..=7 => (Buy, Some(cents), None),
        8..=11 => (Sell, None, Some(cents)),
        12..=14 => (Sell, Some(cents - gap), Some(cents)),
        15 | 16 => (Sell, Some(cents), None),
        17 => (SellShort, Some(cents), None),
        18 | 19 => (Buy, None, Some(cents)),
        _ => (Buy, Some(cents + gap), Some(cents)),
    };
    Order::priced(side, size, limit.map(dollars), stop.map(dollars))
}
