//! Lessons on Nasdaq's rules in force for market makers.

use roundlot::Class::{A, B};
use roundlot::PegSide::{Bid, Offer};

use super::Draft;
use crate::generate::peg::{OF_TODAY, under};
use crate::generate::third;

const ELEVEN: u64 = 11 * 60;
const THREE: u64 = 15 * 60;

pub fn peg() -> Vec<Draft> {
    vec![
        (
            "It rounds toward the market",
            "The *national best bid* is the highest bid on any exchange. A *peg order* keeps a market maker's quote \
             the *Designated Percentage* away from the best price on its side. For a *Tier 1* stock, one of the \
             largest, that is 8% from 9:45 until 15:35. A bid rounds up, so that it is never further away than that."
                .into(),
            under(OF_TODAY, A, Bid, &[(ELEVEN, 2533)]),
            "Change the side to an offer.",
        ),
        (
            "Check the tier and the clock",
            "Before 9:45 and from 15:35, a Tier 1 stock's Designated Percentage is 20%. A *Tier 2* stock has 28% all \
             day, or 30% if it is under $1."
                .into(),
            under(OF_TODAY, A, Bid, &[(9 * 60 + 35, 4107)]),
            "Move the quote to 9:45.",
        ),
        (
            "It moves only at the edges",
            "The order holds until its distance from the market exceeds the *Defined Limit*, which is 1.5 points more \
             than the Designated Percentage, or until the market comes within about 4% of it. Then it is priced again \
             from the new best price."
                .into(),
            under(OF_TODAY, A, Bid, &[(ELEVEN, 1000), (ELEVEN + 5, 1017)]),
            "Lower the second bid by a cent.",
        ),
    ]
}

pub fn quoting() -> Vec<Draft> {
    vec![
        (
            "A new quote has the tighter limit",
            "A market maker must show a bid and an offer all through regular hours. A new quote must be within the \
             *Designated Percentage* of the best price on its side: 8% for a Tier 1 stock from 9:45 until 15:35."
                .into(),
            third::quote(A, Bid, false, ELEVEN, (5000, 4560)),
            "Say that the quote was already resting.",
        ),
        (
            "A resting quote may drift",
            "When the market moves away, a quote may stay until it passes the *Defined Limit*, which is 1.5 points \
             more. Then it must come back within the Designated Percentage."
                .into(),
            third::quote(A, Offer, true, ELEVEN, (4000, 4360)),
            "Raise the offer until it lapses.",
        ),
        (
            "Other stocks and times are wider",
            "A Tier 2 stock at $1 or more has 28% all day. A Tier 1 stock has 20% before 9:45 and from 15:35. The \
             lowest bid allowed is the first whole cent inside the limit."
                .into(),
            third::quote(B, Bid, false, ELEVEN, (1234, 900)),
            "Change the security to Tier 1.",
        ),
    ]
}

pub fn close() -> Vec<Draft> {
    vec![
        (
            "By 3:00 p.m., another exchange closes the stock",
            "If Nasdaq decides by 3:00 p.m. that its closing cross cannot run, it names an *alternate exchange*, and \
             that exchange's official close is used."
                .into(),
            third::close(THREE - 30, 2507, &[(THREE + 57, 2510, 300)]),
            "Move the decision to 15:20.",
        ),
        (
            "Later, the last five minutes are averaged",
            "After 3:00 p.m. the price is the *volume-weighted average* of the trades from 15:55 to the close: the \
             dollars traded, divided by the shares. A large trade counts for more than a small one."
                .into(),
            third::close(
                THREE + 20,
                2507,
                &[(THREE + 50, 2460, 500), (THREE + 56, 2500, 900), (THREE + 59, 2540, 100)],
            ),
            "Make the last two trades the same size.",
        ),
        (
            "With no late trade, the last sale",
            "If nothing traded in those five minutes, the day's last sale in regular hours is the price. With no sale \
             at all, the prior close is used again."
                .into(),
            third::close(THREE + 20, 820, &[(THREE - 18, 811, 400), (THREE + 31, 815, 100)]),
            "Remove both trades, and enter a prior close.",
        ),
    ]
}
