use std::fmt;

use serde::Serialize;

use super::Price;
use crate::text::Count;

/// An order's size and prices, as far as it has them or they are known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Figures {
    /// Shares.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<u64>,
    /// The limit price.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<Price>,
    /// The stop price.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stop_price: Option<Price>,
}

impl Figures {
    /// Those of an order that is gone.
    pub const NONE: Self = Self { size: None, price: None, stop_price: None };
}

/// As in "300 at $66.67 stop, $66.50 limit".
impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(size) = self.size {
            write!(f, "{}{}", Count(size), if self.price.or(self.stop_price).is_some() { " at " } else { "" })?;
        }
        match (self.stop_price, self.price) {
            (Some(stop), Some(limit)) => write!(f, "${stop} stop, ${limit} limit"),
            (Some(stop), None) => write!(f, "${stop} stop"),
            (None, Some(limit)) => write!(f, "${limit}"),
            (None, None) => Ok(()),
        }
    }
}
