use roundlot::internal::keywords;

keywords! {
    /// What a column can hold. Its name is the one that `--column` takes.
    #[derive(PartialOrd, Ord)]
    Field {
        Id = "id", "order's id";
        EarlierIds = "earlier_ids", "ids before it was replaced";
        Symbol = "symbol", "symbol";
        Suffix = "suffix", "symbol's suffix";
        SecurityType = "security_type", "kind of security";
        Strike = "strike", "option's strike";
        PutOrCall = "put_or_call", "put or call";
        Legs = "legs", "number of legs";
        Notional = "notional", "size in dollars";
        Currency = "currency", "currency";
        Side = "side", "side";
        Size = "size", "size";
        OpenSize = "open_size", "size still open";
        Filled = "filled", "size already filled";
        Price = "price", "limit price";
        StopPrice = "stop_price", "stop price";
        Type = "type", "order type";
        TimeInForce = "time_in_force", "time in force";
        Expires = "expires", "last day";
        Status = "status", "status";
        Port = "port", "port";
        PortOptedIn = "port_opted_in", "port's choice to opt in";
        DoNotReduce = "do_not_reduce", "Do Not Reduce mark";
        DoNotIncrease = "do_not_increase", "Do Not Increase mark";
        Instructions = "instructions", "instructions";
        RoundLot = "round_lot", "round lot";
        CancelledAt = "cancelled_at", "time of its cancel";
        Firm = "firm", "firm";
        User = "user", "user";
        Capacity = "capacity", "capacity";
        Date = "date", "date";
        RecordDate = "record_date", "record date";
        PayableDate = "payable_date", "payable date";
        Time = "time", "time";
        Zone = "zone", "time zone";
        Amount = "amount", "cash dividend";
        ShortTermGain = "short_term_gain", "short-term capital gain";
        LongTermGain = "long_term_gain", "long-term capital gain";
        CapitalGain = "capital_gain", "capital gain";
        Ratio = "ratio", "split ratio";
        New = "new", "new shares";
        Old = "old", "old shares";
        From = "from", "ratio's “from” term";
        To = "to", "ratio's “to” term";
        StockDividend = "stock_dividend", "stock dividend in percent";
        Additional = "additional", "additional shares";
        Per = "per", "shares held for those";
        Description = "description", "description";
        Bid = "bid", "best bid";
        Offer = "offer", "best offer";
        LastSale = "last_sale", "sale";
        Venue = "venue", "venue of the quote";
        Conditions = "conditions", "sale conditions";
        Correction = "correction", "correction indicator";
        Feed = "feed", "consolidated feed";
        RegularWay = "regular_way", "regular-way mark";
        Closing = "closing", "closing-trade mark";
        AlternateClose = "alternate_close", "alternate exchange's close";
        PriorClose = "prior_close", "prior close";
        BidSize = "bid_size", "bid's size";
        OfferSize = "offer_size", "offer's size";
        Class = "class", "tier";
        HaltedAt = "halted_at", "halt's start";
        ResumedAt = "resumed_at", "halt's end";
    }
}

/// What a field's cells are, where that bears on how the whole file is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    Text,
    Shares,
    Money,
    Ratio,
    /// A date, a time or both.
    Moment,
}

impl Field {
    /// Whether a user can say what its words mean.
    pub const fn holds_words(self) -> bool {
        use Field::*;
        matches!(
            self,
            Side | Status | Type | TimeInForce | SecurityType | Instructions | Conditions | Correction | Capacity
        )
    }
    pub const fn kind(self) -> CellKind {
        use Field::*;
        match self {
            Size | OpenSize | Filled | RoundLot | BidSize | OfferSize => CellKind::Shares,
            Price | StopPrice | Amount | New | Old | From | To | Additional | Per => CellKind::Money,
            Bid | Offer | LastSale | AlternateClose | PriorClose => CellKind::Money,
            ShortTermGain | LongTermGain | CapitalGain => CellKind::Money,
            Ratio | StockDividend => CellKind::Ratio,
            Date | RecordDate | PayableDate | Time | CancelledAt | Expires | HaltedAt | ResumedAt => CellKind::Moment,
            _ => CellKind::Text,
        }
    }
}
