use rust_decimal::Decimal;
use serde::Serialize;

use crate::error::{FieldError, ValueError};
use crate::value::{Keyword, Price, Side, Time, keywords, name, size};

keywords! {
    /// The kind of an order in a closing book.
    #[non_exhaustive]
    OrderType {
        Moc = "moc", "Market-on-close", ["marketonclose", "5"];
        Loc = "loc", "Limit-on-close", ["limitonclose"];
        Io = "io", "Imbalance-only", ["imbalanceonly", "imbalance"];
        Day = "day", "Day order", ["dayorder"];
    }
}

keywords! {
    /// Agency, principal or riskless principal.
    #[non_exhaustive]
    Capacity {
        Agency = "A", "Agency", ["agency", "agent"];
        Principal = "P", "Principal", ["principal"];
        Riskless = "R", "Riskless principal", ["riskless", "risklessprincipal"];
    }
}

/// An order in the closing book.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct CrossOrder {
    // Boxed names are a third smaller than strings, and a book may hold millions.
    /// Different for every order in the request.
    pub(crate) id: Box<str>,
    pub(crate) symbol: Box<str>,
    pub(crate) side: Side,
    #[serde(rename = "type")]
    pub(crate) kind: OrderType,
    pub(crate) size: u64,
    /// The limit. A market-on-close order has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) price: Option<Price>,
    /// When it was entered.
    pub(crate) time: Time,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) cancelled_at: Option<Time>,
    /// For the DROP file, as are `port`, `user` and `capacity`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) firm: Option<Box<str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) port: Option<Box<str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) user: Option<Box<str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) capacity: Option<Capacity>,
}

impl CrossOrder {
    /// A market-on-close order, entered at `time`.
    pub fn market_on_close(
        id: impl Into<String>,
        symbol: impl Into<String>,
        side: Side,
        size: u64,
        time: Time,
    ) -> Result<Self, FieldError> {
        Ok(Self {
            id: named(id, "id")?.into(),
            symbol: named(symbol, "symbol")?.into(),
            side,
            kind: OrderType::Moc,
            size: size::checked(size).map_err(|error| error.at("size"))?,
            price: None,
            time,
            cancelled_at: None,
            firm: None,
            port: None,
            user: None,
            capacity: None,
        })
    }

    /// Makes it an order of any type. Limit-on-close and imbalance-only need a limit, and market-on-close has none.
    pub fn with_type(self, kind: OrderType, limit: Option<Decimal>) -> Result<Self, FieldError> {
        Self::check_price(kind, limit.is_some()).map_err(|error| error.at("price"))?;
        let price = limit.map(|limit| Price::of_order(limit, "price")).transpose()?;
        Ok(Self { kind, price, ..self })
    }

    /// Records a cancel, which may not be before the order's entry.
    pub fn with_cancel(self, time: Time) -> Result<Self, FieldError> {
        Self::check_cancel(self.time, time).map_err(|error| error.at("cancelled_at"))?;
        Ok(Self { cancelled_at: Some(time), ..self })
    }

    /// Names the firm, for the DROP file.
    pub fn with_firm(self, firm: impl Into<String>) -> Result<Self, FieldError> {
        Ok(Self { firm: Some(named(firm, "firm")?.into()), ..self })
    }

    /// Names the port, for the DROP file.
    pub fn with_port(self, port: impl Into<String>) -> Result<Self, FieldError> {
        Ok(Self { port: Some(named(port, "port")?.into()), ..self })
    }

    /// Names the user, for the DROP file.
    pub fn with_user(self, user: impl Into<String>) -> Result<Self, FieldError> {
        Ok(Self { user: Some(named(user, "user")?.into()), ..self })
    }

    /// Sets the capacity, for the DROP file.
    #[must_use]
    pub fn with_capacity(self, capacity: impl Into<Option<Capacity>>) -> Self {
        Self { capacity: capacity.into(), ..self }
    }

    /// Its id, which no other order in the book has.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The security.
    pub fn symbol(&self) -> &str {
        &self.symbol
    }

    /// Buy, or a kind of sell.
    pub const fn side(&self) -> Side {
        self.side
    }

    /// Its type.
    pub const fn kind(&self) -> OrderType {
        self.kind
    }

    /// Shares.
    pub const fn size(&self) -> u64 {
        self.size
    }

    /// Its limit.
    pub const fn price(&self) -> Option<Price> {
        self.price
    }

    /// When it was entered.
    pub const fn time(&self) -> Time {
        self.time
    }

    /// When it was cancelled, in time or not.
    pub const fn cancelled_at(&self) -> Option<Time> {
        self.cancelled_at
    }

    /// The firm, if it was named.
    pub fn firm(&self) -> Option<&str> {
        self.firm.as_deref()
    }

    /// The port, if it was named.
    pub fn port(&self) -> Option<&str> {
        self.port.as_deref()
    }

    /// The user, if one was named.
    pub fn user(&self) -> Option<&str> {
        self.user.as_deref()
    }

    /// Agency unless given.
    pub fn capacity(&self) -> Capacity {
        self.capacity.unwrap_or(Capacity::Agency)
    }

    pub(crate) fn check_price(kind: OrderType, has_price: bool) -> Result<(), ValueError> {
        match (kind, has_price) {
            (OrderType::Moc, true) => {
                Err(ValueError::new("conflict", "A market-on-close order has no price. Leave it out, or use loc."))
            }
            (OrderType::Loc | OrderType::Io, false) => {
                Err(ValueError::new("required", format!("{} orders need a limit price, such as 10.05.", kind.label())))
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn check_cancel(entered: Time, cancelled: Time) -> Result<(), ValueError> {
        if cancelled < entered {
            let message = format!("The cancel is before the order's entry. Enter {entered} or later.");
            return Err(ValueError::new("out_of_order", message));
        }
        Ok(())
    }
}

pub(super) fn named(name: impl Into<String>, field: &str) -> Result<String, FieldError> {
    name::checked(name.into()).map_err(|error| error.at(field))
}
