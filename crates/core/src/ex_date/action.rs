use std::fmt;

use serde::Serialize;

use crate::error::Problem;
use crate::parse;
use crate::read::{Read, Record};
use crate::value::{Amount, Exact, Word, words};

words! {
    ActionType {
        CashDividend = "cash_dividend", "Cash dividend", ["cash", "dividend", "div", "cashdiv", "cd", "sc", "specialdividend", "special"];
        Split = "split", "Split", ["stocksplit", "forwardsplit", "reversesplit", "reversestocksplit", "forwardstocksplit"];
        StockDividend = "stock_dividend", "Stock dividend", ["stockdiv", "bonus", "bonusissue"];
        SymbolChange = "symbol_change", "Symbol change", ["tickerchange"];
        ListingChange = "listing_change", "Listing change", ["exchangechange"];
        Other = "other", "Other distribution", ["spinoff", "rights", "rightsoffering", "otherdistribution"];
    }
}

/// A corporate action, in the place that the issuer's notice gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
pub enum Action {
    /// Dollars a share.
    CashDividend {
        amount: Amount,
    },
    /// `new` shares for every `old`. With `new` below `old` it is a reverse split.
    Split {
        new: Amount,
        old: Amount,
    },
    /// `additional` shares for every `per` held.
    StockDividend {
        additional: Amount,
        per: Amount,
    },
    SymbolChange,
    ListingChange,
    /// Any other distribution, such as a spin-off.
    Other,
}

impl Action {
    pub fn split(new: Amount, old: Amount) -> Result<Self, Problem> {
        if Exact::from(new) == Exact::from(old) {
            let message = format!("{new}-for-{old} is not a split. New and old shares must differ, as in 3-for-2.");
            return Err(Problem::new("not_a_split", message));
        }
        Ok(Self::Split { new, old })
    }

    /// A stock dividend given as the shares held after and before it.
    pub fn stock_dividend_to(after: Amount, before: Amount) -> Result<Self, Problem> {
        let additional = parse::amount(&(Exact::from(after) - before.into()).to_text(0), parse::Spelling::Plain)
            .map_err(|_| {
                Problem::new(
                    "conflict",
                    format!("A stock dividend must leave more shares than before, not {after} for {before}."),
                )
            })?;
        Ok(Self::StockDividend { additional, per: before })
    }

    pub fn cash(&self) -> Option<Amount> {
        if let Self::CashDividend { amount } = *self { Some(amount) } else { None }
    }

    pub const fn changes_shares(&self) -> bool {
        matches!(self, Self::Split { .. } | Self::StockDividend { .. })
    }

    /// New and old shares, for an action that changes the number of shares.
    #[inline]
    pub fn shares(&self) -> Option<(Exact, Exact)> {
        match *self {
            Self::Split { new, old } => Some((new.into(), old.into())),
            Self::StockDividend { additional, per } => Some((Exact::from(additional) + per.into(), per.into())),
            _ => None,
        }
    }

    pub fn is_reverse_split(&self) -> bool {
        self.shares().is_some_and(|(new, old)| new < old)
    }

    /// The ratio spelt out, so that nobody reads it upside down.
    pub fn ratio_in_words(&self) -> Option<String> {
        let shares = |count: Amount| if Exact::from(count) == Exact::ONE { "share" } else { "shares" };
        match *self {
            Self::Split { new, old } => Some(format!("{new} new {} for {old} old", shares(new))),
            Self::StockDividend { additional, per } => {
                Some(format!("{additional} more {} for every {per} held", shares(additional)))
            }
            _ => None,
        }
    }

    pub(super) fn read(record: &Record) -> Read<Self> {
        const TERMS: [&str; 7] = ["type", "amount", "new", "old", "additional", "per", "ratio"];
        // A form has one box for a whole ratio.
        let known = &TERMS[..if record.is_typed() { 7 } else { 6 }];
        record.allow(known);
        let kind = record.required("type", "the action's type, such as cash_dividend or split", parse::word)?;
        let own: &[&str] = match kind {
            ActionType::CashDividend => &["amount"],
            ActionType::Split | ActionType::StockDividend if record.is_typed() && record.has("ratio") => &["ratio"],
            ActionType::Split => &["new", "old"],
            ActionType::StockDividend => &["additional", "per"],
            _ => &[],
        };
        for stray in known[1..].iter().filter(|field| !own.contains(field) && record.has(field)) {
            record.report(
                stray,
                Problem::new("unknown_field", format!("This is not a field of a {}. Leave it out.", kind.name())),
            );
        }
        let terms = |wanted: [&str; 3], ratio| {
            if record.is_typed() && (own.len() == 1 || !own.iter().any(|field| record.has(field))) {
                return Ok((record.required("ratio", wanted[2], ratio)?, "ratio"));
            }
            let [first, second] = [0, 1].map(|term| record.required(own[term], wanted[term], parse::amount));
            Ok(((first?, second?), own[0]))
        };
        Ok(match kind {
            ActionType::CashDividend => Self::CashDividend {
                amount: record.required("amount", "the dividend a share, such as 0.381", parse::amount)?,
            },
            ActionType::Split => {
                let wanted =
                    ["the new shares: 3 for 3-for-2", "the old shares: 2 for 3-for-2", "the ratio, such as 3:2"];
                let ((new, old), field) = terms(wanted, |text, _| parse::split(text))?;
                Self::split(new, old).map_err(|problem| record.report(field, problem))?
            }
            ActionType::StockDividend => {
                let wanted =
                    ["the extra shares: 5 for 5%", "the shares held: 100 for 5%", "the rate, such as 5% or 1 per 20"];
                let ((additional, per), _) = terms(wanted, |text, _| parse::stock_dividend(text))?;
                Self::StockDividend { additional, per }
            }
            ActionType::SymbolChange => Self::SymbolChange,
            ActionType::ListingChange => Self::ListingChange,
            ActionType::Other => Self::Other,
        })
    }
}

/// A noun phrase, to follow "the".
impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::CashDividend { amount } => write!(f, "cash dividend of ${}", Exact::from(amount).to_text(2)),
            Self::Split { new, old } if self.is_reverse_split() => write!(f, "{new}-for-{old} reverse split"),
            Self::Split { new, old } => write!(f, "{new}-for-{old} split"),
            Self::StockDividend { additional, per } if per == Amount::HUNDRED => {
                write!(f, "{additional}% stock dividend")
            }
            Self::StockDividend { additional, per } => write!(f, "stock dividend of {additional} per {per}"),
            Self::SymbolChange => f.write_str("symbol change"),
            Self::ListingChange => f.write_str("change of listing venue"),
            Self::Other => f.write_str("other distribution"),
        }
    }
}
