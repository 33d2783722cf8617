//! Seeded properties of the cross, checked against the rule and not against its code.

use fastrand::Rng;
use roundlot::{Answer, Cross, Request, evaluate};
use serde_json::json;

/// Prices are in cents and times in minutes past 15:00. The closing price is always 1000.
struct Order {
    symbol: &'static str,
    buy: bool,
    kind: &'static str,
    size: u64,
    limit: Option<i64>,
    minute: u32,
    cancelled: Option<u32>,
}

impl Order {
    fn random(rng: &mut Rng) -> Self {
        let (kind, minute) = (
            rng.choice(["moc", "loc", "loc", "io", "day"]).unwrap(),
            rng.choice([1, 1, 30, 49, 49, 50, 59, 60]).unwrap(),
        );
        Self {
            symbol: rng.choice(["ABCD", "WXYZ"]).unwrap(),
            buy: rng.bool(),
            kind,
            size: if rng.u8(0..30) == 0 { rng.u64(1..4_000_000) } else { rng.u64(1..6) * 100 },
            limit: (kind != "moc").then(|| rng.i64(998..=1002)),
            minute,
            cancelled: (rng.u8(0..6) == 0).then(|| rng.u32(minute..=62)),
        }
    }

    fn can_trade(&self) -> bool {
        let in_time =
            self.minute < if self.kind == "io" { 60 } else { 50 } && self.cancelled.is_none_or(|minute| minute >= 50);
        self.kind != "day"
            && in_time
            && self.limit.is_none_or(|limit| if self.buy { limit >= 1000 } else { limit <= 1000 })
    }

    fn rank(&self, index: usize) -> impl Ord {
        (self.kind == "io", self.limit.map(|limit| if self.buy { -limit } else { limit }), self.minute, index)
    }
}

fn crosses(orders: &[Order]) -> Vec<Cross> {
    let time = |minute: u32| format!("{}:{:02}:00", 15 + minute / 60, minute % 60);
    let orders = orders.iter().enumerate().map(|(index, order)| {
        json!({
            "id": index.to_string(), "symbol": order.symbol, "side": if order.buy { "buy" } else { "sell" }, "type": order.kind,
            "size": order.size, "price": order.limit.map(|cents| format!("{}.{:02}", cents / 100, cents % 100)),
            "time": time(order.minute), "cancelled_at": order.cancelled.map(time),
        })
    });
    let trades = ["ABCD", "WXYZ"].map(|symbol| json!({"symbol": symbol, "time": "15:59:00", "price": "10.00"}));
    let request = json!({"kind": "closing_cross", "trades": trades, "orders": orders.collect::<Vec<_>>()});
    match evaluate(&Request::from_json(&request.to_string()).unwrap()) {
        Ok(Answer::ClosingCross(answer)) => answer.crosses,
        other => panic!("{other:?}"),
    }
}

fn for_random_books(check: impl Fn(&[Order], &Cross)) {
    let (mut rng, mut paired) = (Rng::with_seed(4754), 0);
    for _ in 0..800 {
        let orders: Vec<_> = (0..rng.usize(1..40)).map(|_| Order::random(&mut rng)).collect();
        let crosses = crosses(&orders);
        let numbers: Vec<_> =
            crosses.iter().flat_map(|cross| &cross.executions).map(|execution| execution.number).collect();
        assert_eq!(numbers, (1..=numbers.len() as u64).collect::<Vec<_>>());
        paired += numbers.len();
        crosses.iter().for_each(|cross| check(&orders, cross));
    }
    assert!(paired > 1000);
}

#[test]
fn bought_equals_sold_and_the_executions_add_up() {
    for_random_books(|orders, cross| {
        for buy in [true, false] {
            let side = cross.orders.iter().filter(|fill| orders[fill.index].buy == buy);
            assert_eq!(side.clone().map(|fill| fill.filled).sum::<u64>(), cross.paired);
            for fill in side {
                let own = cross.executions.iter().filter(|each| fill.id == *if buy { &each.buy } else { &each.sell });
                assert_eq!(own.map(|each| each.size).sum::<u64>(), fill.filled);
            }
        }
        assert!(cross.executions.iter().all(|each| (1..=999_999).contains(&each.size)));
    });
}

#[test]
fn nobody_fills_beyond_size_or_limit_and_a_short_fill_has_a_reason() {
    for_random_books(|orders, cross| {
        for fill in &cross.orders {
            let order = &orders[fill.index];
            assert!(fill.filled <= if order.can_trade() { order.size } else { 0 });
            assert_eq!(fill.reason.is_some(), fill.filled < order.size);
        }
    });
}

#[test]
fn no_order_fills_ahead_of_a_better_ranked_one() {
    for_random_books(|orders, cross| {
        for filled in cross.orders.iter().filter(|fill| fill.filled > 0) {
            for short in cross.orders.iter().filter(|fill| fill.filled < fill.size && orders[fill.index].can_trade()) {
                let (first, second) = (&orders[filled.index], &orders[short.index]);
                assert!(first.buy != second.buy || first.rank(filled.index) <= second.rank(short.index));
            }
        }
    });
}

#[test]
fn no_more_shares_could_have_been_paired() {
    for_random_books(|orders, cross| {
        let shares = |buy: bool, io: bool| -> u64 {
            let own = orders.iter().filter(|order| order.symbol == cross.symbol && order.can_trade());
            own.filter(|order| order.buy == buy && (order.kind == "io") == io).map(|order| order.size).sum()
        };
        // Imbalance-only orders may join one side or the other, never both.
        let with_help = |buy: bool| (shares(buy, false) + shares(buy, true)).min(shares(!buy, false));
        assert_eq!(cross.paired, with_help(true).max(with_help(false)));
    });
}
