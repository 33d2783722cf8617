//! The words that most files use, in small letters without spaces. Single characters are FIX's codes.
//!
//! A word that only one source uses belongs in its layout.

use roundlot::ActionType;
use roundlot::parse::{self, Syntax, squeezed};

use super::{is_among, mentions};

pub type Words<T> = &'static [(T, &'static [&'static str])];

pub trait Vocabulary<T> {
    fn meaning(self, text: &str) -> Option<T>;
}

impl<T: Copy> Vocabulary<T> for Words<T> {
    fn meaning(self, text: &str) -> Option<T> {
        // A sign is not punctuation to pass over: -1 is no spelling of 1.
        if text.is_empty() || text.starts_with(['-', '+']) {
            return None;
        }
        let word: Vec<u8> = squeezed(text).collect();
        self.iter().find(|(_, words)| words.iter().any(|known| known.as_bytes() == word)).map(|&(meaning, _)| meaning)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Open,
    PartlyFilled,
    /// A venue may show nothing open overnight, though a good-till-cancelled order comes back.
    DoneForDay,
    /// Filled or expired.
    Finished,
    Cancelled,
    /// Rejected, or replaced by another order.
    Void,
}

pub const STATUSES: Words<Status> = &[
    (Status::Open, &["open", "working", "new", "active", "live", "accepted", "submitted", "queued", "held", "resting"]),
    (Status::Open, &["pending", "pendingnew", "pendingcancel", "pendingreplace", "cancelpending", "suspended"]),
    (Status::Open, &["cancelrequested", "awaiting", "received", "untriggered", "acknowledged"]),
    (Status::Open, &["0", "5", "6", "7", "9", "a", "d", "e"]),
    (Status::PartlyFilled, &["partiallyfilled", "partial", "partialfill", "partfilled", "partlyfilled", "1"]),
    (Status::DoneForDay, &["doneforday", "calculated", "3", "b"]),
    (Status::Finished, &["filled", "fullyfilled", "executed", "complete", "completed", "expired", "closed", "2", "c"]),
    (Status::Cancelled, &["cancelled", "canceled", "cxl", "cxld", "deleted", "withdrawn", "4"]),
    (Status::Void, &["rejected", "replaced", "failed", "void", "8"]),
];

impl Status {
    pub const fn is_open(self) -> bool {
        matches!(self, Self::Open | Self::PartlyFilled | Self::DoneForDay)
    }
}

/// A status without what brokers add to it: `REJECTED: no funds`, `(0) EXPIRED`, `Filled at $35.42`.
fn bare_status(text: &str) -> &str {
    let text = text.strip_prefix('(').and_then(|rest| rest.split_once(')')).map_or(text, |(_, rest)| rest);
    let end = text.find([':', '(', '$', '@']).into_iter().chain(text.find(" - ")).min();
    let bare = text[..end.unwrap_or(text.len())].trim();
    [" at", " AT", " At"].iter().find_map(|word| bare.strip_suffix(word)).unwrap_or(bare)
}

/// A status, or a phrase that starts with one and does not take it back: `Cancelled by user`, not `Filled in part`.
pub fn status(text: &str, meaning: impl Fn(&str) -> Option<Status>) -> Option<Status> {
    meaning(text).or_else(|| meaning(bare_status(text))).or_else(|| {
        let mut starts = text.rmatch_indices([' ', '_', ',']).map(|(at, _)| text.split_at(at));
        let (status, rest) =
            starts.find_map(|(start, rest)| Some((meaning(start).filter(|_| start.len() > 2)?, rest)))?;
        let is_in_doubt = match status {
            Status::Open => mentions(rest, "fill exec cancel expir reject"),
            Status::PartlyFilled => mentions(rest, "cancel cxl expir"),
            _ => mentions(rest, "part pend request reject fail not remain") || rest.contains(char::is_numeric),
        };
        (!is_in_doubt).then_some(status)
    })
}

/// A kind of corporate action, by its name or a phrase such as `Short-Term Capital Gain`.
pub fn action_type(text: &str) -> Option<ActionType> {
    parse::keyword(text, Syntax::Typed).ok().or_else(|| {
        let says = |parts| mentions(text, parts);
        let is_cash = says("div income gain cash") || says("return") && says("capital");
        let is_in_shares = says("stock share");
        match () {
            () if is_beyond_the_rule(text) || says("scrip reinvest option choice lieu tax cancel non specie kind") => {
                None
            }
            () if says("spin") => Some(ActionType::SpinOff),
            () if says("split") => (!is_cash).then_some(ActionType::Split),
            () if is_in_shares && says("div") => (!says("cash preferred common")).then_some(ActionType::StockDividend),
            () if says("rights") => Some(ActionType::Other),
            () if says("change") && says("symbol ticker name") => Some(ActionType::SymbolChange),
            () if is_among(text, CASH_KINDS) => Some(ActionType::CashDividend),
            () => (is_cash && !is_in_shares).then_some(ActionType::CashDividend),
        }
    })
}

/// What vendors call a kind of cash dividend.
const CASH_KINDS: &[&str] = &["regular", "quarterly", "monthly", "annual", "final", "interim", "irregular", "lt", "st"];

/// An event that is no dividend, split or distribution, whatever figures it has.
pub fn is_beyond_the_rule(text: &str) -> bool {
    mentions(text, "merger acquisition redemption tender worthless delist unit_ unitsplit partial_call liquidat")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pricing {
    Market,
    Limit,
    Stop,
    StopLimit,
    TrailingStop,
    TrailingStopLimit,
    MarketOnClose,
    LimitOnClose,
    ImbalanceOnly,
}

pub const PRICINGS: Words<Pricing> = &[
    (Pricing::Limit, &["limit", "lmt", "l", "limitorder", "2"]),
    (Pricing::Market, &["market", "mkt", "marketorder", "1"]),
    (Pricing::Stop, &["stop", "stp", "stopmarket", "stopmkt", "stoploss", "stoponquote", "stoporder", "3"]),
    (Pricing::StopLimit, &["stoplimit", "stplmt", "stoplmt", "stoplosslimit", "stoplimitonquote", "4"]),
    (Pricing::TrailingStop, &["trailingstop", "trail", "trailstop", "trstp", "trailingstoploss", "trailingstopmarket"]),
    (Pricing::TrailingStop, &["trailingstopprct", "trailingstopcnst"]),
    (Pricing::TrailingStopLimit, &["trailingstoplimit", "traillimit", "traillmt", "trailstoplimit", "trstplmt"]),
    (Pricing::MarketOnClose, &["moc", "marketonclose", "5"]),
    (Pricing::LimitOnClose, &["loc", "limitonclose", "b"]),
    (Pricing::ImbalanceOnly, &["io", "imbalanceonly", "imbalance"]),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duration {
    TillCancelled,
    TillDate,
    /// A day or less.
    Day,
    AtTheClose,
}

pub const DURATIONS: Words<Duration> = &[
    (Duration::TillCancelled, &["gtc", "gtcext", "gtcexto", "gtcextended", "gtcextendedhours", "1"]),
    (Duration::TillCancelled, &["goodtillcancelled", "goodtillcanceled", "goodtilcancelled", "goodtilcanceled"]),
    (Duration::TillCancelled, &["goodtillcancel", "goodtilcancel", "gooduntilcancelled", "gooduntilcanceled"]),
    (Duration::TillCancelled, &["gooduntilcancel"]),
    (
        Duration::TillDate,
        &["gtd", "goodtilldate", "goodtildate", "gooduntildate", "endofweek", "endofmonth", "nextendofmonth", "6"],
    ),
    (Duration::Day, &["day", "d", "gfd", "goodforday", "dayonly", "dayext", "dayextended", "dayextendedhours", "0"]),
    (
        Duration::Day,
        &["ioc", "immediateorcancel", "fok", "fillorkill", "opg", "attheopening", "gtx", "2", "3", "4", "5"],
    ),
    (Duration::AtTheClose, &["cls", "close", "onclose", "attheclose", "atc", "moc", "loc", "7"]),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Security {
    /// Anything that trades in shares.
    Stock,
    Other,
}

pub const SECURITIES: Words<Security> = &[
    (Security::Stock, &["stock", "stocks", "stk", "cs", "common", "commonstock", "equity", "equities", "usequity"]),
    (Security::Stock, &["etf", "etn", "etp", "adr", "reit", "ps", "preferred", "preferredstock", "war", "warrant"]),
    (Security::Stock, &["eq", "collectiveinvestment"]),
    (Security::Other, &["optn", "spreads", "multileg", "buywrites", "mmf"]),
    (Security::Other, &["opt", "option", "options", "usoption", "equityoption", "indexoption", "put", "call", "iopt"]),
    (Security::Other, &["fut", "future", "futures", "contfut", "fop", "oof", "fwd", "cfd", "cmdty", "derivative"]),
    (Security::Other, &["bag", "mleg", "spread", "combo", "ind", "index", "fund", "mf", "mutualfund"]),
    (Security::Other, &["bond", "bill", "corp", "corporate", "cb", "muni", "govt", "treasury", "fixedincome"]),
    (Security::Other, &["cash", "forex", "fx", "for", "crypto", "cryptoperp"]),
];

/// The order types that price several legs as one.
pub const NET_PRICINGS: &[&str] = &["net debit", "net credit", "net zero", "net even", "debit", "credit", "even"];

/// Exchanges, by name and by market identifier code.
pub const VENUES: &[&str] = &[
    "nyse", "nasdaq", "nsdq", "arca", "nyse arca", "amex", "bats", "bzx", "byx", "edgx", "edga", "iex", "memx", "miax",
    "psx", "phlx", "xnys", "xnas", "arcx", "xase", "baty", "iexg", "xpsx", "xbos", "xchi", "xcis",
];

/// Of a corporate action or a trade: whether it stands.
pub const STANDING: Words<bool> = &[
    (true, &["active", "confirmed", "final", "announced", "declared", "approved", "paid", "pending", "effective"]),
    (true, &["ok", "valid", "regular", "new", "executed", "filled", "complete", "completed", "corrected"]),
    (false, &["cancelled", "canceled", "withdrawn", "deleted", "rescinded", "void", "voided", "busted", "broken"]),
];
