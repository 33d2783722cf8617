use crate::explain::{Filing, Rule, Version, VersionTerms, filings};
use crate::value::{Date, Keyword, keywords};

keywords! {
    /// Whose rule meets the order.
    #[non_exhaustive]
    Rulebook {
        Nasdaq = "nasdaq", "Nasdaq 4761", ["4761"];
        Psx = "psx", "PSX 3311", ["3311", "phlx"];
        Finra = "finra", "FINRA 5330", ["5330"];
    }
}

impl Rulebook {
    /// The rule that this rulebook has for the ex-date.
    pub const fn rule(self) -> Rule {
        match self {
            Self::Nasdaq => Rule::Nasdaq,
            Self::Psx => Rule::Psx,
            Self::Finra => Rule::Finra,
        }
    }

    /// `None` for a rule that is not about open orders on the ex-date.
    pub fn of(rule: Rule) -> Option<Self> {
        Self::ALL.iter().copied().find(|rulebook| rulebook.rule() == rule)
    }

    /// A broker's orders have stop prices, Do Not Reduce and Do Not Increase; an exchange's have ports.
    pub const fn is_broker(self) -> bool {
        matches!(self, Self::Finra)
    }
}

#[derive(Debug, PartialEq, Eq)]
pub enum Terms {
    Exchange(ExchangeTerms),
    Broker,
}

impl Terms {
    pub const fn is_broker(&self) -> bool {
        matches!(self, Self::Broker)
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct ExchangeTerms {
    pub venue: &'static str,
    pub opens_at: &'static str,
    /// The notice that sets out the rule, or describes the version before it.
    pub notice: Filing,
    /// Whether a port can opt in to adjustment for cash dividends and forward splits.
    pub adjusts: bool,
    /// The notice that treats stock dividends as splits, once there is one.
    pub stock_dividend_notice: Option<Filing>,
    /// Whether the exchange has stopped taking good-till-canceled orders, and cancels for every kind of action.
    pub has_ended_gtc: bool,
}

const NASDAQ: ExchangeTerms = ExchangeTerms {
    venue: "Nasdaq",
    opens_at: "4:00 a.m.",
    notice: filings::NASDAQ_2013_096,
    adjusts: true,
    stock_dividend_notice: None,
    has_ended_gtc: false,
};
const PSX: ExchangeTerms =
    ExchangeTerms { venue: "PSX", opens_at: "8:00 a.m.", notice: filings::PHLX_2013_77, ..NASDAQ };

/// The day of the PSX filing at 80 FR 1544, whose text was not available.
pub const PSX_STOCK_DIVIDEND_FILING: Date = Date::on(2015, 1, 12);

pub static VERSIONS: [VersionTerms<Terms>; 7] = [
    VersionTerms {
        version: Version {
            id: "nasdaq-2013-04",
            rule: Rule::Nasdaq,
            starts: Date::on(2013, 4, 25),
            start_is_exact: false,
            filing: filings::NASDAQ_2013_068,
            read_at_first_hand: false,
            summary: "Any dividend or distribution cancels every order.",
        },
        terms: Terms::Exchange(ExchangeTerms { adjusts: false, ..NASDAQ }),
    },
    VersionTerms {
        version: Version {
            id: "nasdaq-2013-08",
            rule: Rule::Nasdaq,
            starts: Date::on(2013, 8, 21),
            start_is_exact: false,
            filing: filings::NASDAQ_2013_096,
            read_at_first_hand: true,
            summary: "A port may opt in to adjustment for cash dividends and forward splits.",
        },
        terms: Terms::Exchange(NASDAQ),
    },
    VersionTerms {
        version: Version {
            id: "nasdaq-2015-01",
            rule: Rule::Nasdaq,
            starts: Date::on(2015, 1, 17),
            start_is_exact: false,
            filing: filings::NASDAQ_2014_126,
            read_at_first_hand: true,
            summary: "A port may opt in to adjustment for cash dividends, forward splits and stock dividends.",
        },
        terms: Terms::Exchange(ExchangeTerms { stock_dividend_notice: Some(filings::NASDAQ_2014_126), ..NASDAQ }),
    },
    VersionTerms {
        version: Version {
            id: "psx-2013-05",
            rule: Rule::Psx,
            starts: Date::on(2013, 5, 23),
            start_is_exact: false,
            filing: filings::PHLX_2013_56,
            read_at_first_hand: false,
            summary: "Any dividend or distribution cancels every order.",
        },
        terms: Terms::Exchange(ExchangeTerms { adjusts: false, ..PSX }),
    },
    VersionTerms {
        version: Version {
            id: "psx-2013-08",
            rule: Rule::Psx,
            starts: Date::on(2013, 8, 21),
            start_is_exact: false,
            filing: filings::PHLX_2013_77,
            read_at_first_hand: true,
            summary: "A port may opt in to adjustment for cash dividends and forward splits.",
        },
        terms: Terms::Exchange(PSX),
    },
    VersionTerms {
        version: Version {
            id: "finra-2010-04",
            rule: Rule::Finra,
            starts: Date::on(2010, 4, 19),
            start_is_exact: true,
            filing: filings::FINRA_5330,
            read_at_first_hand: false,
            summary: "A broker adjusts the open buy limits and sell stops that it holds for customers.",
        },
        terms: Terms::Broker,
    },
    VersionTerms {
        version: Version {
            id: "nasdaq-2026-01",
            rule: Rule::Nasdaq,
            starts: Date::on(2026, 1, 11),
            start_is_exact: false,
            filing: filings::NASDAQ_2025_105,
            read_at_first_hand: true,
            summary: "Any corporate action cancels every order, and there are no more good-till-canceled orders.",
        },
        terms: Terms::Exchange(ExchangeTerms {
            notice: filings::NASDAQ_EQUITY_4,
            adjusts: false,
            has_ended_gtc: true,
            ..NASDAQ
        }),
    },
];
