crate::value::keywords! {
    /// The steps that an answer can have.
    StepId {
        Frozen = "frozen";
        BestPriceItself = "best_price_itself";
        OffsetNotAccepted = "offset_not_accepted";
        LimitRequired = "limit_required";
        Percentages = "percentages";
        Reference = "reference";
        DefinedLimit = "defined_limit";
        Threshold = "threshold";
        TooClose = "too_close";
        OffsetNotTighter = "offset_not_tighter";
        OffsetCapped = "offset_capped";
        PegPrice = "peg_price";
        PriceNotPositive = "price_not_positive";
        LimitPrice = "limit_price";
        NewTimestamp = "new_timestamp";
        StandingTerms = "standing_terms";
        NextTooClose = "next_too_close";
        NextDefinedLimit = "next_defined_limit";
        NextLimitPrice = "next_limit_price";
    }
}
