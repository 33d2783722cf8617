//! Tapes of quotes, and lists of trades.

use super::Column::{Absent, Headed};
use super::Field::*;
use super::Quirk::{PackedClock, VenueQuotes};
use super::{Layout, Row};
use crate::cell::moment::{self, Context};

pub const LAYOUTS: &[&Layout] = &[&DAILY_TAQ, &WRDS, &POLYGON, &ALPACA, &DATABENTO];

const DAILY_TAQ: Layout = Layout {
    name: "NYSE Daily TAQ",
    recognised_by: &[
        &["Time", "Exchange", "Bid_Price", "Offer_Price"],
        &["Time", "Best_Bid_Price", "Best_Offer_Price"],
        &["Time", "Trade Volume", "Trade Price"],
    ],
    harmless: &[
        "Quote_Condition",
        "Quote_Cancel_Correction",
        "Security_Status_Indicator",
        "Best_Bid_Quote_Condition",
        "Best_Offer_Quote_Condition",
    ],
    words: &[(Feed, &["C"], "cts"), (Feed, &["N"], "utp")],
    quirks: &[VenueQuotes, PackedClock],
    rewrite: Some(|row| taq_quote(row, "quotecondition", "quotecancelcorrection")),
    ..Layout::GENERAL
};

const WRDS: Layout = Layout {
    name: "TAQ from WRDS",
    recognised_by: &[&["TIME_M", "SYM_ROOT"]],
    harmless: &["QU_COND", "QU_CANCEL", "NBBO_QU_COND", "BEST_BIDCOND", "BEST_ASKCOND", "SECSTAT_IND"],
    words: DAILY_TAQ.words,
    quirks: &[VenueQuotes],
    rewrite: Some(|row| taq_quote(row, "qucond", "qucancel")),
    ..Layout::GENERAL
};

/// A venue's quote that is closed, not firm or cancelled is no part of the best bid and offer.
fn taq_quote(row: &mut Row, condition: &str, cancel: &str) {
    if row.under("bestbidprice").or(row.under("bestbid")).is_some() {
        return;
    }
    let withdrawn: &[_] = match row.under(condition).unwrap_or_default() {
        _ if row.under(cancel) == Some("B") => &[Bid, Offer],
        "" | "A" | "B" | "H" | "O" | "R" | "W" | "Y" => &[],
        "C" | "L" | "N" | "U" | "4" => &[Bid, Offer],
        "E" => &[Bid],
        _ => {
            row.doubts.push("a quote's condition is not known, so the quote was taken as firm");
            &[]
        }
    };
    for &side in withdrawn {
        row.set(side, "0");
    }
}

const POLYGON: Layout = Layout {
    name: "Polygon's quotes or trades",
    recognised_by: &[&["sip_timestamp", "participant_timestamp"], &["sip_timestamp", "conditions"]],
    // A quote is the national best, and only names the venues that make it.
    columns: &[(Venue, Absent)],
    words: &[(Feed, &["1", "2"], "cts"), (Feed, &["3"], "utp")],
    rewrite: Some(polygon_trade),
    ..Layout::GENERAL
};

/// Polygon numbers the feeds' letters. Its 2 is an average price, which neither feed counts; 41 only marks an
/// exemption.
const POLYGON_CONDITIONS: &str = "0=@ 1=A 2=W 3=E 4=B 5=G 7=C 8=6 9=X 10=4 11=D 12=T 13=U 14=F 15=M 16=Q 17=O 18=5 \
                                  19=6 20=N 21=H 22=P 23=K 24=K 25=O 27=1 28=5 29=R 30=L 31=L 32=Z 33=Z 34=S 36=Y \
                                  37=I 38=9 41=@ 52=V 53=7";

