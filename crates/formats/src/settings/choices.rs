//! The answers that a setting about a file can have.

use roundlot::internal::keywords;

keywords! {
    /// Which way round a file writes its ratios.
    RatioOrder {
        NewFirst = "new:old", "New shares first: 2/1 doubles the shares";
        OldFirst = "old:new", "Old shares first: 1/2 doubles the shares";
    }
}

keywords! {
    DecimalMark {
        Point = "point", "Point: 1,234.50", ["dot"];
        Comma = "comma", "Comma: 1.234,50";
    }
}

keywords! {
    /// The zone of times that name none.
    Zone {
        Eastern = "eastern", "US Eastern", ["et", "est", "edt", "useastern", "americanewyork"];
        Utc = "utc", "UTC", ["gmt", "z"];
    }
}

keywords! {
    /// What a time of 14 digits counts.
    TimeDigits {
        Clock = "hhmmss", "HHMMSS and a fraction";
        Nanoseconds = "nanoseconds", "Nanoseconds since midnight";
    }
}
