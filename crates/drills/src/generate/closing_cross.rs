use roundlot::OrderType::{Day, Io, Loc, Moc};
use roundlot::Side::{Buy, Sell};
use roundlot::{ClosingCross, CrossOrder, OrderType, Side, Trade};

use super::{Drawn, Rng, clock, dollars};

/// Hour, minute and second.
type Clock = (u64, u64, u64);

pub fn cross(turn: u64, rng: &mut Rng) -> Drawn {
    let close = rng.between(1500, 9000);
    let (long, short) = rng.pick(&[(Buy, Sell), (Sell, Buy)]);
    // A limit so many cents inside the closing price, or for a negative count outside it.
    let limit = |side: Side, cents: i64| Some(close.saturating_add_signed(if side == Buy { cents } else { -cents }));
    let early = |rng: &mut Rng| (15, rng.between(5, 48), 0);
    let lots = |rng: &mut Rng, low, high| rng.between(low, high) * 100;

    // The long side is all of one type, so that no answer rests on how market orders rank.
    let mut orders = vec![
        (long, Moc, lots(rng, 16, 25), None, early(rng)),
        (short, Moc, lots(rng, 1, 4), None, early(rng)),
        (short, Loc, lots(rng, 2, 5), limit(short, rng.between(0, 6) as i64), early(rng)),
    ];
    let size = lots(rng, 2, 6);
    let odd_one = match turn % 5 {
        0 => (short, Moc, size, None, rng.pick(&[(15, 50, 0), (15, 51, 30), (15, 55, 0)])),
        1 => (short, Io, size, limit(short, 5), (15, rng.between(51, 59), 0)),
        2 => (short, Day, size, limit(short, 10), early(rng)),
        3 => (short, Loc, size, limit(short, 2), rng.pick(&[(15, 50, 0), (15, 53, 0)])),
        _ => (short, Loc, size, limit(short, -1), early(rng)),
    };
    orders.insert(rng.between(1, 3) as usize, odd_one);

    let last = (15, 59, rng.between(40, 57));
    let (decoy_time, regular_way) = rng.pick(&[((16, 0, 0), true), ((16, 0, 2), true), ((15, 59, 59), false)]);
    let decoy = close + rng.between(3, 12);
    request(&[(last, close, true), (decoy_time, decoy, regular_way)], &orders)
}

/// Trades are time, cents and regular-way. Orders are side, type, size, limit in cents, and time.
pub fn request(trades: &[(Clock, u64, bool)], orders: &[(Side, OrderType, u64, Option<u64>, Clock)]) -> Drawn {
    let at = |(hour, minute, second)| clock(hour, minute, second);
    let trades = trades.iter().map(|&(time, cents, regular_way)| {
        Ok(Trade::new("ABCD", at(time)?, dollars(cents))?.with_regular_way(regular_way))
    });
    let orders = orders.iter().zip(1..).map(|(&(side, kind, size, limit, time), number)| {
        CrossOrder::market_on_close(format!("o{number}"), "ABCD", side, size, at(time)?)?
            .with_type(kind, limit.map(dollars))
    });
    let cross = ClosingCross::new(trades.collect::<Drawn<Vec<_>>>()?, orders.collect::<Drawn<Vec<_>>>()?)?;
    Ok(cross.with_version("nasdaq-cross-2013-06")?.into())
}
