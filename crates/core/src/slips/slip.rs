use crate::value::keywords;

keywords! {
    /// A mistake that people make in applying a rule.
    #[non_exhaustive]
    Slip {
        RoundedToNearest = "rounded_to_nearest", "Rounded to the nearest";
        RoundedWrongWay = "rounded_wrong_way", "Rounded the wrong way";
        RoundedForOtherSide = "rounded_for_other_side", "Rounded the wrong way for the side";
        RatioUpsideDown = "ratio_upside_down", "Ratio upside down";
        StockDividendAsRatio = "stock_dividend_as_ratio", "Stock dividend taken as the whole ratio";
        WrongOrder = "wrong_order", "Actions in the wrong order";
        RoundedBeforeAdding = "rounded_before_adding", "Each dividend rounded before adding";
        SellReduced = "sell_reduced", "A sell reduced";
        UnderACentApplied = "under_a_cent_applied", "A dividend under a cent applied";
        OddLotMissed = "odd_lot_missed", "The odd lot missed";
        OddLotCancelled = "odd_lot_cancelled", "An odd lot cancelled that survives";
        CancellationMissed = "cancellation_missed", "A reason to end the order missed";
        ExchangeRuleAtBroker = "exchange_rule_at_broker", "The exchange's rule used at a broker";
        InstructionMissed = "instruction_missed", "The customer's instruction missed";
        WrongTimeOfDay = "wrong_time_of_day", "The wrong percentage for the time of day";
        WrongClass = "wrong_class", "Another class's percentage";
        DefinedLimitUsed = "defined_limit_used", "Priced at the Defined Limit";
        FollowedEveryMove = "followed_every_move", "Repriced with no trigger";
        TriggerMissed = "trigger_missed", "A trigger missed";
        LateOrderCounted = "late_order_counted", "A late order counted";
        DayOrderCounted = "day_order_counted", "A day order counted";
        LimitIgnored = "limit_ignored", "A limit ignored";
        ImbalanceOnlyLeftOut = "imbalance_only_left_out", "The imbalance-only order left out";
        ImbalanceOnlyInFull = "imbalance_only_in_full", "The whole imbalance-only order counted";
        WrongTrade = "wrong_trade", "The wrong trade set the price";
        NotAdjusted = "not_adjusted", "Left as it was";
        SizeNotAdjusted = "size_not_adjusted", "The size left as it was";
        PriceNotAdjusted = "price_not_adjusted", "A price left as it was";
        NotRounded = "not_rounded", "The price not rounded";
        AppliedTwice = "applied_twice", "Adjusted twice";
        ExpiredCalledCancelled = "expired_called_cancelled", "An expired order called cancelled";
        CustomerNotTold = "customer_not_told", "The duty to tell the customer missed";
    }
}

impl Slip {
    /// What to remember next time.
    pub const fn advice(self) -> &'static str {
        match self {
            Self::RoundedToNearest => "This rule never rounds to the nearest. Each rounding has a fixed direction.",
            Self::RoundedWrongWay => "The arithmetic is right, but the last digit went the other way.",
            Self::RoundedForOtherSide => {
                "On an exchange a buy's price goes down and a sell's goes up. At a broker both go down."
            }
            Self::RatioUpsideDown => "A forward split gives more shares at a lower price.",
            Self::StockDividendAsRatio => {
                "The dividend's shares come on top of those already held, so add the two for the ratio."
            }
            Self::WrongOrder => "An exchange follows the order of the notice. A broker is taken to apply cash first.",
            Self::RoundedBeforeAdding => "Add the day's dividends first, and round the sum once.",
            Self::SellReduced => "A cash dividend comes off a buy limit, and never off a sell limit.",
            Self::UnderACentApplied => "Dividends that add up to less than a cent change nothing.",
            Self::OddLotMissed => "On an exchange, a split or stock dividend cancels an order under one round lot.",
            Self::OddLotCancelled => {
                "An odd lot is cancelled only on an exchange, and only by a split or stock dividend."
            }
            Self::CancellationMissed => {
                "Before any arithmetic, check the time in force, the kind of each action and the port."
            }
            Self::ExchangeRuleAtBroker => "A broker adjusts only buy limits and sell stops.",
            Self::InstructionMissed => {
                "Do Not Reduce keeps the price through cash. Do Not Increase keeps the size through a split."
            }
            Self::WrongTimeOfDay => "Class A's percentages are wider early and late in the day. Check the clock first.",
            Self::WrongClass => "Each class has its own Designated Percentage.",
            Self::FollowedEveryMove => "The order stays put until the market is too far from it or too close to it.",
            Self::TriggerMissed => "Test both triggers at every quote, and whenever the percentages change.",
            Self::LateOrderCounted => {
                "On-close orders must be in before the cutoff. Only imbalance-only orders may come later."
            }
            Self::DayOrderCounted => "Day orders never take part in this cross.",
            Self::LimitIgnored => "An order takes part only if its limit accepts the closing price.",
            Self::DefinedLimitUsed => {
                "The Designated Percentage sets the price. The Defined Limit only says when to set it again."
            }
            Self::ImbalanceOnlyLeftOut | Self::ImbalanceOnlyInFull => {
                "Imbalance-only orders join the short side, up to the shortfall."
            }
            Self::WrongTrade => "The price is that of the last trade that is both regular-way and before the close.",
            Self::NotAdjusted => "The order still has its old figures, though the rule does not leave it so.",
            Self::SizeNotAdjusted => "A split or stock dividend changes the size as well as the price.",
            Self::PriceNotAdjusted => {
                "Every price that the order has moves with the action, a stop as well as a limit."
            }
            Self::NotRounded => {
                "The arithmetic is right, but the rule then rounds it to a price that an order may carry."
            }
            Self::AppliedTwice => "These are the figures of an order that went through the same actions a second time.",
            Self::ExpiredCalledCancelled => "A day order ends by itself at the close. Nothing is left to cancel.",
            Self::CustomerNotTold => {
                "An order that a split leaves alone keeps a pre-split price, so its customer must be told."
            }
        }
    }
}
