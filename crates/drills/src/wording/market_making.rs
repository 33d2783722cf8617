//! Questions on a market maker's own quotes, and on the closing price.

use roundlot::text::Count;
use roundlot::{Class, ClosingPrice, Keyword, MarketHours, PegSide, Price, QuoteCheck};

use super::{WAS_IT_RIGHT, Wording, assuming};

pub const fn security(class: Class) -> &'static str {
    match class {
        Class::A => "a Tier 1 stock",
        Class::B => "a Tier 2 stock at $1 or more",
        Class::C => "a Tier 2 stock under $1",
        _ => "a right or warrant",
    }
}

/// Whether it is about one side at one moment, so that the furthest price allowed can be asked for.
pub fn is_one_quote(request: &QuoteCheck) -> bool {
    request.obligation().side().is_some() && request.market().len() == 1 && request.quotes().len() == 1
}

pub fn quotes(request: &QuoteCheck) -> Wording {
    let obligation = request.obligation();
    let sides = || PegSide::ALL.iter().copied().filter(|&side| obligation.side().is_none_or(|only| only == side));
    let of = |side, bid, offer| if side == PegSide::Bid { bid } else { offer };
    let dollars = |price: Option<Price>| price.map_or("absent".into(), |price| format!("${price}"));
    let mut facts = vec![format!("A Nasdaq market maker quotes {}.", security(obligation.class()))];
    facts.extend(obligation.date().map(|date| format!("The day is {date}.")));
    for row in request.market() {
        let best: Vec<_> =
            sides().map(|side| format!("best {side} is {}", dollars(of(side, row.bid, row.offer)))).collect();
        facts.push(format!("At {}, the national {}.", row.time, best.join(" and the ")));
        facts.extend(row.last_sale.map(|sale| format!("A sale prints at ${sale}.")));
    }
    for (place, row) in request.quotes().iter().enumerate() {
        let own = |side| {
            let size = if side == PegSide::Bid { row.bid_size } else { row.offer_size };
            let size = size.map(|size| format!(" for {} shares", Count(size))).unwrap_or_default();
            format!("{side} is {}{size}", dollars(of(side, row.bid, row.offer)))
        };
        let age = if place == 0 && obligation.is_already_resting() {
            "resting"
        } else if place == 0 {
            "new"
        } else {
            "own"
        };
        facts.push(format!("At {}, its {age} {}.", row.time, sides().map(own).collect::<Vec<_>>().join(" and its ")));
    }
    if request.quotes().iter().any(|row| row.bid_size.or(row.offer_size).is_some()) {
        facts.push(format!("A round lot is {} shares.", obligation.round_lot()));
    }
    for (from, to) in obligation.suspensions().iter().map(|halt| halt.times()) {
        facts.push(format!("Trading is halted from {from} {}.", to.map_or("on".into(), |to| format!("until {to}"))));
    }
    let ask = match is_one_quote(request) {
        true => "Does it comply, and how far from the market may it be?",
        false => "Does it comply the whole time? Count any lapse, however short.",
    };
    let no_halts = obligation
        .suspensions()
        .is_empty()
        .then(|| assuming("no_halts_assumed", "Assume that the stock is open and not halted."));
    Wording { facts, assumptions: no_halts.into_iter().collect(), ask }
}

pub fn closing_price(request: &ClosingPrice) -> Wording {
    let mut facts = vec![format!("At {}, Nasdaq decides that its closing cross cannot run.", request.decided_at())];
    facts.extend(
        (request.hours() != MarketHours::REGULAR).then(|| format!("The market closes at {}.", request.hours().close())),
    );
    facts
        .extend(request.alternate_close().map(|price| format!("The alternate exchange closes the stock at ${price}.")));
    facts.extend(request.prior_close().map(|price| format!("The prior close was ${price}.")));
    for trade in request.trades() {
        let kind = match (trade.regular_way, trade.closing) {
            (Some(false), _) => ", not regular-way",
            (_, Some(true)) => ", a closing trade",
            _ => "",
        };
        facts.push(format!("Trade at {}: {} shares at ${}{kind}.", trade.time, Count(trade.size()), trade.price));
    }
    facts.extend(request.observed_price().map(|price| format!("A closing price of ${price} is published.")));
    let rounding = assuming(
        "vwap_rounding_assumed",
        "Assume that any average is rounded to the nearest tick, and a half goes up.",
    );
    let ask = if request.observed_price().is_some() { WAS_IT_RIGHT } else { "What is the official closing price?" };
    Wording { facts, assumptions: vec![rounding], ask }
}
