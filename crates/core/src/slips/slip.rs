use crate::value::keywords;

macro_rules! slips {
    ($($variant:ident = $id:literal, $label:literal, $advice:literal;)+) => {
        keywords! {
            /// A mistake that people make in applying a rule.
            #[non_exhaustive]
            Slip { $($variant = $id, $label;)+ }
        }

        impl Slip {
            /// What to remember next time.
            pub const fn advice(self) -> &'static str {
                match self { $(Self::$variant => $advice,)+ }
            }
        }
    };
}

slips! {
    RoundedToNearest = "rounded_to_nearest", "Rounded to the nearest",
        "This rule never rounds to the nearest. Each rounding has a fixed direction.";
    RoundedWrongWay = "rounded_wrong_way", "Rounded the wrong way",
        "The arithmetic is right, but the last digit went the other way.";
    RoundedForOtherSide = "rounded_for_other_side", "Rounded the wrong way for the side",
        "On an exchange a buy's price goes down and a sell's goes up. At a broker both go down.";
    RatioUpsideDown = "ratio_upside_down", "Ratio upside down",
        "A forward split gives more shares at a lower price.";
    StockDividendAsRatio = "stock_dividend_as_ratio", "Stock dividend taken as the whole ratio",
        "The dividend's shares come on top of those already held, so add the two for the ratio.";
    WrongOrder = "wrong_order", "Actions in the wrong order",
        "An exchange follows the order of the notice. A broker is taken to apply cash first.";
    RoundedBeforeAdding = "rounded_before_adding", "Each dividend rounded before adding",
        "Add the day's dividends first, and round the sum once.";
    SellReduced = "sell_reduced", "A sell reduced",
        "A cash dividend reduces a buy limit, and never a sell limit.";
    UnderACentApplied = "under_a_cent_applied", "A dividend under a cent applied",
        "Dividends that add up to less than a cent change nothing.";
    OddLotMissed = "odd_lot_missed", "The odd lot missed",
        "On an exchange, a split or stock dividend cancels an order under one round lot.";
    OddLotCancelled = "odd_lot_cancelled", "An odd lot canceled that survives",
        "An odd lot is canceled only on an exchange, and only by a split or stock dividend.";
    CancellationMissed = "cancellation_missed", "A reason to end the order missed",
        "Before any arithmetic, check the time in force, the kind of each action and the port.";
    ExchangeRuleAtBroker = "exchange_rule_at_broker", "The exchange's rule used at a broker",
        "A broker adjusts only buy limits and sell stops.";
    InstructionMissed = "instruction_missed", "The customer's instruction missed",
        "Do Not Reduce keeps the price through cash. Do Not Increase keeps the size through a split.";
    WrongTimeOfDay = "wrong_time_of_day", "The wrong percentage for the time of day",
        "Tier 1 (class A) percentages are wider early and late in the day. Check the clock first.";
    WrongClass = "wrong_class", "Another tier's percentage",
        "Each tier, or class, has its own Designated Percentage.";
    DefinedLimitUsed = "defined_limit_used", "Priced at the Defined Limit",
        "The Designated Percentage sets the price. The Defined Limit only says when to set it again.";
    FollowedEveryMove = "followed_every_move", "Repriced with no trigger",
        "The order stays put until the market is too far from it or too close to it.";
    TriggerMissed = "trigger_missed", "A trigger missed",
        "Test both triggers at every quote, and whenever the percentages change.";
    LateOrderCounted = "late_order_counted", "A late order counted",
        "On-close orders must be in before the cutoff. Only imbalance-only orders may come later.";
    DayOrderCounted = "day_order_counted", "A day order counted",
        "Day orders never take part in this cross.";
    LimitIgnored = "limit_ignored", "A limit ignored",
        "An order takes part only if its limit accepts the closing price.";
    ImbalanceOnlyLeftOut = "imbalance_only_left_out", "The imbalance-only order left out",
        "Imbalance-only orders join the short side, up to the shortfall.";
    ImbalanceOnlyInFull = "imbalance_only_in_full", "The whole imbalance-only order counted",
        "Imbalance-only orders join the short side, up to the shortfall.";
    WrongTrade = "wrong_trade", "The wrong trade set the price",
        "The price is that of the last trade that is both regular-way and before the close.";
    NotAdjusted = "not_adjusted", "Not adjusted",
        "The order still has its old figures, but the rule changes them.";
    SizeNotAdjusted = "size_not_adjusted", "Size not adjusted",
        "A split or stock dividend changes the size as well as the price.";
    PriceNotAdjusted = "price_not_adjusted", "Price not adjusted",
        "Every price that the order has moves with the action, a stop as well as a limit.";
    NotRounded = "not_rounded", "The price not rounded",
        "The arithmetic is right, but the rule then rounds it to a price that an order may carry.";
    AppliedTwice = "applied_twice", "Adjusted twice",
        "These are the figures of an order that went through the same actions a second time.";
    ExpiredCalledCancelled = "expired_called_cancelled", "An expired order called canceled",
        "A day order ends by itself at the close. Nothing is left to cancel.";
    CustomerNotTold = "customer_not_told", "Customer not notified",
        "An order that a split leaves alone keeps a pre-split price, so its customer must be notified.";
    ExDateMissed = "ex_date_missed", "An ex-date missed",
        "The order is adjusted on every ex-date that it is open for. If it was entered after one, leave that one out.";
    SummedAcrossDays = "summed_across_days", "Several ex-dates adjusted as one",
        "Each ex-date is adjusted and rounded by itself. Adding the dividends first can be off by a cent or more.";
    RoundedOutward = "rounded_outward", "Rounded away from the market",
        "Today's peg rounds toward the market, to stay inside the Designated Percentage: a bid up, an offer down.";
    DefinedLimitForNewQuote = "defined_limit_for_new_quote", "The Defined Limit used for a new quote",
        "A new quote must be within the Designated Percentage. Only a resting one may drift to the Defined Limit.";
    DesignatedForRestingQuote = "designated_for_resting_quote", "The Designated Percentage used for a resting quote",
        "A quote that is already resting may drift out to the Defined Limit.";
    SimpleAverage = "simple_average", "A simple average for a weighted one",
        "Weight each price by its shares: add up the dollars traded, and divide by the shares.";
    EarlyTradeAveraged = "early_trade_averaged", "An earlier trade in the average",
        "Only the last five minutes of regular hours count, along with any closing trades.";
    LastSaleUsed = "last_sale_used", "The last sale used",
        "The last sale sets the price only if no trade counts toward the average.";
    WrongDeadline = "wrong_deadline", "The 3:00 p.m. deadline misapplied",
        "The alternate exchange's close is used if Nasdaq decides by 3:00 p.m., and only then.";
    HolidayCounted = "holiday_counted", "A holiday or weekend counted",
        "Skip days when the market is closed. For a record date, skip bank holidays too.";
    DayBeforeRecordDate = "day_before_record_date", "The count from before May 2024",
        "The ex-date used to be a day before the record date. It is now the record date itself.";
    SizeOfDistributionMissed = "size_of_distribution_missed", "The 25% test misapplied",
        "From 25% of the stock's value up, the ex-date follows the payable date. Below that, it follows the record \
         date.";
    PayableDateUsed = "payable_date_used", "The payable date used",
        "A large distribution goes ex on the first business day after its payable date.";
    BoughtOnExDate = "bought_on_ex_date", "Bought on the ex-date",
        "A buyer on the ex-date does not get the distribution. Buy by the business day before.";
}