fn polygon_trade(row: &mut Row) {
    let numbers = row.get(Conditions).split(|c: char| !c.is_ascii_alphanumeric()).filter(|number| !number.is_empty());
    let letter = |number| POLYGON_CONDITIONS.split(' ').find_map(|pair| pair.strip_prefix(number)?.strip_prefix('='));
    // A number that is not known keeps a mark, so that it is never taken for the letter code of the same digit.
    let letters: Vec<_> = numbers.map(|number| letter(number).map_or(format!("#{number}"), String::from)).collect();
    row.set(Conditions, letters.join(","));
}

const ALPACA: Layout = Layout {
    name: "Alpaca's quotes or trades",
    recognised_by: &[&["t", "x", "p", "s", "c"], &["t", "bp", "ap", "bx", "ax"]],
    columns: &[(Conditions, Headed("c")), (Feed, Headed("z")), (Status, Headed("u")), (LastSale, Headed("p"))],
    harmless: &["x", "i", "bx", "ax", "bs", "as"],
    words: &[(Feed, &["C"], "utp"), (Status, &["incorrect"], "cancelled")],
    ..Layout::GENERAL
};

const DATABENTO: Layout = Layout {
    name: "Databento's records",
    recognised_by: &[&["ts_event", "rtype"], &["hd.ts_event", "hd.rtype"]],
    columns: &[
        (Time, Headed("ts_event")),
        (Time, Headed("hd.ts_event")),
        (Bid, Headed("levels.bid_px")),
        (Offer, Headed("levels.ask_px")),
        (Venue, Headed("publisher_id")),
        (Venue, Headed("hd.publisher_id")),
    ],
    harmless: &["action", "rtype", "hd.rtype", "depth", "flags"],
    quirks: &[VenueQuotes],
    rewrite: Some(databento_record),
    ..Layout::GENERAL
};

fn databento_record(row: &mut Row) {
    const NO_PRICE: &str = "9223372036854775807";
    const NO_TIME: &str = "18446744073709551615";
    for field in [Price, LastSale, Bid, Offer] {
        let price = row.get(field);
        if price == NO_PRICE {
            row.set(field, "");
        } else if price.len() >= 7 && price.bytes().all(|byte| byte.is_ascii_digit()) {
            // Unless asked for otherwise, prices are in billionths of a dollar.
            row.set(field, format!("{price}e-9"));
        }
    }
    let kind = row.under("rtype").or(row.under("hdrtype")).unwrap_or_default();
    // These are already the best of all venues. Their publisher is that of the last event.
    let is_consolidated = ["177", "192", "193", "194"].contains(&kind);
    match kind {
        "192" | "195" => databento_sample(row, 1),
        "193" | "196" => databento_sample(row, 60),
        _ => {}
    }
    if is_consolidated {
        row.set(Venue, "");
    }
    if ["", NO_TIME].contains(&row.get(Time)) {
        row.set(Time, row.under("tsrecv").unwrap_or_default().to_owned());
    }
    // The price of any other event is that of an order joining or leaving the book.
    if row.under("action").is_some_and(|action| action != "T") {
        row.set(LastSale, "");
        if row.place(Bid).or(row.place(Offer)).is_none() {
            row.not_data = Some("an event on the book, not a trade");
        }
    }
}

/// A quote as it stood at the end of an interval. Its event is the last trade, however long ago that was.
fn databento_sample(row: &mut Row, seconds: u64) {
    row.doubts.push("its rows are samples at intervals, so what happened between them was not seen");
    let end = row.under("tsrecv").unwrap_or_default().to_owned();
    let [traded, ended] = [row.get(Time), &end].map(|text| moment::read(text, &Context::UTC).ok());
    let is_new = traded.zip(ended).is_some_and(|(traded, ended)| {
        traded.date == ended.date && ended.time.nanos().abs_diff(traded.time.nanos()) <= seconds * 1_000_000_000
    });
    if row.place(Bid).or(row.place(Offer)).is_none() {
        row.not_data = (!is_new).then_some("an earlier trade over again");
        return;
    }
    row.set(Time, end);
    if !is_new && !row.get(Bid).is_empty() && !row.get(Offer).is_empty() {
        row.set(LastSale, "");
    }
}
