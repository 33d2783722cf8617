//! The guided path. Each idea is a few sentences and a question to predict. Terms between asterisks are being defined.

use roundlot::reference::{FLAT_TRIGGER, ROUND_LOT};
use roundlot::{Class, Errors, MarketHours, Time};

use crate::generate::ex_date::{Order, dividend, split, stock_dividend};
use crate::generate::{closing_cross, peg};
use crate::question::{Question, Topic};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Idea {
    pub title: &'static str,
    pub text: String,
    pub question: Question,
    /// Something to change in the live calculator afterwards.
    pub try_next: &'static str,
}

/// A title, the teaching, the request, and what to try.
type Draft = (&'static str, String, String, &'static str);

pub fn lesson(topic: Topic) -> Result<Vec<Idea>, Errors> {
    let drafts = match topic {
        Topic::Cash => cash(),
        Topic::Splits => splits(),
        Topic::Combinations => combinations(),
        Topic::Broker => broker(),
        Topic::Peg => peg(),
        Topic::Cross => cross(),
    };
    drafts
        .into_iter()
        .map(|(title, text, json, try_next)| Ok(Idea { title, text, question: Question::new(topic, &json)?, try_next }))
        .collect()
}

const HOURS: MarketHours = MarketHours::REGULAR;
const CLOSE: Time = HOURS.close();
const CUTOFF: Time = HOURS.cutoff();

const BUY: Order = Order::on_nasdaq("buy", 375, 1095);
const SELL: Order = Order::on_nasdaq("sell", 375, 1095);

fn cash() -> Vec<Draft> {
    vec![
        (
            "A dividend comes off a buy",
            "The *ex-date* is the first day on which a buyer no longer gets the dividend, so the stock opens lower by \
             about that much. A *good-till-cancelled* order stays on the book overnight, and that drop alone could \
             set it off. A *port* is a member's connection to the exchange. If the port has opted in, Nasdaq rounds \
             the dividend up to a whole cent and takes it off a buy order's price."
                .into(),
            BUY.through(&[dividend(381)]),
            "Lower the dividend to less than a cent.",
        ),
        (
            "A sell keeps its price",
            "A sell limit waits above the market, so a drop in price cannot set it off. The rule keeps it on the book \
             and does not touch it."
                .into(),
            SELL.through(&[dividend(381)]),
            "Change the side to a short sale, and then to a buy.",
        ),
        (
            "Add first, then round",
            "A company may pay a regular and a special dividend on one day. The rule adds them up and rounds the sum \
             once. If the sum is under one cent, nothing changes."
                .into(),
            Order::on_nasdaq("buy", 200, 8100).through(&[dividend(182), dividend(53)]),
            "Remove one dividend, and see what each would take off alone.",
        ),
    ]
}

fn splits() -> Vec<Draft> {
    vec![
        (
            "More shares, each worth less",
            "In a *forward split* holders get more new shares than they had old ones. The order's size is multiplied \
             by new ÷ old, and rounded down to a whole share. Its price is multiplied by old ÷ new, and a buy's is \
             rounded down to a whole cent. This is for an order of at least one *round lot*, the usual unit of \
             trading."
                .into(),
            Order::on_nasdaq("buy", 375, 1096).through(&[split((3, 2))]),
            "Try a ratio that divides evenly, such as 2-for-1.",
        ),
        (
            "A sell rounds the other way",
            "Rounding never leaves an order worse off than it was: a buyer must not pay more, and a seller must not \
             take less. So a sell's price is rounded up, while its size still goes down."
                .into(),
            Order::on_nasdaq("sell", 375, 1097).through(&[split((3, 2))]),
            "Change the side, and watch the arrow on the number line.",
        ),
        (
            "A stock dividend is a split",
            "A *stock dividend* pays in extra shares, on top of those already held. Add the two to get the new \
             shares, then treat it as a split. Nasdaq did so from 2015; before that it cancelled the order."
                .into(),
            Order::on_nasdaq("buy", 200, 3000).through(&[stock_dividend(1, 4)]),
            "Open Side by side, to see the versions that cancel.",
        ),
    ]
}

