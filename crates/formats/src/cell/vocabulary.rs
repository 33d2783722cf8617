//! The words that most files use, in small letters without spaces. Single characters are FIX's codes.
//!
//! A word that only one source uses belongs in its layout.

use roundlot::parse::squeezed;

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
pub fn bare_status(text: &str) -> &str {
    let text = text.strip_prefix('(').and_then(|rest| rest.split_once(')')).map_or(text, |(_, rest)| rest);
    let end = text.find([':', '(', '$', '@']).into_iter().chain(text.find(" - ")).min();
    let bare = text[..end.unwrap_or(text.len())].trim();
    [" at", " AT", " At"].iter().find_map(|word| bare.strip_suffix(word)).unwrap_or(bare)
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
    (Duration::TillDate, &["gtd", "goodtilldate", "goodtildate", "gooduntildate", "6"]),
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
    (Security::Other, &["opt", "option", "options", "usoption", "equityoption", "indexoption", "put", "call", "iopt"]),
    (Security::Other, &["fut", "future", "futures", "contfut", "fop", "oof", "fwd", "cfd", "cmdty", "derivative"]),
    (Security::Other, &["bag", "mleg", "spread", "combo", "ind", "index", "fund", "mf", "mutualfund"]),
    (Security::Other, &["bond", "bill", "corp", "corporate", "cb", "muni", "govt", "treasury", "fixedincome"]),
    (Security::Other, &["cash", "forex", "fx", "for", "crypto", "cryptoperp"]),
];

/// Of a corporate action or a trade: whether it stands.
pub const STANDING: Words<bool> = &[
    (true, &["active", "confirmed", "final", "announced", "declared", "approved", "paid", "pending", "effective"]),
    (true, &["ok", "valid", "regular", "new", "executed", "filled", "complete", "completed", "corrected"]),
    (false, &["cancelled", "canceled", "withdrawn", "deleted", "rescinded", "void", "voided", "busted", "broken"]),
];
