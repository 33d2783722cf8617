use super::{Rng, dollars};

/// Each quote is minutes past midnight and the best price in cents.
pub fn request(class: &str, side: &str, quotes: &[(u64, u64)]) -> String {
    let quote = |&(minutes, cents): &(u64, u64)| {
        format!(r#"{{"time":"{:02}:{:02}:00","{side}":"{}"}}"#, minutes / 60, minutes % 60, dollars(cents))
    };
    let market: Vec<_> = quotes.iter().map(quote).collect();
    format!(
        r#"{{"kind":"peg","version":"nasdaq-peg-2013-06","class":"{class}","side":"{side}","market":[{}]}}"#,
        market.join(",")
    )
}

/// Moves keep well clear of the triggers, so that both readings of the filing give one answer.
pub fn peg(turn: u64, rng: &mut Rng) -> String {
    let side = rng.pick(&["bid", "bid", "offer"]);
    let best = rng.between(1500, 12_000);
    let midday = rng.between(10 * 60, 14 * 60 + 30);
    // By so many thousandths, toward the order or away from it.
    let moved = |thousandths: u64, toward: bool| {
        if toward == (side == "bid") { best - best * thousandths / 1000 } else { best + best * thousandths / 1000 }
    };
    let later = midday + rng.between(2, 40);
    match turn % 8 {
        0 => request("A", side, &[(9 * 60 + rng.between(31, 44), best)]),
        1 => request("A", side, &[(midday, best), (later, moved(rng.between(25, 45), false))]),
        2 => request("B", side, &[(midday, best)]),
        3 => request("A", side, &[(midday, best), (later, moved(rng.between(10, 28), true))]),
        4 => request("A", side, &[(15 * 60 + rng.between(36, 58), best)]),
        5 => request("A", side, &[(midday, best), (later, moved(rng.between(52, 68), true))]),
        6 => request("A", side, &[(midday, best)]),
        _ => request("A", side, &[(9 * 60 + rng.between(31, 43), best), (9 * 60 + rng.between(46, 58), best)]),
    }
}
