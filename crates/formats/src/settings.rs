//! What a user can say about a file that the file does not say itself.

use roundlot::internal::parse::DayOrder;
use roundlot::internal::{Chosen, Date, Edition, Rule, words};

use crate::report::Stuck;

words! {
    /// Which way round a file writes its ratios.
    RatioOrder {
        NewFirst = "new:old", "New shares first: 2/1 doubles the shares";
        OldFirst = "old:new", "Old shares first: 1/2 doubles the shares";
    }
}

words! {
    DecimalMark {
        Point = "point", "Point: 1,234.50", ["dot"];
        Comma = "comma", "Comma: 1.234,50";
    }
}

words! {
    /// The zone of times that name none.
    Zone {
        Eastern = "eastern", "US Eastern", ["et", "est", "edt", "useastern", "americanewyork"];
        Utc = "utc", "UTC", ["gmt", "z"];
    }
}

words! {
    /// A setting that a file can need. Its name is that of the flag.
    Setting {
        Column = "column", "Columns";
        Symbol = "symbol", "Symbol";
        Date = "date", "Date";
        Ratio = "ratio", "Ratios are written";
        Decimal = "decimal", "Decimal mark";
        DateOrder = "date-order", "Dates with slashes";
        Sheet = "sheet", "Sheet";
    }
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// `FIELD`, `TABLE.FIELD` or `FILE.FIELD`, and the header that holds it: a name, `#3` for a place, or nothing for no column.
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
    pub sheet: Option<String>,
}

impl Settings {
    /// The version that was named, or else that of the files' day.
    pub(crate) fn choose<Terms>(
        &self,
        editions: &'static [Edition<Terms>],
        rule: Option<Rule>,
        day: Option<Date>,
    ) -> Result<Chosen<Terms>, Stuck> {
        Chosen::pick(editions, rule, self.version.as_deref(), day).map_err(|(_, problem)| Stuck::new(problem.message))
    }
}
