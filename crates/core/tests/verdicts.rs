//! Seeded orders, over one ex-date or several: the rule's own figures always match, and no other figure does.

use fastrand::Rng;
use roundlot::{Action, Date, Decimal, ExDate, Observed, Order, Rulebook, Side, Verdict};

fn order(rng: &mut Rng, rulebook: Rulebook) -> Order {
    let side = if rng.bool() { Side::Buy } else { Side::Sell };
    let [limit, stop] = [(); 2].map(|()| Decimal::new(rng.i64(100..200_000), 2));
    let size = rng.u64(1..10_000);
    let order = match if rulebook.is_broker() { rng.u8(0..4) } else { 0 } {
        0 => Order::limit(side, size, limit),
        1 => Order::stop(side, size, stop),
        2 => Order::stop_limit(side, size, stop, limit),
        _ => Order::stop(side, size, stop).map(Order::trailing),
    };
    order.unwrap().with_do_not_reduce(rng.u8(0..8) == 0).with_do_not_increase(rng.u8(0..8) == 0)
}

fn action(rng: &mut Rng) -> Action {
    let action = match rng.u8(0..20) {
        0 => Action::split(1, rng.u32(2..20)),
        1..=4 => Action::split(rng.u32(3..9), 2),
        5..=7 => Action::stock_dividend(Decimal::new(rng.i64(1..50_000_000), 6), 100),
        _ => Action::cash_dividend(Decimal::new(rng.i64(1..20_000), 4)),
    };
    action.unwrap()
}

fn observed(size: u64, price: Option<Decimal>, stop: Option<Decimal>) -> Observed {
    let sized = Observed::OPEN.with_size(size).unwrap();
    let priced = price.map_or(sized, |price| sized.with_price(price).unwrap());
    stop.map_or(priced, |stop| priced.with_stop_price(stop).unwrap())
}

#[test]
fn only_the_rules_own_figures_match() {
    let mut rng = Rng::with_seed(11140);
    let mut open = 0;
    for _ in 0..1000 {
        let rulebook = if rng.u8(0..4) == 0 { Rulebook::Nasdaq } else { Rulebook::Finra };
        let mut input = ExDate::new(rulebook, order(&mut rng, rulebook));
        let is_dated = rng.bool();
        for _ in 0..rng.u8(1..5) {
            let (date, action) = (Date::new(2024, rng.u8(1..5).into(), 12).unwrap(), action(&mut rng));
            input = if is_dated { input.action_on(date, action) } else { input.action(action) };
        }
        let matches = |observed| {
            input.clone().with_observed(observed).evaluate().unwrap().check.unwrap().verdict == Verdict::Matches
        };
        let answer = input.evaluate().unwrap();
        assert_eq!(matches(Observed::CANCELLED), answer.size.is_none(), "{input:?}");
        let Some(size) = answer.size else { continue };
        open += 1;
        let [price, stop] = [answer.price, answer.stop_price].map(|price| price.map(Decimal::from));
        let mut moved = |price: Option<Decimal>| Some(price.unwrap_or_default() + Decimal::new(1, rng.u32(0..5)));
        assert!(matches(observed(size, price, stop)), "{input:?}");
        for wrong in
            [observed(size + 1, price, stop), observed(size, moved(price), stop), observed(size, price, moved(stop))]
        {
            assert!(!matches(wrong), "{wrong} for {input:?}");
        }
    }
    assert!(open > 500);
}
