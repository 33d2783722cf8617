//! Lessons on the exchanges' rules, which have ended or changed.

use roundlot::OrderType::{Day, Io, Loc, Moc};
use roundlot::PegSide::Bid;
use roundlot::Side::{Buy, Sell};
use roundlot::reference::{FLAT_TRIGGER, ROUND_LOT};
use roundlot::{Class, MarketHours, Time};

use super::Draft;
use crate::generate::ex_date::{Mark, Order, dividend, split, stock_dividend};
use crate::generate::{closing_cross, peg};

const HOURS: MarketHours = MarketHours::REGULAR;
const CLOSE: Time = HOURS.close();
const CUTOFF: Time = HOURS.cutoff();

const BUY: Order = Order::on_nasdaq(Buy, 375, 1095);
const SELL: Order = Order::on_nasdaq(Sell, 375, 1095);

pub fn cash() -> Vec<Draft> {
    vec![
        (
            "A dividend reduced a buy",
            "The *ex-date* is the first day on which a buyer no longer gets the dividend, so the stock opens lower by \
             about that much. A *good-till-canceled* order stayed on the book overnight, and that drop alone could \
             have triggered it. A *port* is a member's connection to the exchange. If the port had opted in, Nasdaq \
             rounded the dividend up to a whole cent and took it off a buy order's price."
                .into(),
            BUY.through(&[dividend(381)]),
            "Lower the dividend to less than a cent.",
        ),
        (
            "A sell kept its price",
            "A sell limit waits above the market, so a drop in price cannot trigger it. The rule kept it on the book \
             and did not touch it."
                .into(),
            SELL.through(&[dividend(381)]),
            "Change the side to a short sale, and then to a buy.",
        ),
        (
            "Add first, then round",
            "A company may pay a regular and a special dividend on one day. The rule added them up and rounded the \
             sum once. If the sum was under one cent, nothing changed."
                .into(),
            Order::on_nasdaq(Buy, 200, 8100).through(&[dividend(182), dividend(53)]),
            "Remove one dividend, and see what each would take off alone.",
        ),
    ]
}

pub fn splits() -> Vec<Draft> {
    vec![
        (
            "More shares, each worth less",
            "In a *forward split* holders get more new shares than they had old ones. The order's size was multiplied \
             by new ÷ old, and rounded down to a whole share. Its price was multiplied by old ÷ new, and a buy's was \
             rounded down to a whole cent. This was for an order of at least one *round lot*, the usual unit of \
             trading."
                .into(),
            Order::on_nasdaq(Buy, 375, 1096).through(&[split((3, 2))]),
            "Try a ratio that divides evenly, such as 2-for-1.",
        ),
        (
            "A sell rounded the other way",
            "Rounding never left an order worse off: a buyer was not to pay more, nor a seller to take less. So a \
             sell's price was rounded up, while its size still went down."
                .into(),
            Order::on_nasdaq(Sell, 375, 1097).through(&[split((3, 2))]),
            "Change the side, and watch the arrow on the number line.",
        ),
        (
            "A stock dividend counted as a split",
            "A *stock dividend* pays in extra shares, on top of those already held. Add the two to get the new \
             shares, then treat it as a split. Nasdaq did so from 2015; before that it canceled the order."
                .into(),
            Order::on_nasdaq(Buy, 200, 3000).through(&[stock_dividend(1, 4)]),
            "Open Side by side, to see the versions that cancel.",
        ),
    ]
}

pub fn combinations() -> Vec<Draft> {
    vec![
        (
            "The notice set the order",
            "When a dividend and a split fell on one day, the exchange applied them in the order of the issuer's \
             notice, and rounded after each. The order mattered, because cash taken off before a split is divided by \
             it."
            .into(),
            Order::on_nasdaq(Buy, 200, 2000).through(&[split((2, 1)), dividend(500)]),
            "Move the dividend above the split.",
        ),
        (
            "A split canceled an odd lot",
            format!(
                "A round lot is {ROUND_LOT} shares, or fewer for some high-priced stocks. An order for less is an \
                 *odd lot*. A split or stock dividend canceled an odd lot, judged by its size beforehand. Cash alone \
                 never did."
            ),
            Order::on_nasdaq(Buy, 80, 2000).through(&[split((2, 1))]),
            "Change the action to a cash dividend of $0.25.",
        ),
        (
            "Canceling was the default",
            "Adjustment was the exception. Any other action, such as a *reverse split*, which leaves fewer shares, or \
             a change of symbol, canceled the order. So did any action at all if its port had not opted in, even \
             where nothing would have changed. A *day order* never got this far: it had expired by the ex-date."
                .into(),
            SELL.with(Mark::PortNotOptedIn).through(&[dividend(100)]),
            "Opt the port in, and then add a symbol change.",
        ),
    ]
}

