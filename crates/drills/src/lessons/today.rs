//! Lessons on the rules in force: FINRA 5330, and FINRA 11140 for the ex-date.

use roundlot::Side::{Buy, Sell};
use roundlot::internal::Figures;
use roundlot::{Action, Date, Decimal, ExDate, Observed, Side};

use super::Draft;
use crate::generate::Drawn;
use crate::generate::ex_date::{Mark, Order, dividend, split, stock_dividend};
use crate::generate::third::quarterly;
use crate::generate::today::dates;

const fn order(side: Side, size: u64, cents: u64) -> Order {
    Order::on_nasdaq(side, size, cents).at_broker()
}

/// The request, with the size and the price in cents that the order then had, unless it was cancelled.
fn became(input: Drawn<ExDate>, open: Option<(u64, i64)>) -> Drawn {
    let figures =
        |(size, cents)| Figures { size: Some(size), price: Decimal::new(cents, 2).try_into().ok(), stop_price: None };
    Ok(input?.with_observed(open.map_or(Observed::CANCELLED, |open| Observed::new(None, figures(open)))).into())
}

/// The record date and the payable date are a month and a day of 2026.
fn notice(action: Drawn<Action>, days: [(u32, u32); 2], cents: Option<u64>) -> Drawn {
    let [record_date, payable_date] = days.map(|(month, day)| Date::new(2026, month, day));
    Ok(dates::notice(action?, record_date, payable_date, cents)?.into())
}

pub fn covered() -> Vec<Draft> {
    vec![
        (
            "A buy limit is adjusted",
            "The *ex-date* is the first day on which a buyer no longer gets a dividend, so the stock opens lower by \
             about that much. A *good-till-canceled* order to buy waits below the market, where that drop alone could \
             trigger it. FINRA Rule 5330 has the broker lower its price first. The steps here are partly based on \
             secondary sources."
                .into(),
            order(Buy, 200, 4000).through(&[dividend(250)]),
            "Change the side to a sell.",
        ),
        (
            "So is a sell stop",
            "A *sell stop* becomes a sale when the price falls to its stop price. It too waits below the market, so \
             it is adjusted in the same way. A *stop limit* counts as a stop, and both its prices move."
                .into(),
            order(Sell, 300, 2500).stop().through(&[dividend(400)]),
            "Make it a stop limit, with a limit of $24.90.",
        ),
        (
            "Orders above the market are not",
            "A sell limit and a *buy stop* wait above the market. A fall in price cannot trigger them, so the broker \
             leaves them as they are."
                .into(),
            order(Buy, 100, 5500).stop().through(&[dividend(500)]),
            "Make it a limit order.",
        ),
    ]
}

pub fn cash() -> Vec<Draft> {
    vec![
        (
            "Subtract, then round down",
            "The dividend is deducted from the price, and the result goes down to the *tick*: a cent from $1.00 up, \
             and a hundredth of a cent below. It never goes to the nearest. The size does not change."
                .into(),
            order(Buy, 250, 4137).through(&[dividend(262)]),
            "Lower the price to $0.90, and look at the tick.",
        ),
        (
            "Under a cent, nothing",
            "A dividend of less than one cent per share changes nothing.".into(),
            order(Buy, 500, 1200).through(&[dividend(8)]),
            "Raise the dividend to exactly one cent.",
        ),
        (
            "Two on one day",
            "A company may pay a regular and a special dividend together. Add them up first, and round the price \
             once."
                .into(),
            order(Buy, 200, 8100).through(&[dividend(182), dividend(53)]),
            "Remove one dividend, and see what each would take off alone.",
        ),
    ]
}

pub fn splits() -> Vec<Draft> {
    vec![
        (
            "More shares, each worth less",
            "In a *forward split* holders get more new shares than they had old ones. Multiply the order's size by \
             new ÷ old. Multiply its price by old ÷ new, and round that down to the tick."
                .into(),
            order(Buy, 200, 10_000).through(&[split((3, 2))]),
            "Make it a sell stop. The price still rounds down.",
        ),
        (
            "A stock dividend works like a split",
            "A *stock dividend* pays in extra shares, on top of those held, so 5% is 105 new for 100 old. Roundlot \
             takes the new size down to a whole share. That is an assumption: the rule's predecessor went down to a \
             *round lot*, usually 100 shares."
                .into(),
            order(Buy, 150, 4000).through(&[stock_dividend(5, 100)]),
            "Cut the size to 30. A broker adjusts an odd lot too.",
        ),
        (
            "Cash and shares together",
            "When both fall on one day, Roundlot takes the cash off first, whatever the order of the notice. That too \
             is an assumption, and it matters: cash taken off before a split is divided by it."
                .into(),
            order(Buy, 200, 5000).through(&[split((2, 1)), dividend(1000)]),
            "Move the dividend above the split, and see that nothing changes.",
        ),
    ]
}

pub fn instructions() -> Vec<Draft> {
    vec![
        (
            "Do Not Reduce",
            "A customer who wants a price kept through cash dividends marks the order *Do Not Reduce*.".into(),
            order(Buy, 200, 3000).with(Mark::DoNotReduce).through(&[dividend(450)]),
            "Uncheck Do Not Reduce.",
        ),
        (
            "It does not stop a split",
            "Do Not Reduce is about cash alone. Through a split, the price and the size both still move.".into(),
            order(Buy, 200, 3000).with(Mark::DoNotReduce).through(&[split((2, 1))]),
            "Add a cash dividend of $1.",
        ),
        (
            "Do Not Increase",
            "*Do Not Increase* keeps the size through a split or a stock dividend. The price still moves, or the \
             order would fill at once."
                .into(),
            order(Buy, 100, 9000).with(Mark::DoNotIncrease).through(&[split((3, 2))]),
            "Uncheck Do Not Increase.",
        ),
    ]
}

