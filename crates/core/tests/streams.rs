//! What the file readers ask of the core: a day's quotes or trades a row at a time, and an order with no action.

use roundlot::internal::{QuoteMonitor, Schedule, TradeTally, changed_with_no_action};
use roundlot::{
    Action, Class, ConsolidatedTrade, Date, Detail, ExDateRule, LapseReason, MarketHours, Obligation, Observed, Order,
    OwnQuote, PegSide, Quote, QuoteCheck, QuoteVerdict, Rulebook, Side, Time,
};

const SECOND: u64 = 1_000_000_000;

/// So many seconds after 11:00.
fn at(seconds: u32) -> Time {
    Time::new(11, seconds / 60, seconds % 60).unwrap()
}

fn bids_only() -> Obligation {
    Obligation::new(Class::A).with_side(PegSide::Bid)
}

/// A bid of $95 under a best bid that changes every second. It lapses while that is $110.
fn day(mut monitor: QuoteMonitor, best_bids: impl IntoIterator<Item = u32>) -> QuoteMonitor {
    monitor.own_quote(&OwnQuote::at(at(0)).with(PegSide::Bid, 95, None).unwrap());
    (0..).zip(best_bids).for_each(|(second, bid)| monitor.market(&Quote::at(at(second)).with_bid(bid).unwrap()));
    monitor.finish();
    monitor
}

#[test]
fn a_chart_gets_a_moment_every_so_often_and_each_end_of_a_lapse() {
    let sampled = |every| QuoteMonitor::new(bids_only()).sampling_every(every * SECOND);
    let monitor = day(sampled(4), [100, 100, 100, 100, 100, 110, 110, 100, 100, 100]);
    assert_eq!(monitor.samples.iter().map(|[bid, _]| bid.time).collect::<Vec<_>>(), [0, 4, 5, 7, 9].map(at));
    assert_eq!(monitor.nanos(), (9 * SECOND, 2 * SECOND));

    // A thousand of them, and the last moment.
    assert_eq!(day(sampled(3600), [100, 110].repeat(600)).samples.len(), 1001);
}

#[test]
fn a_row_at_945_is_judged_once() {
    let times = [45, 46].map(|minute| Time::new(9, minute, 0).unwrap());
    let market = times.map(|time| Quote::at(time).with_bid(100).unwrap());
    let check = QuoteCheck::new(bids_only(), market, [OwnQuote::at(times[0])]).unwrap();
    assert_eq!(check.standings().iter().map(|[bid, _]| bid.time).collect::<Vec<_>>(), times);
}

#[test]
fn a_day_in_doubt_does_not_comply() {
    let mut monitor = QuoteMonitor::new(bids_only());
    monitor.is_in_doubt = true;
    assert_eq!(day(monitor, [100, 100]).answer(Detail::FiguresOnly).verdict, QuoteVerdict::NotChecked);
}

#[test]
fn a_lapse_opens_as_a_request_with_the_same_reason() {
    let both_sides = Obligation::new(Class::A);
    let lapses = day(QuoteMonitor::new(both_sides.clone()), [100, 110]).answer(Detail::FiguresOnly).lapses;
    let alone = lapses.iter().flat_map(|lapse| both_sides.at(&lapse.standing).evaluate().unwrap().lapses);
    assert_eq!(
        alone.map(|lapse| (lapse.side, lapse.reason)).collect::<Vec<_>>(),
        [(PegSide::Offer, LapseReason::NoQuote), (PegSide::Bid, LapseReason::BeyondDefinedLimit)]
    );
}

#[test]
fn of_two_last_trades_at_one_time_the_order_of_the_file_decides() {
    let mut tally = TradeTally::default();
    for (second, price) in [(0, 9), (1, 10), (1, 11)] {
        tally.add(&ConsolidatedTrade::new(at(second), price, 100).unwrap(), MarketHours::REGULAR);
    }
    let last_sale = |tally: &TradeTally| tally.last_sale().map(|(time, price)| (time, price.to_string()));
    assert_eq!(last_sale(&tally), Some((at(1), "11.00".into())));
    tally.reverse();
    assert_eq!(last_sale(&tally), Some((at(1), "10.00".into())));
}

#[test]
fn with_no_action_only_a_new_price_or_a_larger_size_is_listed() {
    let order = Order::limit(Side::Buy, 100, 10).unwrap();
    let listed = |observed| changed_with_no_action(&order, &observed, Detail::Explained);
    let open = |size, price: u32| Observed::OPEN.with_size(size).unwrap().with_price(price).unwrap();
    for unchanged in [open(100, 10), open(99, 10), Observed::CANCELLED] {
        assert_eq!(listed(unchanged), None, "{unchanged}");
    }
    for (changed, field) in [(open(101, 10), "size"), (open(99, 5), "price")] {
        let check = listed(changed).unwrap();
        assert_eq!(check.differences.iter().map(|it| it.field).collect::<Vec<_>>(), [field]);
        assert!(!check.summary.contains("may be right"), "{}", check.summary);
    }
}

#[test]
fn the_limit_of_100_actions_is_for_all_the_days() {
    let dated = |count| (0..count).map(|place: u32| (Date::new(2024, 1 + place % 2, 12).unwrap(), Action::Other));
    let schedule = |count| Schedule::of_dated(ExDateRule::new(Rulebook::Finra), dated(count));
    assert_eq!((schedule(100).is_ok(), schedule(101).unwrap_err().code), (true, "over_limit"));
}

#[test]
fn each_order_in_a_schedule_has_its_own_round_lot() {
    let splits = [1, 2].map(|month| (Date::new(2014, month, 14).unwrap(), Action::split(2, 1).unwrap()));
    let schedule = Schedule::of_dated(ExDateRule::new(Rulebook::Nasdaq), splits).unwrap();
    let order = Order::limit(Side::Buy, 50, 600).unwrap();
    assert_eq!([40, 100].map(|lot| schedule.apply(&order, lot, Detail::FiguresOnly).unwrap().size), [Some(200), None]);
}
