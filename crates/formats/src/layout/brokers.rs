//! Brokers' lists of orders.

use super::Column::{Absent, After, Headed};
use super::Field::*;
use super::{Layout, Quirk, Row};
use crate::container::Record;

pub const LAYOUTS: &[&Layout] = &[
    &THINKORSWIM, &SCHWAB, &FIDELITY, &WEBULL, &ROBINHOOD, &INTERACTIVE_BROKERS, &ALPACA, &SCHWAB_API, &ETRADE,
    &TRADIER, &FIX,
];

const THINKORSWIM: Layout = Layout {
    name: "a thinkorswim statement",
    recognised_by: &[&["Time Placed", "Spread", "Pos Effect"]],
    columns: &[
        (Price, Headed("PRICE")),
        (StopPrice, Headed("PRICE")),
        (Type, After("PRICE")),
        (SecurityType, Headed("Type")),
    ],
    harmless: &["Exp", "Spread", "Pos Effect", "Notes"],
    words: &[
        (Status, &["WAIT STOP", "WAIT TRG", "WAIT COND", "WAIT REV", "SUBMITTING", "CANCELING", "REPLACING"], "open"),
        (Status, &["NOT SENT"], "rejected"),
        (Status, &["DONE"], "filled"),
        (TimeInForce, &["EXT", "EXTO"], "day"),
    ],
    quirks: &[Quirk::Sections],
    rewrite: Some(thinkorswim_order),
    continuation: Some(thinkorswim_stop),
};

fn thinkorswim_order(row: &mut Row) {
    row.set(StopPrice, "");
    if row.get(Price) == "~" {
        row.set(Price, "");
    }
    let count = row.get(Status).strip_prefix('(').filter(|rest| !rest.starts_with("0)"));
    if count.is_some_and(|rest| ["WORKING", "OPEN", "WAIT"].iter().any(|word| rest.contains(word))) {
        row.doubts
            .push("a status has a count in brackets, so part may be filled, but the whole size was taken as open");
    }
    // Each leg of a spread has a line, and even its stock leg has no price of its own.
    if !row.under("spread").is_some_and(|spread| ["STOCK", "ETF"].contains(&spread)) {
        row.set(SecurityType, "spread");
    }
}

/// A stop price, and a link to another order, stand on lines of their own under the order.
fn thinkorswim_stop(row: &mut Row, next: &Record) -> bool {
    if [Symbol, Side, Size].iter().any(|&field| !row.cell_of(next, field).is_empty()) {
        return false;
    }
    let price = row.cell_of(next, Price).to_owned();
    match (row.get(Type), row.cell_of(next, Type)) {
        (_, "") if price.is_empty() => {}
        ("MKT" | "LMT", "STP") => {
            row.set(Type, if row.get(Type) == "MKT" { "stop" } else { "stop limit" });
            row.set(StopPrice, price);
        }
        // Its line has the trail, and no stop price.
        ("MKT", "TRSTP") => row.set(Type, "trailing stop"),
        // A price that hangs on another order's: the row becomes an error that names it.
        (own, more) => row.set(Type, format!("{own} {price} {more}")),
    }
    true
}

const SCHWAB: Layout = Layout {
    name: "a Schwab list of orders",
    recognised_by: &[&["Quantity|Face Value", "Timing"]],
    columns: &[(Size, Headed("Quantity|Face Value"))],
    harmless: &["Fill Price", "Fill Price is Average", "Last Activity Date", "Strategy Name"],
    words: &[(Status, &["Closed partial fill"], "filled")],
    ..Layout::GENERAL
};

const FIDELITY: Layout = Layout {
    name: "a Fidelity list of orders",
    recognised_by: &[
        &["Trade Description", "Order Type"],
        &["Run Date", "Security Description"],
        &["Order Type", "Order Time", "Amount", "Action"],
    ],
    // Its "Security Type" is the kind of account: Cash or Margin.
    columns: &[
        (Side, Headed("Action")),
        (Side, Headed("Trade Description")),
        (Price, Headed("Order Type")),
        (Type, Headed("Order Type")),
        (Size, Headed("Quantity")),
        (Size, Headed("Amount")),
        (Instructions, Headed("Conditions")),
        (SecurityType, Absent),
    ],
    harmless: &["Security Type"],
    words: &[(Status, &["Verified Canceled"], "cancelled"), (Status, &["Attempt to Cancel"], "open")],
    rewrite: Some(fidelity_order),
    ..Layout::GENERAL
};

