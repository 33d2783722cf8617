use roundlot::PegSide::{Bid, Offer};
use roundlot::{Class, Peg, PegOrder, PegSide, Quote};

use super::{Drawn, Rng, clock, dollars};

pub const OF_2013: &str = "nasdaq-peg-2013-06";
pub const OF_TODAY: &str = "nasdaq-peg-2021-02";

pub fn request(class: Class, side: PegSide, quotes: &[(u64, u64)]) -> Drawn {
    under(OF_2013, class, side, quotes)
}

/// Each quote is minutes past midnight and the best price in cents.
pub fn under(version: &str, class: Class, side: PegSide, quotes: &[(u64, u64)]) -> Drawn {
    let with_best = if side == Bid { Quote::with_bid } else { Quote::with_offer };
    let quote =
        |&(minutes, cents): &(u64, u64)| with_best(Quote::at(clock(minutes / 60, minutes % 60, 0)?), dollars(cents));
    let order = PegOrder::new(class, side).with_version(version)?;
    Ok(Peg::new(order, quotes.iter().map(quote).collect::<Drawn<Vec<_>>>()?)?.into())
}

/// Moves keep well clear of the triggers, so that both readings of the filing give one answer.
pub fn peg(version: &str, turn: u64, rng: &mut Rng) -> Drawn {
    let request = |class, side, quotes: &[(u64, u64)]| under(version, class, side, quotes);
    let side = rng.pick(&[Bid, Bid, Offer]);
    let best = rng.between(1500, 12_000);
    let midday = rng.between(10 * 60, 14 * 60 + 30);
    // By so many thousandths, toward the order or away from it.
    let moved = |thousandths: u64, toward: bool| {
        if toward == (side == Bid) { best - best * thousandths / 1000 } else { best + best * thousandths / 1000 }
    };
    let later = midday + rng.between(2, 40);
    match turn % 8 {
        0 => request(Class::A, side, &[(9 * 60 + rng.between(31, 44), best)]),
        1 => request(Class::A, side, &[(midday, best), (later, moved(rng.between(25, 45), false))]),
        2 => request(Class::B, side, &[(midday, best)]),
        3 => request(Class::A, side, &[(midday, best), (later, moved(rng.between(10, 28), true))]),
        4 => request(Class::A, side, &[(15 * 60 + rng.between(36, 58), best)]),
        5 => request(Class::A, side, &[(midday, best), (later, moved(rng.between(52, 68), true))]),
        6 => request(Class::A, side, &[(midday, best)]),
        _ => request(Class::A, side, &[(9 * 60 + rng.between(31, 43), best), (9 * 60 + rng.between(46, 58), best)]),
    }
}
