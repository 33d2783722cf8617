crate::value::keywords! {
    /// The steps that an answer can have.
    StepId {
        Invoked = "invoked";
        ClosingPrice = "closing_price";
        TradeNotRegularWay = "trade_not_regular_way";
        TradeTooLate = "trade_too_late";
        Eligible = "eligible";
        Marketable = "marketable";
        Imbalance = "imbalance";
        Paired = "paired";
        Priority = "priority";
        Reporting = "reporting";
    }
}
