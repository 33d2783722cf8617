use super::{Rng, dollars};

pub fn cross(turn: u64, rng: &mut Rng) -> String {
    let close = rng.between(1500, 9000);
    let (long, short) = rng.pick(&[("buy", "sell"), ("sell", "buy")]);
    // A limit so many cents inside the closing price, or for a negative count outside it.
    let limit = |side: &str, cents: i64| Some(close.saturating_add_signed(if side == "buy" { cents } else { -cents }));
    let early = |rng: &mut Rng| format!("15:{:02}:00", rng.between(5, 48));
    let lots = |rng: &mut Rng, low, high| rng.between(low, high) * 100;

    // The long side is all of one type, so that no answer rests on how market orders rank.
    let mut orders = vec![
        (long, "moc", lots(rng, 16, 25), None, early(rng)),
        (short, "moc", lots(rng, 1, 4), None, early(rng)),
        (short, "loc", lots(rng, 2, 5), limit(short, rng.between(0, 6) as i64), early(rng)),
    ];
    let size = lots(rng, 2, 6);
    let odd_one = match turn % 5 {
        0 => (short, "moc", size, None, rng.pick(&["15:50:00", "15:51:30", "15:55:00"]).into()),
        1 => (short, "io", size, limit(short, 5), format!("15:{}:00", rng.between(51, 59))),
        2 => (short, "day", size, limit(short, 10), early(rng)),
        3 => (short, "loc", size, limit(short, 2), rng.pick(&["15:50:00", "15:53:00"]).into()),
        _ => (short, "loc", size, limit(short, -1), early(rng)),
    };
    orders.insert(rng.between(1, 3) as usize, odd_one);

    let last = format!("15:59:{}", rng.between(40, 57));
    let (decoy_time, regular_way) = rng.pick(&[("16:00:00", true), ("16:00:02", true), ("15:59:59", false)]);
    let decoy = close + rng.between(3, 12);
    request(&[(&last, close, true), (decoy_time, decoy, regular_way)], &orders)
}

/// Trades are time, cents and regular-way. Orders are side, type, size, limit in cents, and time.
pub fn request(trades: &[(&str, u64, bool)], orders: &[(&str, &str, u64, Option<u64>, impl AsRef<str>)]) -> String {
    let trades = trades.iter().map(|&(time, cents, regular_way)| {
        format!(r#"{{"symbol":"ABCD","time":"{time}","price":"{}","regular_way":{regular_way}}}"#, dollars(cents))
    });
    let orders = orders.iter().zip(1..).map(|((side, kind, size, limit, time), number)| {
        let time = time.as_ref();
        let price = limit.map(|cents| format!(r#","price":"{}""#, dollars(cents))).unwrap_or_default();
        let terms = format!(r#""side":"{side}","type":"{kind}","size":{size},"time":"{time}"{price}"#);
        format!(r#"{{"id":"o{number}","symbol":"ABCD",{terms}}}"#)
    });
    let trades = trades.collect::<Vec<_>>().join(",");
    let orders = orders.collect::<Vec<_>>().join(",");
    format!(r#"{{"kind":"closing_cross","version":"nasdaq-cross-2013-06","trades":[{trades}],"orders":[{orders}]}}"#)
}
