crate::value::keywords! {
    /// The steps that an answer can have.
    StepId {
        DayOrder = "day_order";
        NoGtcOrders = "no_gtc_orders";
        AllOrdersCancelled = "all_orders_cancelled";
        NotYetCovered = "not_yet_covered";
        ActionNotAdjustable = "action_not_adjustable";
        PortNotOptedIn = "port_not_opted_in";
        OddLot = "odd_lot";
        OrderNotCovered = "order_not_covered";
        TrailingStop = "trailing_stop";
        NotifyCustomer = "notify_customer";
        Reconfirm = "reconfirm";
        NotADistribution = "not_a_distribution";
        OrderOfActions = "order_of_actions";
        DoNotReduce = "do_not_reduce";
        DoNotIncrease = "do_not_increase";
        CashSell = "cash_sell";
        CashSum = "cash_sum";
        CashUnderACent = "cash_under_a_cent";
        CashReduction = "cash_reduction";
        CashPrice = "cash_price";
        CashStopPrice = "cash_stop_price";
        StockDividendRatio = "stock_dividend_ratio";
        SplitSize = "split_size";
        SplitPrice = "split_price";
        SplitStopPrice = "split_stop_price";
        PriceNotPositive = "price_not_positive";
        ReEntry = "re_entry";
        CancellationNotice = "cancellation_notice";
    }
}

impl StepId {
    pub(crate) const fn moves_a_price(self) -> bool {
        matches!(self, Self::CashPrice | Self::CashStopPrice) || self.splits_a_price()
    }

    pub(crate) const fn splits_a_price(self) -> bool {
        matches!(self, Self::SplitPrice | Self::SplitStopPrice)
    }
}
