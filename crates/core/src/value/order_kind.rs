use super::keywords;

keywords! {
    /// An open order's type.
    OrderKind {
        Market = "market", "Market";
        Limit = "limit", "Limit";
        Stop = "stop", "Stop";
        StopLimit = "stop_limit", "Stop limit";
        TrailingStop = "trailing_stop", "Trailing stop";
        TrailingStopLimit = "trailing_stop_limit", "Trailing stop limit";
    }
}

impl OrderKind {
    /// The type of an order that is known only by the prices that it has.
    pub const fn with_prices(has_limit: bool, has_stop: bool) -> Self {
        match (has_limit, has_stop) {
            (false, false) => Self::Market,
            (true, false) => Self::Limit,
            (false, true) => Self::Stop,
            (true, true) => Self::StopLimit,
        }
    }

    /// Whether it has a limit price.
    pub const fn has_limit(self) -> bool {
        matches!(self, Self::Limit | Self::StopLimit | Self::TrailingStopLimit)
    }

    /// Whether it has a stop price.
    pub const fn has_stop(self) -> bool {
        !matches!(self, Self::Market | Self::Limit)
    }

    /// Whether its stop price follows the market.
    pub const fn is_trailing(self) -> bool {
        matches!(self, Self::TrailingStop | Self::TrailingStopLimit)
    }

    /// The trailing type with the same prices, if there is one.
    #[must_use]
    pub const fn trailing(self) -> Self {
        match self {
            Self::Stop => Self::TrailingStop,
            Self::StopLimit => Self::TrailingStopLimit,
            other => other,
        }
    }

    pub(crate) const fn shows_in_prices(&self) -> bool {
        !self.is_trailing()
    }
}
