use roundlot::Side::{Buy, Sell};
use roundlot::{Action, Decimal, ExDate, ExDateRule, Side, TimeInForce};

use super::{Drawn, Rng, dollars};

/// A request in the making.
#[derive(Clone, Copy)]
pub struct Order {
    at_broker: bool,
    side: Side,
    size: u64,
    cents: u64,
    is_stop: bool,
    mark: Option<Mark>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    DoNotReduce,
    DoNotIncrease,
    PortNotOptedIn,
    Day,
}

const SPLITS: [(u64, u64); 7] = [(3, 2), (3, 2), (4, 3), (5, 4), (5, 2), (3, 1), (7, 1)];

impl Order {
    pub const fn on_nasdaq(side: Side, size: u64, cents: u64) -> Self {
        Self { at_broker: false, side, size, cents, is_stop: false, mark: None }
    }

    pub const fn at_broker(self) -> Self {
        Self { at_broker: true, ..self }
    }

    pub const fn stop(self) -> Self {
        Self { is_stop: true, ..self }
    }

    pub const fn with(self, mark: Mark) -> Self {
        Self { mark: Some(mark), ..self }
    }

    pub fn through(&self, actions: &[Drawn<Action>]) -> Drawn {
        self.input(actions).map(Into::into)
    }

    pub fn input(&self, actions: &[Drawn<Action>]) -> Drawn<ExDate> {
        let is = |mark| (self.mark == Some(mark)).then_some(true);
        let of_type = if self.is_stop { roundlot::Order::stop } else { roundlot::Order::limit };
        let order = of_type(self.side, self.size, dollars(self.cents))?
            .with_port_opted_in((!self.at_broker).then_some(self.mark != Some(Mark::PortNotOptedIn)))
            .with_time_in_force(is(Mark::Day).and(Some(TimeInForce::Day)))
            .with_do_not_reduce(is(Mark::DoNotReduce))
            .with_do_not_increase(is(Mark::DoNotIncrease));
        under(if self.at_broker { AT_A_BROKER } else { "nasdaq-2015-01" }, order, actions)
    }

    fn any(side: Side, rng: &mut Rng) -> Self {
        Self::on_nasdaq(side, rng.between(5, 60) * 25, rng.between(1200, 18_000))
    }

    fn odd_lot(self, rng: &mut Rng) -> Self {
        Self { size: rng.between(3, 19) * 5, ..self }
    }

    /// Nudges the price until the ratio leaves a remainder on the side where rounding to the nearest goes wrong.
    fn awkward_for(self, (new, old): (u64, u64)) -> Self {
        let rounds_up = self.side == Sell && !self.at_broker;
        let misleads = |cents: &u64| {
            let twice_the_rest = cents * old % new * 2;
            if rounds_up { (1..new).contains(&twice_the_rest) } else { twice_the_rest > new }
        };
        Self { cents: (self.cents..self.cents + new).find(misleads).unwrap_or(self.cents), ..self }
    }
}

pub const AT_A_BROKER: &str = "finra-2010-04";

pub fn under(version: &str, order: roundlot::Order, actions: &[Drawn<Action>]) -> Drawn<ExDate> {
    let input = ExDate::new(ExDateRule::from_version(version)?, order);
    actions.iter().try_fold(input, |input, action| Ok(input.action(action.clone()?)))
}

/// In tenths of a cent.
pub fn dividend(tenths: u64) -> Drawn<Action> {
    Action::cash_dividend(Decimal::new(tenths as i64, 3))
}

pub fn split((new, old): (u64, u64)) -> Drawn<Action> {
    Action::split(new, old)
}

pub fn stock_dividend(additional: u64, per: u64) -> Drawn<Action> {
    Action::stock_dividend(additional, per)
}

/// Just over a whole cent, so that rounding up and rounding to the nearest disagree.
fn awkward_dividend(rng: &mut Rng) -> Drawn<Action> {
    dividend(rng.between(8, 95) * 10 + rng.between(1, 4))
}

pub fn cash(turn: u64, rng: &mut Rng) -> Drawn {
    let buy = Order::any(Buy, rng);
    let paid = awkward_dividend(rng);
    match turn % 5 {
        0 => buy.through(&[paid]),
        1 => Order { side: Sell, ..buy }.through(&[paid]),
        2 => buy.through(&[paid, awkward_dividend(rng)]),
        3 => buy.through(&[dividend(rng.between(5, 9))]),
        _ => buy.odd_lot(rng).through(&[paid]),
    }
}

pub fn splits(turn: u64, rng: &mut Rng) -> Drawn {
    let order = Order::any(if turn.is_multiple_of(2) { Buy } else { Sell }, rng);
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

pub fn combinations(turn: u64, rng: &mut Rng) -> Drawn {
    let buy = Order::any(Buy, rng);
    let paid = awkward_dividend(rng);
    let shares = split(rng.pick(&SPLITS));
    match turn % 8 {
        0 => buy.through(&[paid, shares]),
        1 => buy.odd_lot(rng).through(&[shares]),
        2 => buy.through(&[shares, paid]),
        3 => Order { side: Sell, ..buy }.with(Mark::PortNotOptedIn).through(&[paid]),
        4 => Order { side: Sell, ..buy }.through(&[paid, shares]),
        5 => Order { cents: rng.between(110, 400), ..buy }.through(&[split((1, rng.pick(&[4, 5, 10, 20])))]),
        6 => buy.through(&[paid, Ok(Action::SymbolChange)]),
        _ => buy.with(Mark::Day).through(&[shares]),
    }
}

pub fn broker(turn: u64, rng: &mut Rng) -> Drawn {
    let buy = Order::any(Buy, rng).at_broker();
    let paid = awkward_dividend(rng);
    let ratio = rng.pick(&SPLITS);
    let sell = Order { side: Sell, ..buy };
    match turn % 7 {
        0 => buy.odd_lot(rng).awkward_for(ratio).through(&[split(ratio)]),
        1 => sell.through(&[split(ratio)]),
        2 => sell.stop().through(&[paid]),
        3 => buy.with(Mark::DoNotReduce).through(&[paid]),
        4 => sell.stop().awkward_for(ratio).through(&[split(ratio)]),
        5 => buy.with(Mark::DoNotIncrease).awkward_for(ratio).through(&[split(ratio)]),
        _ => buy.through(&[split(ratio), paid]),
    }
}
