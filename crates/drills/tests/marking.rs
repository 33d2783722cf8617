//! Wrong answers to the lessons' questions, each worked out here by making the slip.

use roundlot::Keyword;
use roundlot_drills::Lesson::{Broker, Cash, Combinations, Cross, Peg, Splits};
use roundlot_drills::{Lesson, Response};

/// The answer is outcome, size and price with commas between.
fn marked(lesson: Lesson, idea: usize, answer: &str) -> String {
    let mut parts = answer.split(',').map(String::from).chain(std::iter::repeat(String::new()));
    let [outcome, size, price] = std::array::from_fn(|_| parts.next().unwrap());
    match lesson.ideas().unwrap()[idea].question.mark(&Response { outcome, size, price, ..Response::default() }) {
        Ok(mark) if mark.is_right => "right".into(),
        Ok(mark) => mark
            .slips
            .first()
            .map_or("unknown".into(), |slip| format!("{} at {}", slip.name(), mark.parting.unwrap().id)),
        Err(errors) => errors.iter().map(|error| error.field.as_str()).collect::<Vec<_>>().join(" and "),
    }
}

#[test]
fn each_slip_is_named_at_the_step_where_it_parts() {
    for (topic, idea, answer, expected) in [
        // Buy 375 at 10.95, less 0.381.
        (Cash, 0, "adjusted,375,$10.56", "right"),
        (Cash, 0, "adjusted,375,10.57", "rounded_to_nearest at cash_reduction"),
        (Cash, 0, "adjusted,375,10.20", "unknown"),
        (Cash, 1, "adjusted,375,10.56", "sell_reduced at cash_sell"),
        (Cash, 1, "adjusted,375,10.95", "right"),
        // 0.182 and 0.053 are 0.24 together, and 0.19 + 0.06 apart.
        (Cash, 2, "adjusted,200,80.76", "right"),
        (Cash, 2, "adjusted,200,80.75", "rounded_before_adding at cash_sum"),
        // Buy 375 at 10.96 through 3-for-2 is 562.5 at 7.30666….
        (Splits, 0, "adjusted,562,7.30", "right"),
        (Splits, 0, "adjusted,563,7.31", "rounded_to_nearest at split_size"),
        (Splits, 0, "adjusted,250,16.44", "ratio_upside_down at split_size"),
        (Splits, 0, "adjusted,562,16.44", "ratio_upside_down at split_price"),
        // 1 per 4 on 200 at 30.00.
        (Splits, 2, "adjusted,250,24", "right"),
        (Splits, 2, "adjusted,50,120", "stock_dividend_as_ratio at stock_dividend_ratio"),
        (Combinations, 0, "adjusted,400,9.75", "wrong_order at order_of_actions"),
        (Combinations, 1, "adjusted,160,10", "odd_lot_missed at odd_lot"),
        (Combinations, 2, "unchanged", "cancellation_missed at port_not_opted_in"),
        (Broker, 0, "cancelled", "odd_lot_cancelled at order_not_covered"),
        (Broker, 2, "adjusted,150,60", "instruction_missed at do_not_increase"),
        (Peg, 0, ",,8.00", "wrong_time_of_day at percentages"),
        (Peg, 0, ",,9.05", "defined_limit_used at percentages"),
        (Cross, 2, ",1200,25", "imbalance_only_in_full at paired"),
        (Peg, 0, ",,7.20", "wrong_class at percentages"),
        (Peg, 1, "repriced,,8.74", "right"),
        (Peg, 1, "holds,,9.20", "trigger_missed at too_close"),
        (Peg, 2, "holds,,16", "wrong_time_of_day at percentages"),
        (Cross, 0, ",500,25.10", "wrong_trade at trade_too_late"),
        (Cross, 1, ",700,25", "late_order_counted at eligible"),
        (Cross, 1, ",500,25", "day_order_counted at eligible"),
        (Cross, 2, ",1000,25", "right"),
        (Cross, 2, ",300,25", "imbalance_only_left_out at paired"),
    ] {
        assert_eq!(marked(topic, idea, answer), expected, "{topic} {idea}: {answer}");
    }
}

#[test]
fn every_slip_that_fits_is_given() {
    // A sell at 7.31333… goes to 7.31 both by the nearest and by rounding as a buy.
    let response =
        Response { outcome: "adjusted".into(), size: "562".into(), price: "7.31".into(), ..Response::default() };
    let slips = Splits.ideas().unwrap()[1].question.mark(&response).unwrap().slips;
    assert_eq!(
        slips.iter().map(|slip| slip.name()).collect::<Vec<_>>(),
        ["rounded_to_nearest", "rounded_for_other_side"]
    );
}

#[test]
fn an_answer_that_cannot_be_read_is_not_marked() {
    assert_eq!(marked(Cash, 0, ",375,10.56"), "outcome");
    assert_eq!(marked(Cash, 0, "holds"), "outcome");
    assert_eq!(marked(Cash, 0, "adjusted,many,"), "size and price");
}

#[test]
fn each_term_is_defined_where_it_first_appears() {
    let ideas = Lesson::ALL.iter().flat_map(|lesson| lesson.ideas().unwrap());
    let path: String = ideas.map(|idea| format!("{} {} ", idea.text, idea.question.text())).collect();
    for term in ["ex-date", "round lot", "port", "national best bid", "Defined Limit", "imbalance-only"] {
        let first =
            path.match_indices(term).map(|(at, _)| at).find(|&at| !path[..at].ends_with(char::is_alphabetic)).unwrap();
        assert!(path[..first].ends_with('*'), "{term} is first used in: {}", &path[first..]);
    }
}

#[test]
fn plain_slips_are_named_too() {
    for (lesson, idea, answer, expected) in [
        // Buy 200 at 100.00 through 3-for-2 is 300 at 66.666….
        (Lesson::BrokerSplits, 0, "adjusted,300,66.66", "right"),
        (Lesson::BrokerSplits, 0, "adjusted,300,100", "price_not_adjusted at split_price"),
        (Lesson::BrokerSplits, 0, "adjusted,200,66.66", "size_not_adjusted at split_size"),
        (Lesson::BrokerSplits, 0, "adjusted,300,66.667", "not_rounded at split_price"),
        (Lesson::BrokerSplits, 0, "unchanged", "not_adjusted at split_size"),
        // A sell stop of 300 at 25.00, less 0.40.
        (Lesson::Covered, 1, "adjusted,300,24.20", "applied_twice at cash_stop_price"),
        (Lesson::Duties, 1, "told", "right"),
        (Lesson::Duties, 1, "unchanged", "customer_not_told at notify_customer"),
        (Lesson::Duties, 2, "reconfirm", "right"),
        (Lesson::Spotting, 0, "wrong", "right"),
        (Lesson::Spotting, 1, "right", "right"),
        (Lesson::Spotting, 2, "allowed", "right"),
        (Lesson::Spotting, 2, "wrong", "unknown"),
    ] {
        assert_eq!(marked(lesson, idea, answer), expected, "{lesson} {idea}: {answer}");
    }
    let dates = Lesson::ExDate.ideas().unwrap().into_iter().zip(["3/12/2026", "2026-06-15", "2026-11-10"]);
    for (idea, date) in dates {
        assert!(idea.question.mark(&Response { date: date.into(), ..Response::default() }).unwrap().is_right, "{date}");
    }
}