fn fidelity_order(row: &mut Row) {
    // "Sell 20 Stop Loss at $12.55", and "40 / 200" for the shares filled.
    let side = row.get(Side).split(|c: char| c.is_ascii_digit()).next().unwrap_or_default().trim().to_owned();
    let filled = row.get(Filled).split('/').next().unwrap_or_default().trim().to_owned();
    row.set(Side, side);
    row.set(Filled, filled);
    if row.under("quantity").is_none() {
        row.doubts.push("“Amount” was read as shares, though Fidelity also puts dollars there");
    }
}

const WEBULL: Layout = Layout {
    name: "a Webull list of orders",
    recognised_by: &[&["Total Qty", "Placed Time", "Time-in-Force"]],
    harmless: &["Avg Price", "Filled Time"],
    rewrite: Some(webull_order),
    ..Layout::GENERAL
};

fn webull_order(row: &mut Row) {
    let is_over = ["Filled", "Cancelled", "Failed"].contains(&row.get(Status));
    if row.get(Price).starts_with(|c: char| c.is_ascii_digit()) && !is_over && row.get(Type).is_empty() {
        row.set(Type, "stop");
        row.doubts.push(
            "a price with no @ was read as a stop, which is inferred from one export. If it is a limit, \
                         add a “type” column",
        );
    }
}

const ROBINHOOD: Layout = Layout {
    name: "a Robinhood list of orders",
    recognised_by: &[&["trigger", "state", "cumulative_quantity"]],
    harmless: &[
        "trigger",
        "instrument",
        "cancel",
        "stop_triggered_at",
        "last_trail_price",
        "position",
        "last_trail_price_updated_at",
    ],
    words: &[
        (Status, &["confirmed", "unconfirmed", "pending_cancelled", "locating"], "open"),
        (Status, &["locate_failed", "voided"], "rejected"),
        (Status, &["partially_filled_rest_cancelled"], "cancelled"),
    ],
    rewrite: Some(robinhood_order),
    ..Layout::GENERAL
};

/// A stop is a market or limit order whose trigger is `stop`.
fn robinhood_order(row: &mut Row) {
    let trails = row.under("trailingpegtype").is_some_and(|kind| !kind.is_empty());
    match (row.under("trigger").unwrap_or_default(), row.get(Type)) {
        ("immediate" | "", _) => {}
        ("stop", "market") if trails => row.set(Type, "trailing stop"),
        ("stop", "market") => row.set(Type, "stop"),
        ("stop", "limit") => row.set(Type, "stop limit"),
        (trigger, kind) => row.set(Type, format!("{kind} on {trigger}")),
    }
}

const INTERACTIVE_BROKERS: Layout = Layout {
    name: "an Interactive Brokers list of orders",
    recognised_by: &[&["LmtPrice", "Action"], &["SecType", "Action"]],
    words: &[
        (Status, &["ApiPending", "PendingSubmit", "PreSubmitted"], "open"),
        (Status, &["ApiCancelled"], "cancelled"),
        (TimeInForce, &["DTC", "AUC"], "day"),
        (Type, &["MKT CLS"], "moc"),
        (Type, &["LMT CLS"], "loc"),
    ],
    rewrite: Some(interactive_brokers_order),
    ..Layout::GENERAL
};

/// Its API writes the largest float for a price that is not set.
fn interactive_brokers_order(row: &mut Row) {
    for field in [Price, StopPrice] {
        if row.get(field).starts_with("1.797") && row.get(field).ends_with("308") {
            row.set(field, "");
        }
    }
}

const ALPACA: Layout = Layout {
    name: "an Alpaca list of orders",
    recognised_by: &[&["filled_qty", "limit_price", "time_in_force", "qty"]],
    harmless: &["expired_at", "filled_at", "filled_avg_price", "order_class"],
    words: &[(Status, &["accepted_for_bidding", "pending_review", "stopped"], "open")],
    rewrite: Some(alpaca_order),
    ..Layout::GENERAL
};