pub fn broker() -> Vec<Draft> {
    vec![
        (
            "A broker has its own rule",
            "Nasdaq and its sister exchange PSX filed in December 2025 to stop taking good-till-canceled orders. An \
             order that a broker holds meets FINRA Rule 5330, which is in force. A broker has no ports, and adjusts \
             an odd lot like any other order. The formulas here are partly based on secondary sources."
                .into(),
            Order::on_nasdaq(Buy, 80, 2000).at_broker().through(&[split((2, 1))]),
            "Move the order to Nasdaq's book.",
        ),
        (
            "Only orders below the market",
            "A *sell stop* becomes a sale when the price falls to its stop price. A broker adjusts just the orders \
             that the ex-date's drop could trigger: buy limits and sell stops. Their prices always round down, and \
             cash is taken to come before shares. Sell limits and buy stops are left alone."
                .into(),
            Order::on_nasdaq(Sell, 300, 2500).at_broker().stop().through(&[split((3, 2))]),
            "Make it a limit order.",
        ),
        (
            "The customer can say no",
            "*Do Not Reduce* keeps an order's price through a cash dividend. *Do Not Increase* keeps its size through \
             a split, though the price still moves. Neither meant anything to an exchange."
                .into(),
            Order::on_nasdaq(Buy, 100, 9000).at_broker().with(Mark::DoNotIncrease).through(&[split((3, 2))]),
            "Add a cash dividend of $1, and then check Do Not Reduce.",
        ),
    ]
}

pub fn peg() -> Vec<Draft> {
    let start = HOURS.pause_hours().start;
    let end = HOURS.pause_hours().end;
    let close = FLAT_TRIGGER;
    let [a, early, b, c] = [(Class::A, start), (Class::A, end), (Class::B, start), (Class::C, start)]
        .map(|(class, time)| class.percentages(time, HOURS));
    vec![
        (
            "A quote at a safe distance",
            format!(
                "A market maker must keep a quote near the market all day. The *national best bid* is the highest bid \
                 on any exchange, and the best offer the lowest offer. Under the 2013 rule, a peg order sat the \
                 *Designated Percentage* below the best bid, or above the best offer. That was {} for class A, the \
                 largest stocks; {} for class B, others at $1 or more; and {} for class C, those below.",
                a.designated, b.designated, c.designated
            ),
            peg::request(Class::A, Bid, &[(11 * 60, 1000)]),
            "Change the class.",
        ),
        (
            "It moved only at the edges",
            format!(
                "The order did not follow every tick. It was repriced when its distance from the market, as a \
                 share of the best price, reached the *Defined Limit*: {} for class A. It was also repriced when \
                 the market came within {close} of the order's own price, going by the filing's examples; its rule \
                 text gives a different figure.",
                a.defined_limit
            ),
            peg::request(Class::A, Bid, &[(11 * 60, 1000), (11 * 60 + 5, 950)]),
            "Raise the second bid a cent at a time, until the order holds.",
        ),
        (
            "The clock counted too",
            format!(
                "Class A's figures were tight only from {start} until {end}. Earlier and later, the Designated \
                 Percentage was {} and the Defined Limit {}. The order was checked when the figures changed, even if \
                 no quote did.",
                early.designated, early.defined_limit
            ),
            peg::request(Class::A, Bid, &[(9 * 60 + 35, 2000), (9 * 60 + 50, 2000)]),
            "Move the second quote to 9:44.",
        ),
    ]
}

pub fn cross() -> Vec<Draft> {
    let last = ((15, 59, 58), 2500, true);
    let buy = (Buy, Moc, 1000, None, (15, 40, 0));
    let sell = (Sell, Loc, 300, Some(2495), (15, 30, 0));
    vec![
        (
            "One price for everybody",
            format!(
                "Until 2019, if its normal closing auction failed, Nasdaq would pair the closing orders at one price: \
                 that of the last *regular-way* trade, meaning one on ordinary terms, before {CLOSE}. A \
                 *market-on-close* order took any price. A *limit-on-close* order took part only if its limit \
                 accepted it. As many shares paired as the smaller side had."
            ),
            closing_cross::request(
                &[last, ((16, 0, 0), 2510, true)],
                &[buy, sell, (Sell, Loc, 200, Some(2505), (15, 35, 0))],
            ),
            "Move the second trade a second earlier.",
        ),
        (
            "The door closed early",
            format!(
                "On-close orders had to be in before {CUTOFF}; at that very moment it was too late. Ordinary day \
                 orders never took part."
            ),
            closing_cross::request(
                &[last],
                &[buy, sell, (Sell, Moc, 400, None, (15, 50, 0)), (Sell, Day, 200, Some(2490), (10, 0, 0))],
            ),
            "Enter the late order a second earlier.",
        ),
        (
            "Making up the short side",
            format!(
                "An *imbalance-only* order was there just to fill a shortfall. It could be entered until the close at \
                 {CLOSE}. It traded only if its own side was short of shares, and only up to the gap."
            ),
            closing_cross::request(&[last], &[buy, sell, (Sell, Io, 900, Some(2500), (15, 57, 0))]),
            "Turn the imbalance-only order into a buy.",
        ),
    ]
}
