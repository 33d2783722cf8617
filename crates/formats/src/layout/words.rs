//! The fields that hold one of a few words, by which their columns can be told under any header.

use roundlot::parse::{self, Syntax, squeezed};
use roundlot::reference::{self, LastSale};
use roundlot::{Capacity, Side};

use super::{Field, Schema};
use crate::cell::conditions::codes;
use crate::cell::vocabulary::{self, DURATIONS, PRICINGS, SECURITIES, STANDING, STATUSES, VENUES, Vocabulary};
use crate::cell::{is_among, mentions, phrase, symbol};

/// What a user can say that a word means. The first is taken where a file has no such column.
pub fn meanings(schema: &Schema, field: Field) -> &'static [&'static str] {
    match field {
        _ if !schema.has(field) => &[],
        Field::Side => &["buy", "sell", "sell_short", "sell_short_exempt"],
        Field::Status if schema.has(Field::Side) => {
            &["open", "partially_filled", "filled", "cancelled", "rejected", "done_for_day"]
        }
        Field::Status => &["active", "cancelled"],
        Field::Type if schema.is_of_orders() => {
            &["limit", "stop", "stop_limit", "trailing_stop", "trailing_stop_limit", "market", "moc", "loc", "io"]
        }
        Field::Type => {
            &["cash_dividend", "split", "stock_dividend", "spin_off", "symbol_change", "listing_change", "other"]
        }
        Field::TimeInForce => &["gtc", "gtd", "day", "at_the_close"],
        Field::SecurityType => &["stock", "option"],
        Field::Instructions => &["none", "dnr", "dni"],
        Field::Conditions => &["regular", "excluded"],
        Field::Correction => &["no", "cancelled"],
        Field::Capacity => &["agency", "principal", "riskless"],
        _ => &[],
    }
}

/// Which of those the text has, in the usual words or any source's. Every venue has the one meaning.
pub fn meaning(schema: &Schema, field: Field, text: &str) -> Option<&'static str> {
    fn alike<T: PartialEq>(all: &[&'static str], text: &str, read: impl Fn(&str) -> Option<T>) -> Option<&'static str> {
        let own = read(text)?;
        all.iter().copied().find(|meaning| read(meaning).as_ref() == Some(&own))
    }

    let all = meanings(schema, field);
    let usual = schema.layouts.iter().filter(|_| text.len() > 2).find_map(|layout| layout.usual_word(field, text));
    let text = usual.unwrap_or(text);
    match field {
        Field::Side => alike(all, text, |it| parse::keyword::<Side>(it, Syntax::Typed).ok()),
        Field::Status if schema.has(Field::Side) => {
            alike(all, text, |it| vocabulary::status(it, |word| STATUSES.meaning(word)))
        }
        Field::Status => alike(all, text, |it| STANDING.meaning(it)),
        Field::Type if schema.is_of_orders() => {
            alike(all, text, |it| PRICINGS.meaning(it).or_else(|| Some(phrase::prices(it)?.pricing)))
        }
        Field::Type => alike(all, text, vocabulary::action_type),
        Field::TimeInForce => alike(all, text, |it| DURATIONS.meaning(it)),
        Field::SecurityType if symbol::is_option(text) => all.last().copied(),
        Field::SecurityType => alike(all, text, |it| SECURITIES.meaning(it)),
        Field::Instructions if mentions(text, "dnr reduce") => Some("dnr"),
        Field::Instructions if mentions(text, "dni increase") => Some("dni"),
        Field::Instructions => is_among(text, &["none", "aon", "all or none", "not held"]).then_some("none"),
        Field::Conditions => alike(all, text, |it| {
            let counts = |code: Result<char, String>| reference::last_sale(code.ok()?);
            codes(it).into_iter().try_fold(true, |all, code| Some(counts(code)? == LastSale::Always && all))
        }),
        Field::Capacity => alike(all, text, |it| parse::keyword::<Capacity>(it, Syntax::Typed).ok()),
        Field::Venue => is_among(text, VENUES).then_some("venue"),
        _ => all.iter().copied().find(|meaning| is_among(text, &[meaning])),
    }
}

/// Whether a word that the field knows would hardly be in any other column.
pub fn is_telling(field: Field, text: &str) -> bool {
    const COMMON: &[&str] = &[
        "day", "open", "closed", "new", "active", "live", "held", "pending", "accepted", "submitted", "received",
        "acknowledged", "complete", "completed", "failed", "void", "deleted", "suspended", "calculated", "partial",
        "market", "index", "fund", "call", "put", "common", "spread", "regular", "normal", "final", "special",
        "annual", "quarterly", "monthly", "interim", "irregular", "short", "confirmed", "valid", "paid", "approved",
        "announced", "declared", "effective", "ext", "trail", "none",
    ];
    match field {
        Field::Conditions => text.contains('@') || text.len() > 4 && !is_among(text, COMMON) && !is_faint(text),
        // A description says "dividend" too, and much else.
        Field::Type if text.split(' ').count() > 4 => false,
        _ => !is_faint(text) && !is_among(text, COMMON),
    }
}

/// Whether it is so short or so common that it says nothing of its column.
pub fn is_faint(text: &str) -> bool {
    squeezed(text).nth(2).is_none()
        || is_among(text, &["cash", "close", "for", "ind", "corp", "corporate", "other", "done", "bill"])
}

/// The cell with the user's meaning in place of their word, if it has the word.
pub fn taught(field: Field, cell: &str, word: &str, meaning: &str) -> Option<String> {
    if cell.eq_ignore_ascii_case(word) {
        return Some(meaning.into());
    }
    // These are lists, and a sale's codes may stand with nothing between them.
    let is_a_code = field == Field::Conditions && word.len() == 1;
    let mut places = cell.match_indices(word).filter(|_| matches!(field, Field::Conditions | Field::Instructions));
    let (before, after) = places.find_map(|(at, _)| {
        let (before, after) = (&cell[..at], &cell[at + word.len()..]);
        let is_whole = !before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric);
        (is_whole || is_a_code).then_some((before, after))
    })?;
    Some(format!("{before},{meaning},{after}"))
}