fn alpaca_order(row: &mut Row) {
    match row.under("orderclass").unwrap_or_default() {
        "bracket" | "oco" => row.set(DoNotReduce, "yes"),
        "oto" => {
            row.doubts.push("an OTO order was taken as not marked Do Not Reduce, though Alpaca marks its brackets so")
        }
        "mleg" => row.set(SecurityType, "spread"),
        _ => {}
    }
}

const SCHWAB_API: Layout = Layout {
    name: "a reply from Schwab's API",
    recognised_by: &[&["orderStrategyType", "orderLegCollection.instruction"]],
    columns: &[(Side, Headed("orderLegCollection.instruction")), (Expires, Headed("cancelTime"))],
    harmless: &["orderStrategyType", "stopType", "cancelable"],
    words: &[(Status, &["AWAITING_STOP_CONDITION", "PENDING_RECALL"], "open")],
    ..Layout::GENERAL
};

const ETRADE: Layout = Layout {
    name: "a reply from E*TRADE's API",
    recognised_by: &[&["orderTerm", "priceType", "Instrument.orderAction"]],
    words: &[(Status, &["INDIVIDUAL_FILLS"], "partially filled"), (Status, &["DONE_TRADE_EXECUTED"], "filled")],
    // A trailing stop's price may be its trail.
    rewrite: Some(|row| {
        if row.get(Type).starts_with("TRAILING") {
            row.set(StopPrice, "");
        }
    }),
    ..Layout::GENERAL
};

const TRADIER: Layout = Layout {
    name: "a reply from Tradier's API",
    recognised_by: &[&["class", "duration", "exec_quantity"]],
    columns: &[(SecurityType, Headed("class"))],
    harmless: &["option_symbol"],
    words: &[(TimeInForce, &["pre", "post"], "day"), (Status, &["error"], "rejected")],
    rewrite: Some(|row| {
        let is_a_group = ["oto", "oco", "otoco"].contains(&row.get(SecurityType));
        row.not_data = is_a_group.then_some("only the head of a group of orders");
    }),
    ..Layout::GENERAL
};

const FIX: Layout = Layout {
    name: "FIX",
    recognised_by: &[&["ClOrdID", "OrderQty"], &["OrdType", "OrderQty"], &["54", "38"]],
    harmless: &["DisplayInst", "CrossTradeFlag", "CFICode"],
    columns: &[
        (SecurityType, Headed("SecurityType")),
        (SecurityType, Headed("167")),
        (SecurityType, Headed("CFICode")),
    ],
    // In FIX a replaced order is the new one, and is live.
    words: &[(Status, &["Replaced"], "open")],
    quirks: &[Quirk::DayUnlessStated],
    rewrite: Some(fix_order),
    ..Layout::GENERAL
};

fn fix_order(row: &mut Row) {
    let either = |row: &Row, name, tag| row.under(name).or(row.under(tag)).unwrap_or_default().to_owned();
    // The first letter of a CFI code gives the class of instrument: E for equities, C for funds.
    if let Some(code) = row.under("cficode").filter(|code| !code.is_empty())
        && ["", code].contains(&row.get(SecurityType))
    {
        row.set(SecurityType, if code.starts_with(['E', 'C']) { "stock" } else { "derivative" });
    }
    // Nasdaq's own tags put a plain order into a cross.
    let is_for_the_close = match either(row, "crosstradeflag", "9355").as_str() {
        "C" => true,
        "" | "N" | "E" => matches!(row.get(TimeInForce), "7"),
        "O" | "H" => {
            row.set(TimeInForce, "opg");
            false
        }
        _ => {
            row.doubts.push("a CrossTradeFlag is not known, and was skipped");
            false
        }
    };
    if is_for_the_close {
        row.set(TimeInForce, "cls");
    }
    if either(row, "displayinst", "9140") == "I" && (is_for_the_close || row.get(Type) == "B") {
        row.set(Type, "io");
    }
}