pub fn duties() -> Vec<Draft> {
    vec![
        (
            "A reverse split cancels",
            "A *reverse split* leaves holders with fewer shares. The broker cancels every open order, buy or sell. A \
             *day order* never gets that far: it has expired by the ex-date."
                .into(),
            order(Sell, 1000, 250).through(&[split((1, 10))]),
            "Make it a day order.",
        ),
        (
            "Notify the customer of a split",
            "A sell limit or a buy stop is not adjusted for a split, so it keeps a price from before it. The broker \
             must promptly notify the customer, who may want to replace the order."
                .into(),
            order(Sell, 90, 120_350).through(&[split((10, 1))]),
            "Make it a stop order.",
        ),
        (
            "With no value, ask",
            "Some distributions, such as a spin-off, have no value that is known beforehand. There is nothing to \
             adjust by, so the broker *reconfirms* the order with the customer."
                .into(),
            order(Buy, 300, 6200).through(&[Ok(Action::Other)]),
            "Change the action to a symbol change, which pays nothing out.",
        ),
    ]
}

pub fn ex_date() -> Vec<Draft> {
    vec![
        (
            "Usually, the record date",
            "An issuer announces a *record date*, whose holders are paid, and a *payable date*. Since May 2024, the \
             ex-date of an ordinary dividend is the record date itself. For a listed stock the exchange announces the \
             ex-date, and its date always wins."
                .into(),
            notice(dividend(240), [(3, 12), (3, 26)], Some(6000)),
            "Move both dates to 2023, when it was a day earlier.",
        ),
        (
            "A large one waits",
            "From 25% of the security's value up, the ex-date is the first business day after the payable date. A \
             split is measured by its extra shares for each one held, so 5-for-4 is exactly 25%."
                .into(),
            notice(split((4, 1)), [(6, 4), (6, 12)], None),
            "Change the ratio to 6-for-5.",
        ),
        (
            "When the record date is a holiday",
            "A *delivery day* is one on which both the market and the banks are open. If the record date is not one, \
             the ex-date is the delivery day before it."
                .into(),
            notice(dividend(240), [(11, 11), (11, 25)], Some(6000)),
            "Move the record date to a Sunday.",
        ),
    ]
}

pub fn spotting() -> Vec<Draft> {
    vec![
        (
            "Work it out, then compare",
            "To check an adjustment, work out the rule's figures before you look at the broker's. A price that is one \
             cent high is a sign of rounding to the nearest."
                .into(),
            became(order(Buy, 200, 10_000).input(&[split((3, 2))]), Some((300, 6667))),
            "Correct the observed price.",
        ),
        (
            "Unchanged can be right",
            "An order that did not move is not always an error. First ask whether the rule covers it, and whether the \
             customer marked it."
                .into(),
            became(order(Sell, 400, 5200).input(&[dividend(300)]), Some((400, 5200))),
            "Change the side to a buy.",
        ),
        (
            "Different is not always wrong",
            "The rule only bars a broker from executing an order that has not been adjusted. Several brokers cancel \
             it instead, which the rule allows."
                .into(),
            became(order(Buy, 200, 5000).input(&[split((2, 1))]), None),
            "Say that it is still open, at 200 and $50.00.",
        ),
    ]
}

pub fn days() -> Vec<Draft> {
    let buy = |size, cents| roundlot::Order::limit(Buy, size, Decimal::new(cents, 2));
    vec![
        (
            "Each ex-date is adjusted by itself",
            "An order that stays open for months can meet several ex-dates. The broker adjusts it on each one, and \
             rounds each time. Adding the dividends first can leave the price a cent or more too high."
                .into(),
            quarterly(buy(300, 5820), &[dividend(485), dividend(485)]),
            "Add a third ex-date with the same dividend.",
        ),
        (
            "The dates set the order",
            "Cash comes before shares only when both fall on one day. On different days, work from the oldest. A \
             dividend that follows a split is deducted from the price after the split."
                .into(),
            quarterly(buy(200, 9000), &[split((3, 2)), dividend(250)]),
            "Move the dividend's ex-date to February.",
        ),
        (
            "A cancel is final",
            "Once an ex-date cancels the order, later ones have nothing to adjust. Check each day in turn for a \
             reason to end it."
                .into(),
            quarterly(buy(500, 1200), &[dividend(100), split((1, 5)), dividend(500)]),
            "Change the reverse split to 2-for-1.",
        ),
    ]
}

pub fn who_gets() -> Vec<Draft> {
    vec![
        (
            "Buy before the ex-date",
            "A buyer gets the dividend by buying no later than the business day before the ex-date. A holder can sell \
             on the ex-date itself and still be paid."
                .into(),
            notice(dividend(500), [(3, 12), (3, 26)], Some(4000)),
            "Move the record date to the next day.",
        ),
        (
            "Count back over a closed market",
            "If the market is closed the day before the ex-date, the last day to buy is the last day it was open."
                .into(),
            notice(dividend(300), [(5, 26), (6, 9)], Some(5500)),
            "Move the record date one day later.",
        ),
        (
            "A large distribution follows the shares",
            "A split or a large dividend goes ex after its payable date. Anyone who sells between the record date and \
             the ex-date owes it to the buyer, under a *due bill*. So a buyer can wait until the payable date."
                .into(),
            notice(split((2, 1)), [(8, 3), (8, 14)], None),
            "Find the due-bill period on the calendar.",
        ),
    ]
}
