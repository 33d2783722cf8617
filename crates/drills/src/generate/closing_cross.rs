use super::{Dice, dollars};

pub fn cross(turn: u64, dice: &mut Dice) -> String {
    let close = dice.between(1500, 9000);
    let (long, short) = dice.pick(&[("buy", "sell"), ("sell", "buy")]);
    // A limit so many cents inside the closing price, or for a negative count outside it.
    let limit = |side: &str, cents: i64| Some(close.saturating_add_signed(if side == "buy" { cents } else { -cents }));
    let early = |dice: &mut Dice| format!("15:{:02}:00", dice.between(5, 48));
    let lots = |dice: &mut Dice, low, high| dice.between(low, high) * 100;

    // The long side is all of one type, so that no answer rests on how market orders rank.
    let mut orders = vec![
        (long, "moc", lots(dice, 16, 25), None, early(dice)),
        (short, "moc", lots(dice, 1, 4), None, early(dice)),
        (short, "loc", lots(dice, 2, 5), limit(short, dice.between(0, 6) as i64), early(dice)),
    ];
    let size = lots(dice, 2, 6);
    let odd_one = match turn % 5 {
        0 => (short, "moc", size, None, dice.pick(&["15:50:00", "15:51:30", "15:55:00"]).into()),
        1 => (short, "io", size, limit(short, 5), format!("15:{}:00", dice.between(51, 59))),
        2 => (short, "day", size, limit(short, 10), early(dice)),
        3 => (short, "loc", size, limit(short, 2), dice.pick(&["15:50:00", "15:53:00"]).into()),
        _ => (short, "loc", size, limit(short, -1), early(dice)),
    };
    orders.insert(dice.between(1, 3) as usize, odd_one);

    let last = format!("15:59:{}", dice.between(40, 57));
    let (decoy_time, regular_way) = dice.pick(&[("16:00:00", true), ("16:00:02", true), ("15:59:59", false)]);
    let decoy = close + dice.between(3, 12);
    request(&[(&last, close, true), (decoy_time, decoy, regular_way)], &orders)
}

/// Trades are time, cents and regular-way. Orders are side, type, size, limit in cents, and time.
pub fn request(trades: &[(&str, u64, bool)], orders: &[(&str, &str, u64, Option<u64>, impl AsRef<str>)]) -> String {
    let trades = trades.iter().map(|&(time, cents, regular_way)| {
        format!(r#"{{"symbol":"ABCD","time":"{time}","price":"{}","regular_way":{regular_way}}}"#, dollars(cents))
    });
    let orders = orders.iter().zip(1..).map(|((side, kind, size, limit, time), number)| {
        let (time, price) = (time.as_ref(), limit.map(|cents| format!(r#","price":"{}""#, dollars(cents))).unwrap_or_default());
        format!(r#"{{"id":"o{number}","symbol":"ABCD","side":"{side}","type":"{kind}","size":{size},"time":"{time}"{price}}}"#)
    });
    let (trades, orders) = (trades.collect::<Vec<_>>().join(","), orders.collect::<Vec<_>>().join(","));
    format!(r#"{{"kind":"closing_cross","version":"nasdaq-cross-2013-06","trades":[{trades}],"orders":[{orders}]}}"#)
}
