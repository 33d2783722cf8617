use std::fmt;

use rust_decimal::Decimal;
use serde::Serialize;

use super::precision;
use crate::error::{FieldError, ValueError};
use crate::value::{Amount, Exact, exactly, keywords};

keywords! {
    /// The kind of a corporate action, without its terms.
    #[non_exhaustive]
    ActionType {
        CashDividend = "cash_dividend", "Cash dividend",
            ["cash", "dividend", "div", "cashdiv", "cd", "sc", "specialdividend", "special"];
        Split = "split", "Split",
            ["stocksplit", "forwardsplit", "reversesplit", "reversestocksplit", "forwardstocksplit"];
        StockDividend = "stock_dividend", "Stock dividend", ["stockdiv", "bonus", "bonusissue"];
        SymbolChange = "symbol_change", "Symbol change", ["tickerchange"];
        ListingChange = "listing_change", "Listing change", ["exchangechange"];
        Other = "other", "Other distribution", ["rights", "rightsoffering", "otherdistribution"];
        SpinOff = "spin_off", "Spin-off";
    }
}

/// A corporate action, in the place that the issuer's notice gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Action {
    /// Cash for each share.
    #[non_exhaustive]
    CashDividend {
        /// Amount per share.
        amount: Amount,
    },
    /// `new` shares for every `old`. With `new` below `old` it is a reverse split.
    #[non_exhaustive]
    Split {
        /// The 3 of 3-for-2.
        new: Amount,
        /// The 2 of 3-for-2.
        old: Amount,
    },
    /// `additional` shares for every `per` held.
    #[non_exhaustive]
    StockDividend {
        /// The 5 of 5%.
        additional: Amount,
        /// The 100 of 5%.
        per: Amount,
    },
    /// The security takes another symbol.
    SymbolChange,
    /// The security moves to another listing exchange.
    ListingChange,
    /// Any other distribution, such as rights.
    Other,
    /// Shares of another company.
    SpinOff,
}

impl Action {
    /// So many dollars a share.
    pub fn cash_dividend(amount: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self::CashDividend { amount: Amount::of_field(amount, "amount")? })
    }

    /// `new` shares for every `old`.
    pub fn split(new: impl Into<Decimal>, old: impl Into<Decimal>) -> Result<Self, FieldError> {
        let new = Amount::of_field(new, "new")?;
        let old = Amount::of_field(old, "old")?;
        if new == old {
            let message = format!("{new}-for-{old} is not a split. New and old shares must differ, as in 3-for-2.");
            return Err(ValueError::new("not_a_split", message).at("new"));
        }
        Ok(Self::Split { new, old })
    }

    /// `additional` shares for every `per` held: 5 and 100 for 5%.
    pub fn stock_dividend(additional: impl Into<Decimal>, per: impl Into<Decimal>) -> Result<Self, FieldError> {
        let additional = Amount::of_field(additional, "additional")?;
        Ok(Self::StockDividend { additional, per: Amount::of_field(per, "per")? })
    }

    /// A stock dividend given as the shares held after and before it: 21 and 20 for 5%.
    pub fn stock_dividend_to(after: impl Into<Decimal>, before: impl Into<Decimal>) -> Result<Self, FieldError> {
        let after = Amount::of_field(after, "new")?;
        let before = Amount::of_field(before, "old")?;
        let difference = Decimal::from(after) - Decimal::from(before);
        if difference <= Decimal::ZERO {
            let message = format!("A stock dividend must leave more shares than before, not {after} for {before}.");
            return Err(ValueError::new("conflict", message).at("new"));
        }
        let additional = Amount::of_field(difference.normalize(), "new")?;
        // `Decimal` drops digits that it has no room for.
        if Exact::from(additional) + before.into() != after.into() {
            return Err(Amount::too_many_digits().at("new"));
        }
        Ok(Self::StockDividend { additional, per: before })
    }

    /// The dollars a share of a cash dividend.
    pub fn cash(&self) -> Option<Amount> {
        if let Self::CashDividend { amount } = *self { Some(amount) } else { None }
    }

    /// Whether it is a split or a stock dividend.
    pub const fn changes_shares(&self) -> bool {
        matches!(self, Self::Split { .. } | Self::StockDividend { .. })
    }

    /// New and old shares, for an action that changes the number of shares.
    #[inline]
    pub(crate) fn shares(&self) -> Option<(Exact, Exact)> {
        match *self {
            Self::Split { new, old } => Some((new.into(), old.into())),
            Self::StockDividend { additional, per } => Some((Exact::from(additional) + per.into(), per.into())),
            _ => None,
        }
    }

    /// Whether it leaves fewer shares than before.
    pub fn is_reverse_split(&self) -> bool {
        self.shares().is_some_and(|(new, old)| new < old)
    }

    /// The ratio spelt out, so that nobody reads it upside down.
    pub fn ratio_in_words(&self) -> Option<String> {
        let shares = |count: Amount| if Exact::from(count) == Exact::ONE { "share" } else { "shares" };
        match *self {
            Self::Split { new, old } => Some(format!("{} new {} for {} old", term(new), shares(new), term(old))),
            Self::StockDividend { additional, per } => {
                Some(format!("{} more {} for every {} held", term(additional), shares(additional), term(per)))
            }
            _ => None,
        }
    }

    /// Whether two actions may be one listed twice, perhaps rounded differently.
    pub fn resembles(&self, other: &Self) -> bool {
        exactly(|| precision::are_alike(self, other)) == Ok(true)
    }
}

/// Without the zeros that a file may give it: 1000, not 1000.0.
fn term(amount: Amount) -> String {
    Exact::from(amount).to_text(0)
}

/// A noun phrase, to follow "the".
impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::CashDividend { amount } => write!(f, "cash dividend of ${}", Exact::from(amount).to_text(2)),
            Self::Split { new, old } if self.is_reverse_split() => {
                write!(f, "{}-for-{} reverse split", term(new), term(old))
            }
            Self::Split { new, old } => write!(f, "{}-for-{} split", term(new), term(old)),
            Self::StockDividend { additional, per } if per == Amount::HUNDRED => {
                write!(f, "{}% stock dividend", term(additional))
            }
            Self::StockDividend { additional, per } => {
                write!(f, "stock dividend of {} per {}", term(additional), term(per))
            }
            Self::SymbolChange => f.write_str("symbol change"),
            Self::ListingChange => f.write_str("change of listing venue"),
            Self::Other => f.write_str("other distribution"),
            Self::SpinOff => f.write_str("spin-off"),
        }
    }
}
