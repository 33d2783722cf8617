use roundlot::Keyword;
use roundlot::internal::keywords;

keywords! {
    /// Whether what is taught still holds.
    Track {
        Today = "today", "In force today";
        Exchange = "exchange", "The exchange rules, 2012 to 2025";
    }
}

keywords! {
    /// What a question is about. Links and saved progress hold these names, and seeds depend on this order.
    Topic {
        Cash = "cash", "Cash dividends";
        Splits = "splits", "Splits and stock dividends";
        Combinations = "combinations", "Combinations and cancellations";
        Broker = "broker", "Orders that a broker holds", ["finra"];
        Peg = "peg", "The peg";
        Cross = "cross", "The closing cross", ["closingcross"];
        ExDate = "exdate", "Finding the ex-date", ["findexdate"];
        Spotting = "spotting", "Spotting a wrong adjustment", ["check"];
        Own = "own", "The trainer's own questions";
    }
}

keywords! {
    /// Which questions a seed gives. An edition never changes once it is released.
    Edition {
        First = "1", "First";
        Second = "2", "Second";
    }
}

impl Topic {
    /// `None` for a trainer's own questions, which may be about any rule.
    pub const fn track(self) -> Option<Track> {
        match self {
            Self::Broker | Self::ExDate | Self::Spotting => Some(Track::Today),
            Self::Own => None,
            _ => Some(Track::Exchange),
        }
    }
}

impl Track {
    pub fn topics(self) -> Vec<Topic> {
        Topic::ALL.iter().copied().filter(|topic| topic.track() == Some(self)).collect()
    }
}

impl Edition {
    /// The topics that it can draw questions on.
    pub fn topics(self) -> &'static [Topic] {
        let last = if self == Self::First { Topic::Cross } else { Topic::Spotting };
        &Topic::ALL[..=last as usize]
    }
}