fn combinations() -> Vec<Draft> {
    vec![
        (
            "The notice sets the order",
            "When a dividend and a split fall on one day, the exchange applies them in the order of the issuer's \
             notice, and rounds after each. The order matters, because cash taken off before a split is divided by it."
                .into(),
            Order::on_nasdaq("buy", 200, 2000).through(&[split((2, 1)), dividend(500)]),
            "Move the dividend above the split.",
        ),
        (
            "A split cancels an odd lot",
            format!(
                "A round lot is {ROUND_LOT} shares, or fewer for some high-priced stocks. An order for less is an \
                 *odd lot*. A split or stock dividend cancels an odd lot, judged by its size beforehand. Cash alone \
                 never does."
            ),
            Order::on_nasdaq("buy", 80, 2000).through(&[split((2, 1))]),
            "Change the action to a cash dividend of $0.25.",
        ),
        (
            "Cancelling is the default",
            "Adjustment is the exception. Any other action, such as a *reverse split*, which leaves fewer shares, or \
             a change of symbol, cancels the order. So does any action at all if its port has not opted in, even \
             where nothing would have changed. A *day order* never gets this far: it has expired by the ex-date."
                .into(),
            SELL.with(r#","port_opted_in":false"#).through(&[dividend(100)]),
            "Opt the port in, and then add a symbol change.",
        ),
    ]
}

fn broker() -> Vec<Draft> {
    vec![
        (
            "A broker has its own rule",
            "Nasdaq and its sister exchange PSX filed in December 2025 to stop taking good-till-cancelled orders. An \
             order that a broker holds meets FINRA Rule 5330, which is in force. A broker has no ports, and adjusts \
             an odd lot like any other order. Roundlot has read only the opening of that rule, and takes the rest \
             from its predecessor."
                .into(),
            Order::on_nasdaq("buy", 80, 2000).at_broker().through(&[split((2, 1))]),
            "Change the rulebook to Nasdaq.",
        ),
        (
            "Only orders below the market",
            "A *sell stop* becomes a sale when the price falls to its stop price. A broker adjusts just the orders \
             that the ex-date's drop could set off: buy limits and sell stops. Their prices always round down, and \
             cash is taken to come before shares. Sell limits and buy stops are left alone."
                .into(),
            Order::on_nasdaq("sell", 300, 2500).at_broker().stop().through(&[split((3, 2))]),
            "Give it a limit price in place of the stop.",
        ),
        (
            "The customer can say no",
            "*Do Not Reduce* keeps an order's price through a cash dividend. *Do Not Increase* keeps its size through \
             a split, though the price still moves. Neither means anything to an exchange."
                .into(),
            Order::on_nasdaq("buy", 100, 9000).at_broker().with(r#","do_not_increase":true"#).through(&[split((3, 2))]),
            "Add a cash dividend of $1, and then tick Do Not Reduce.",
        ),
    ]
}

fn peg() -> Vec<Draft> {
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
                 on any exchange, and the best offer the lowest offer. A peg order sits the *Designated Percentage* \
                 below the best bid, or above the best offer. That is {} for class A, the largest stocks; {} for \
                 class B, others at $1 or more; and {} for class C, those below.",
                a.designated, b.designated, c.designated
            ),
            peg::request("A", "bid", &[(11 * 60, 1000)]),
            "Change the class.",
        ),
        (
            "It moves only at the edges",
            format!(
                "The order does not follow every tick. It is priced afresh when its distance from the market, as a \
                 share of the best price, reaches the *Defined Limit*: {} for class A. It is also priced afresh when \
                 the market comes within {close} of the order's own price, going by the filing's examples; its rule \
                 text gives a different figure.",
                a.defined_limit
            ),
            peg::request("A", "bid", &[(11 * 60, 1000), (11 * 60 + 5, 950)]),
            "Raise the second bid a cent at a time, until the order holds.",
        ),
        (
            "The clock counts too",
            format!(
                "Class A's figures are tight only from {start} until {end}. Earlier and later, the Designated \
                 Percentage is {} and the Defined Limit {}. The order is checked when the figures change, even if no \
                 quote does.",
                early.designated, early.defined_limit
            ),
            peg::request("A", "bid", &[(9 * 60 + 35, 2000), (9 * 60 + 50, 2000)]),
            "Move the second quote to 9:44.",
        ),
    ]
}

fn cross() -> Vec<Draft> {
    let last = ("15:59:58", 2500, true);
    let buy = ("buy", "moc", 1000, None, "15:40:00");
    let sell = ("sell", "loc", 300, Some(2495), "15:30:00");
    vec![
        (
            "One price for everybody",
            format!(
                "If its normal closing auction failed, Nasdaq would pair the closing orders at one price: that of the \
                 last *regular-way* trade, meaning one on ordinary terms, before {CLOSE}. A *market-on-close* order \
                 takes any price. A *limit-on-close* order takes part only if its limit accepts it. As many shares \
                 pair as the smaller side has."
            ),
            closing_cross::request(
                &[last, ("16:00:00", 2510, true)],
                &[buy, sell, ("sell", "loc", 200, Some(2505), "15:35:00")],
            ),
            "Move the second trade a second earlier.",
        ),
        (
            "The door closes early",
            format!(
                "On-close orders must be in before {CUTOFF}; at that very moment it is too late. Ordinary day orders \
                 never take part."
            ),
            closing_cross::request(
                &[last],
                &[buy, sell, ("sell", "moc", 400, None, "15:50:00"), ("sell", "day", 200, Some(2490), "10:00:00")],
            ),
            "Enter the late order a second earlier.",
        ),
        (
            "Making up the short side",
            format!(
                "An *imbalance-only* order is there just to fill a shortfall. It may be entered until the close at \
                 {CLOSE}. It trades only if its own side is short of shares, and only up to the gap."
            ),
            closing_cross::request(&[last], &[buy, sell, ("sell", "io", 900, Some(2500), "15:57:00")]),
            "Turn the imbalance-only order into a buy.",
        ),
    ]
}
