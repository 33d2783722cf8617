//! What the third edition adds: several ex-dates, the quoting obligation and the closing price.

use roundlot::PegSide::{Bid, Offer};
use roundlot::Side::{Buy, Sell};
use roundlot::{
    Action, Class, ClosingPrice, ConsolidatedTrade, Date, Obligation, Order, OwnQuote, PegSide, Quote, QuoteCheck, Time,
};

use super::ex_date::{AT_A_BROKER, under};
use super::today::{any_cash, any_split};
use super::{Drawn, Rng, clock, dollars};

fn at(minutes: u64) -> Drawn<Time> {
    clock(minutes / 60, minutes % 60, 0)
}

/// One action a quarter, from March 2026.
pub fn quarterly(order: Drawn<Order>, actions: &[Drawn<Action>]) -> Drawn {
    let dates = [(3, 13), (6, 12), (9, 11)].into_iter().filter_map(|(month, day)| Date::new(2026, month, day));
    let mut input = under(AT_A_BROKER, order?, &[])?;
    for (date, action) in dates.zip(actions) {
        input = input.action_on(date, action.clone()?);
    }
    Ok(input.into())
}

pub fn several_days(rng: &mut Rng) -> Drawn {
    let (size, price) = (rng.between(4, 60) * 25, Some(dollars(rng.between(3000, 18_000))));
    let order =
        if rng.one_in(3) { Order::priced(Sell, size, None, price) } else { Order::priced(Buy, size, price, None) };
    let cash = any_cash(rng);
    let actions = match rng.between(1, 4) {
        1 => vec![cash; 2],
        2 => vec![cash; 3],
        3 => vec![any_split(rng), cash],
        _ => vec![cash, any_split(rng)],
    };
    quarterly(order, &actions)
}

/// At so many minutes past midnight, with the best price and the market maker's own in cents.
pub fn quote(class: Class, side: PegSide, is_resting: bool, minutes: u64, (best, own): (u64, u64)) -> Drawn {
    let with_best = if side == Bid { Quote::with_bid } else { Quote::with_offer };
    let obligation = Obligation::new(class).with_side(side).with_version("nasdaq-quoting-2021-02")?;
    let obligation = if is_resting { obligation.already_resting() } else { obligation };
    let market = with_best(Quote::at(at(minutes)?), dollars(best))?;
    Ok(QuoteCheck::new(obligation, [market], [OwnQuote::at(at(minutes)?).with(side, dollars(own), None)?])?.into())
}

/// The quote is inside the Designated Percentage, between it and the Defined Limit, or beyond both.
pub fn any_quote(rng: &mut Rng) -> Drawn {
    let (class, minutes, thousandths) = match rng.between(1, 6) {
        1 => (Class::A, 9 * 60 + rng.between(31, 44), 200),
        2 => (Class::A, 15 * 60 + rng.between(36, 58), 200),
        3 => (Class::B, rng.between(10 * 60, 15 * 60), 280),
        _ => (Class::A, rng.between(10 * 60, 15 * 60), 80),
    };
    let (side, best) = (rng.pick(&[Bid, Bid, Offer]), rng.between(1500, 12_000));
    let gap = best * (thousandths - 20 + rng.pick(&[0, 10, 27, 30, 45])) / 1000;
    quote(class, side, rng.one_in(3), minutes, (best, if side == Bid { best - gap } else { best + gap }))
}

/// Each trade is its minutes past midnight, its price in cents and its shares.
pub fn close(decided: u64, alternate: u64, trades: &[(u64, u64, u64)]) -> Drawn {
    let trade = |&(minutes, cents, size): &(u64, u64, u64)| ConsolidatedTrade::new(at(minutes)?, dollars(cents), size);
    let input = ClosingPrice::new(at(decided)?, trades.iter().map(trade).collect::<Drawn<Vec<_>>>()?);
    Ok(input.with_alternate_close(dollars(alternate))?.with_version("nasdaq-close-2019-04")?.into())
}

pub fn any_close(rng: &mut Rng) -> Drawn {
    let decided = if rng.one_in(5) { rng.between(13 * 60, 15 * 60) } else { 15 * 60 + rng.between(1, 40) };
    let cents = rng.between(1000, 9000);
    let minutes: &[u64] = if rng.one_in(6) { &[42, 53] } else { &[52, 55, 57, 59] };
    let mut trade =
        |&minute: &u64| (15 * 60 + minute, cents + rng.between(0, 40), rng.pick(&[100, 200, 300, 800, 1500]));
    let trades: Vec<_> = minutes.iter().map(&mut trade).collect();
    close(decided, cents - rng.between(1, 9), &trades)
}
