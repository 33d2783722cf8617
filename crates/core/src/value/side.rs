use super::keywords;

keywords! {
    /// The side of an order. Every rule here treats a short sale as a sell.
    #[non_exhaustive]
    Side {
        Buy = "buy", "Buy",
            ["b", "1", "bot", "bought", "buytoopen", "buytoclose", "buytocover", "cover", "bto", "btc", "bc"];
        Sell = "sell", "Sell", ["s", "2", "sld", "sold", "selllong", "selltoclose", "stc", "sl"];
        SellShort = "sell_short", "Sell short",
            ["short", "shortsell", "shortsale", "ss", "sshort", "5", "t", "selltoopen", "sto"];
        SellShortExempt = "sell_short_exempt", "Sell short exempt", ["shortexempt", "sse", "ssx", "sx", "6", "e"];
    }
}

impl Side {
    /// False for every kind of sell.
    pub const fn is_buy(self) -> bool {
        matches!(self, Self::Buy)
    }
}
