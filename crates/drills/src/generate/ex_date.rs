use super::{Rng, dollars};

/// A request in the making.
pub struct Order {
    at_broker: bool,
    side: &'static str,
    size: u64,
    cents: u64,
    price_field: &'static str,
    /// More of the order's fields, as JSON.
    more: &'static str,
}

const OPTED_IN: &str = r#","port_opted_in":true"#;
const SPLITS: [(u64, u64); 7] = [(3, 2), (3, 2), (4, 3), (5, 4), (5, 2), (3, 1), (7, 1)];

impl Order {
    pub const fn on_nasdaq(side: &'static str, size: u64, cents: u64) -> Self {
        Self { at_broker: false, side, size, cents, price_field: "price", more: OPTED_IN }
    }

    pub const fn at_broker(self) -> Self {
        Self { at_broker: true, more: "", ..self }
    }

    pub const fn stop(self) -> Self {
        Self { price_field: "stop_price", ..self }
    }

    pub const fn with(self, more: &'static str) -> Self {
        Self { more, ..self }
    }

    pub fn through(&self, actions: &[String]) -> String {
        let Self { side, size, price_field, more, .. } = self;
        let (rulebook, version) =
            if self.at_broker { ("finra", "finra-2010-04") } else { ("nasdaq", "nasdaq-2015-01") };
        let order = format!(r#"{{"side":"{side}","size":{size},"{price_field}":"{}"{more}}}"#, dollars(self.cents));
        format!(
            r#"{{"kind":"ex_date","rulebook":"{rulebook}","version":"{version}","order":{order},"actions":[{}]}}"#,
            actions.join(",")
        )
    }

    fn any(side: &'static str, rng: &mut Rng) -> Self {
        Self::on_nasdaq(side, rng.between(5, 60) * 25, rng.between(1200, 18_000))
    }

    fn odd_lot(self, rng: &mut Rng) -> Self {
        Self { size: rng.between(3, 19) * 5, ..self }
    }

    /// Nudges the price until the ratio leaves a remainder on the side where rounding to the nearest goes wrong.
    fn awkward_for(self, (new, old): (u64, u64)) -> Self {
        let rounds_up = self.side == "sell" && !self.at_broker;
        let misleads = |cents: &u64| {
            let twice_the_rest = cents * old % new * 2;
            if rounds_up { (1..new).contains(&twice_the_rest) } else { twice_the_rest > new }
        };
        Self { cents: (self.cents..self.cents + new).find(misleads).unwrap_or(self.cents), ..self }
    }
}

/// In tenths of a cent.
pub fn dividend(tenths: u64) -> String {
    format!(r#"{{"type":"cash_dividend","amount":"{}.{:03}"}}"#, tenths / 1000, tenths % 1000)
}

pub fn split((new, old): (u64, u64)) -> String {
    format!(r#"{{"type":"split","new":"{new}","old":"{old}"}}"#)
}

pub fn stock_dividend(additional: u64, per: u64) -> String {
    format!(r#"{{"type":"stock_dividend","additional":"{additional}","per":"{per}"}}"#)
}

/// Just over a whole cent, so that rounding up and rounding to the nearest disagree.
fn awkward_dividend(rng: &mut Rng) -> String {
    dividend(rng.between(8, 95) * 10 + rng.between(1, 4))
}

pub fn cash(turn: u64, rng: &mut Rng) -> String {
    let buy = Order::any("buy", rng);
    let paid = awkward_dividend(rng);
    match turn % 5 {
        0 => buy.through(&[paid]),
        1 => Order { side: "sell", ..buy }.through(&[paid]),
        2 => buy.through(&[paid, awkward_dividend(rng)]),
        3 => buy.through(&[dividend(rng.between(5, 9))]),
        _ => buy.odd_lot(rng).through(&[paid]),
    }
}

pub fn splits(turn: u64, rng: &mut Rng) -> String {
    let order = Order::any(if turn.is_multiple_of(2) { "buy" } else { "sell" }, rng);
    let (additional, per) = match turn % 5 {
        0 | 2 | 3 => {
            let ratio = rng.pick(&SPLITS);
            return order.awkward_for(ratio).through(&[split(ratio)]);
        }
        1 => (rng.pick(&[3, 4, 5, 8, 10, 15, 25]), 100),
        _ => rng.pick(&[(2, 1), (3, 2), (5, 4), (1, 2), (1, 4)]),
    };
    order.awkward_for((additional + per, per)).through(&[stock_dividend(additional, per)])
}

pub fn combinations(turn: u64, rng: &mut Rng) -> String {
    let buy = Order::any("buy", rng);
    let paid = awkward_dividend(rng);
    let shares = split(rng.pick(&SPLITS));
    match turn % 8 {
        0 => buy.through(&[paid, shares]),
        1 => buy.odd_lot(rng).through(&[shares]),
        2 => buy.through(&[shares, paid]),
        3 => Order { side: "sell", ..buy }.with(r#","port_opted_in":false"#).through(&[paid]),
        4 => Order { side: "sell", ..buy }.through(&[paid, shares]),
        5 => Order { cents: rng.between(110, 400), ..buy }.through(&[split((1, rng.pick(&[4, 5, 10, 20])))]),
        6 => buy.through(&[paid, r#"{"type":"symbol_change"}"#.into()]),
        _ => buy.with(r#","port_opted_in":true,"time_in_force":"day""#).through(&[shares]),
    }
}

pub fn broker(turn: u64, rng: &mut Rng) -> String {
    let buy = Order::any("buy", rng).at_broker();
    let paid = awkward_dividend(rng);
    let ratio = rng.pick(&SPLITS);
    let sell = Order { side: "sell", ..buy };
    match turn % 7 {
        0 => buy.odd_lot(rng).awkward_for(ratio).through(&[split(ratio)]),
        1 => sell.through(&[split(ratio)]),
        2 => sell.stop().through(&[paid]),
        3 => buy.with(r#","do_not_reduce":true"#).through(&[paid]),
        4 => sell.stop().awkward_for(ratio).through(&[split(ratio)]),
        5 => buy.with(r#","do_not_increase":true"#).awkward_for(ratio).through(&[split(ratio)]),
        _ => buy.through(&[split(ratio), paid]),
    }
}
