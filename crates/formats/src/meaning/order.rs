//! The cells that any list of orders has.

use roundlot::parse::{self, Number, Syntax};
use roundlot::text::quoted;
use roundlot::{Price, Side, ValueError};

use crate::cell::vocabulary::{
    self, DURATIONS, Duration, NET_PRICINGS, PRICINGS, Pricing, SECURITIES, STATUSES, Security, Status,
};
use crate::cell::{is_among, phrase, symbol};
use crate::layout::{Field, Quirk};
use crate::table::{CellError, Table};

/// A file with no ids gets its line numbers.
pub fn id(table: &Table) -> String {
    if table.has(Field::Id) { table.text(Field::Id).into() } else { table.line().to_string() }
}

/// Open, unless the file says otherwise.
pub fn status(table: &mut Table) -> Status {
    let text = table.text(Field::Status);
    if text.is_empty() {
        return Status::Open;
    }
    vocabulary::status(text, |word| table.meaning(Field::Status, word, STATUSES)).unwrap_or_else(|| {
        let word = table.text(Field::Status).to_owned();
        table.warn_of_word(Field::Status, &word, "the order was taken as open");
        Status::Open
    })
}

/// An option or a spread is never a stock, whichever of its cells shows it.
pub fn is_stock(table: &mut Table) -> bool {
    let has_strike = table.has(Field::Strike) && table.text(Field::Strike).contains(|c| matches!(c, '1'..='9'));
    let has_right = is_among(table.text(Field::PutOrCall), &["p", "c", "put", "call", "1"]);
    let in_contracts = phrase::counts_contracts(table.text(Field::Size));
    let has_legs = !matches!(table.text(Field::Legs), "" | "0" | "1") || is_net(table.text(Field::Type));
    if has_legs || has_strike || has_right || in_contracts || symbol::is_option(table.text(Field::Symbol)) {
        return false;
    }
    let kind = table.text(Field::SecurityType);
    if kind.is_empty() {
        return true;
    }
    if symbol::is_option(kind) {
        return false;
    }
    // Under this header "Cash" is as often the kind of account as a currency pair.
    let is_doubtful = is_among(kind, &["cash"]) && is_among(table.header(Field::SecurityType), &["security type"]);
    match table.meaning(Field::SecurityType, kind, SECURITIES).filter(|_| !is_doubtful) {
        Some(security) => security == Security::Stock,
        None => {
            let kind = kind.to_owned();
            table.warn_of_word(Field::SecurityType, &kind, "the order was taken to be in a stock");
            true
        }
    }
}

fn is_net(kind: &str) -> bool {
    // Every order comes through here, and its first letter clears nearly all.
    kind.starts_with(['n', 'N', 'd', 'D', 'c', 'C', 'e', 'E']) && is_among(kind, NET_PRICINGS)
}

/// Whether it is for a sum of dollars, and not a number of shares.
pub fn is_notional(table: &Table) -> bool {
    let has_figure = |field| table.text(field).contains(|c| matches!(c, '1'..='9'));
    has_figure(Field::Notional) && !has_figure(Field::Size)
}

/// `None` if the file does not say.
pub fn duration(table: &mut Table) -> Result<Option<Duration>, CellError> {
    if !table.has(Field::TimeInForce) {
        return Ok(None);
    }
    let given = table.optional(Field::TimeInForce, |text, table| {
        let meaning = |word| table.meaning(Field::TimeInForce, word, DURATIONS);
        // "GTC 10/15/25" lasts until that day.
        let dated = || {
            let word = text.split(|c: char| c.is_ascii_digit()).next().filter(|word| word.len() < text.len())?;
            let is_filler = |last: &str| is_among(last, &["exp", "expires", "until", "thru"]);
            let word = word.trim_end().rsplit_once(' ').filter(|(_, last)| is_filler(last)).map_or(word, |it| it.0);
            matches!(meaning(word)?, Duration::TillCancelled | Duration::TillDate).then_some(Duration::TillDate)
        };
        let unknown =
            || ValueError::new("not_a_choice", format!("{} is not one of the choices. Use gtc or day.", quoted(text)));
        meaning(text).or_else(dated).ok_or_else(unknown)
    })?;
    let in_fix_codes = table.text(Field::Side).starts_with(|c: char| c.is_ascii_digit());
    let is_day = in_fix_codes || table.layout().has(Quirk::DayUnlessStated);
    Ok(given.or(is_day.then_some(Duration::Day)))
}

/// An order's type and prices, as far as the file gives them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Terms {
    pub pricing: Option<Pricing>,
    pub limit: Option<Price>,
    pub stop: Option<Price>,
}

/// An order's price must be on its tick, unless it is one that is being checked.
pub type ToPrice = fn(Number) -> Result<Price, ValueError>;

