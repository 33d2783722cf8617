//! What a user can say about a file that the file does not say itself.

use roundlot::Date;
use roundlot::internal::keywords;
use roundlot::parse::DayOrder;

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

keywords! {
    /// A setting that a file can need. Its name is that of the flag.
    Setting {
        Column = "column", "Columns";
        Symbol = "symbol", "Symbol";
        Date = "date", "Date";
        Ratio = "ratio", "Ratios are written";
        Decimal = "decimal", "Decimal mark";
        DateOrder = "date-order", "Dates with slashes";
        TimeDigits = "time-digits", "Times of 14 digits";
        Sheet = "sheet", "Sheet";
        EnterAt = "enter-at", "Enter the order at";
    }
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// `FIELD`, `TABLE.FIELD` or `FILE.FIELD`, and its header: a name, `#3` for a place, or nothing for no column.
    pub columns: Vec<(String, String)>,
    /// Stands in for a symbol column, or picks one symbol from a tape.
    pub symbol: Option<String>,
    pub date: Option<Date>,
    /// Names a version of the rule.
    pub version: Option<String>,
    pub ratio: Option<RatioOrder>,
    pub decimal: Option<DecimalMark>,
    pub date_order: Option<DayOrder>,
    pub zone: Option<Zone>,
    pub time_digits: Option<TimeDigits>,
    /// A workbook's sheet, a statement's section or a JSON file's list.
    pub sheet: Option<String>,
}
