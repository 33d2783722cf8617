//! Seeded tapes under today's peg, held against the rule in whole millionths of a dollar.

use fastrand::Rng;
use roundlot::{
    Class, Decimal, Keyword, MarketHours, Obligation, OwnQuote, Peg, PegEvent, PegOrder, PegSide, Price, Quote,
    QuoteCheck, QuoteVerdict, Time,
};

fn tape(rng: &mut Rng) -> Vec<Quote> {
    let mut micros = [50_000, 990_000, 10_000_000, 2_500_000_000][rng.usize(0..4)];
    let quote = |minute: u32| {
        micros = (micros * rng.i64(940..1065) / 1000).max(10_000);
        let price = Decimal::new(micros, 6);
        Quote::at(Time::new(minute / 60, minute % 60, 0).unwrap()).with_bid(price).unwrap().with_offer(price).unwrap()
    };
    (570..960).step_by(11).map(quote).collect()
}

fn order(rng: &mut Rng) -> PegOrder {
    let side = if rng.bool() { PegSide::Bid } else { PegSide::Offer };
    PegOrder::new(Class::ALL[rng.usize(0..4)], side).with_version("latest").unwrap()
}

#[test]
fn it_is_never_placed_or_repriced_outside_the_designated_percentage() {
    let mut rng = Rng::with_seed(4702);
    let mut events = 0;
    for _ in 0..500 {
        let order = order(&mut rng);
        for event in Peg::new(order, tape(&mut rng)).unwrap().evaluate().unwrap().events {
            let percent = Decimal::from(order.class().percentages(event.time, MarketHours::REGULAR).designated);
            let [price, reference] = [event.price, event.reference].map(|price| Decimal::from(price.unwrap()));
            let widest = reference * percent / Decimal::ONE_HUNDRED;
            let gap = (reference - price).abs();
            assert!(gap <= widest && gap > widest - Decimal::new(1, 2), "{event}");
            events += 1;
        }
    }
    assert!(events > 2000);
}

#[test]
fn it_moves_at_the_two_references_that_it_names_and_not_a_tick_inside() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..500 {
        let order = order(&mut rng);
        let first = tape(&mut rng)[rng.usize(0..30)];
        let answer = Peg::new(order, [first]).unwrap().evaluate().unwrap();
        let moves = |reference: Decimal| {
            let next = first.with_bid(reference).unwrap().with_offer(reference).unwrap();
            Peg::new(order, [first, next]).unwrap().evaluate().unwrap().events.len() > 1
        };
        let tick = |price: Price, from: u64| Decimal::new(1, if price.micros() >= from { 2 } else { 4 });
        let (below, above) = answer.reprice_at_or_below.zip(answer.reprice_at_or_above).unwrap();
        assert!(moves(below.into()) && !moves(Decimal::from(below) + tick(below, 1_000_000)), "{}", answer.summary);
        assert!(moves(above.into()) && !moves(Decimal::from(above) - tick(above, 1_000_001)), "{}", answer.summary);
    }
}

#[test]
fn a_quote_that_follows_it_never_lapses() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..500 {
        let (order, market) = (order(&mut rng), tape(&mut rng));
        let events = Peg::new(order, &market[..]).unwrap().evaluate().unwrap().events;
        let quote = |event: &PegEvent| OwnQuote::at(event.time).with(order.side(), event.price.unwrap(), 100).unwrap();
        let quotes: Vec<_> = events.iter().map(quote).collect();
        let answer = QuoteCheck::new(Obligation::new(order.class()).with_side(order.side()), market, quotes)
            .unwrap()
            .evaluate()
            .unwrap();
        assert_eq!((answer.verdict, answer.lapses), (QuoteVerdict::Complies, Vec::new()));
    }
}
