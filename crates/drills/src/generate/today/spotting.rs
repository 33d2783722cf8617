use roundlot::internal::Figures;
use roundlot::{Decimal, Detail, Observed, Order, Price};

use super::{any_cash, any_split, any_stock_dividend, broker};
use crate::generate::ex_date::{AT_A_BROKER, split, under};
use crate::generate::{Drawn, Rng, dollars};

/// An order before and after. The right figures are the core's, and the wrong ones are made from them.
pub fn request(rng: &mut Rng) -> Drawn {
    let order = broker::order(rng)?;
    let action = match rng.between(1, 10) {
        1..=3 => any_cash(rng),
        4..=7 => any_split(rng),
        8 | 9 => any_stock_dividend(rng),
        _ => split((1, rng.pick(&[4, 5, 10]))),
    };
    let input = under(AT_A_BROKER, order, &[action])?;
    let adjusted = |order: Order| -> Drawn<Option<Order>> {
        Ok(order.with_figures(input.rule().apply(&order, input.actions(), Detail::FiguresOnly)?.figures()))
    };
    let before = order.figures();
    let figures = match (rng.between(1, 10), adjusted(order)?) {
        (1..=5, None) | (10, Some(_)) => return Ok(input.with_observed(Observed::CANCELLED).into()),
        (1..=4, Some(right)) => right.figures(),
        (5 | 6, Some(right)) => Figures {
            price: a_cent_over(right.price()),
            stop_price: a_cent_over(right.stop_price()),
            ..right.figures()
        },
        (7, Some(right)) if right != order => adjusted(right)?.unwrap_or(order).figures(),
        (8, Some(right)) => Figures { size: Some(right.size()), ..before },
        _ => before,
    };
    Ok(input.with_observed(Observed::new(None, figures)).into())
}

fn a_cent_over(price: Option<Price>) -> Option<Price> {
    (Decimal::from(price?) + dollars(1)).try_into().ok()
}