/// The type is `None` for an empty cell or a word that is not known. The caller decides what that means.
pub fn terms(table: &mut Table, to_price: ToPrice) -> Result<Terms, CellError> {
    // `None` for the zero that programs write where there is no price.
    let order_price = |table: &Table, field, text: &str| {
        let price = table.number(field, text.strip_prefix('@').unwrap_or(text))?;
        (!price.is_zero()).then(|| to_price(price)).transpose()
    };
    let kind = table.text(Field::Type);
    let is_typed = !kind.is_empty();
    let named = || table.meaning(Field::Type, kind, PRICINGS).or_else(|| Some(phrase::prices(kind)?.pricing));
    let pricing = is_typed.then(named).flatten();
    let mut is_by_order = false;
    let in_price = table.optional(Field::Price, |text, table| {
        let price = |text| order_price(table, Field::Price, text);
        let is_figure = !text.bytes().any(|byte| byte.is_ascii_alphabetic());
        let Some(phrase) = (!is_figure).then(|| phrase::prices(text)).flatten() else {
            return Ok(Terms { limit: price(text)?, ..Terms::default() });
        };
        is_by_order = phrase.is_by_order;
        let limit = phrase.limit.map_or(Ok(None), price)?;
        Ok(Terms { pricing: Some(phrase.pricing), limit, stop: phrase.stop.map_or(Ok(None), price)? })
    });
    let stop = table.optional(Field::StopPrice, |text, table| order_price(table, Field::StopPrice, text));
    if is_by_order {
        table.warn("a stop limit does not say which of its two prices is which, so the first was taken as the stop");
    }
    let in_price = in_price?.unwrap_or_default();
    if pricing.zip(in_price.pricing).is_some_and(|(typed, phrased)| typed != phrased) {
        let message = format!("This is not the type that {} gives.", quoted(table.text(Field::Price)));
        return Err(table.fail(Field::Type, ValueError::new("conflict", message)));
    }
    Ok(Terms {
        pricing: if is_typed { pricing } else { in_price.pricing },
        limit: in_price.limit,
        stop: stop?.flatten().or(in_price.stop),
    })
}

/// Which size counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SizeBasis {
    /// What the file says is open, if it does.
    Open,
    /// The size less what was filled, whatever the file says is open.
    Unfilled,
}

#[derive(Clone, Copy)]
struct Quantity {
    shares: u64,
    is_negative: bool,
}

/// The size is zero for an order that is all filled.
pub fn side_and_size(table: &mut Table, status: Status, basis: SizeBasis) -> Result<(Side, u64), CellError> {
    let read_side = |table: &mut Table| table.required(Field::Side, |text, _| parse::keyword(text, Syntax::Typed));
    let side = table.has(Field::Side).then(|| read_side(table)).transpose();
    let trusts_open = !table.has(Field::Size) || (basis == SizeBasis::Open && status != Status::DoneForDay);
    let (field, size) = match quantity(table, Field::OpenSize)?.filter(|_| trusts_open) {
        Some(open) => (Field::OpenSize, open),
        None if !table.has(Field::Size) => return Err(table.missing(Field::OpenSize)),
        None => (Field::Size, unfilled(table, status)?),
    };
    match side? {
        Some(Side::Buy) if size.is_negative && size.shares > 0 => {
            Err(table
                .fail(field, ValueError::new("conflict", "A negative quantity means a sell, but the side is buy.")))
        }
        Some(side) => Ok((side, size.shares)),
        None => Ok((if size.is_negative { Side::Sell } else { Side::Buy }, size.shares)),
    }
}

fn unfilled(table: &mut Table, status: Status) -> Result<Quantity, CellError> {
    let size = table.required(Field::Size, |text, table| {
        let size = table.number(Field::Size, phrase::without_shares(text))?;
        Ok(Quantity { shares: size.abs().to_size()?, is_negative: size.is_negative() })
    });
    let filled = quantity(table, Field::Filled);
    let size = size?;
    let filled = match filled? {
        Some(filled) => filled.shares,
        None if status == Status::PartlyFilled => {
            let status = quoted(table.text(Field::Status));
            let message = format!("The order is {status}, but the file does not say how much of it is still open.");
            return Err(table.fail(Field::Status, ValueError::new("required", message)));
        }
        None => 0,
    };
    let Some(shares) = size.shares.checked_sub(filled) else {
        let message = format!("{filled} shares are filled, but the order is for {}.", size.shares);
        return Err(table.fail(Field::Filled, ValueError::new("conflict", message)));
    };
    Ok(Quantity { shares, ..size })
}

/// The shares that the row says were filled, if it says so readably.
pub fn filled(table: &Table) -> u64 {
    let text = phrase::without_shares(table.text(Field::Filled));
    let read = || table.number(Field::Filled, text).and_then(|number| number.abs().to_size());
    if text.is_empty() { 0 } else { read().unwrap_or(0) }
}

/// A count of shares that may be zero.
#[inline]
fn quantity(table: &mut Table, field: Field) -> Result<Option<Quantity>, CellError> {
    table.optional(field, |text, table| {
        let number = table.number(field, phrase::without_shares(text))?;
        let shares = if number.is_zero() { 0 } else { number.abs().to_size()? };
        Ok(Quantity { shares, is_negative: number.is_negative() })
    })
}
