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
        PegToday = "pegtoday", "Today's peg order";
        Quoting = "quoting", "The quoting obligation";
        Close = "close", "The closing price";
        Own = "own", "The trainer's own questions";
    }
}

keywords! {
    /// Whom the rules in force are taught to. Routes hold these names.
    Audience {
        Brokers = "brokers", "Brokers' staff";
        MarketMakers = "market-makers", "Market makers";
    }
}

keywords! {
    /// Which questions a seed gives. An edition never changes once it is released.
    Edition {
        First = "1", "First";
        Second = "2", "Second";
        Third = "3", "Third";
    }
}

impl Topic {
    /// `None` for a trainer's own questions, which may be about any rule.
    pub const fn track(self) -> Option<Track> {
        match self {
            Self::Own => None,
            _ if self.audience().is_some() => Some(Track::Today),
            _ => Some(Track::Exchange),
        }
    }

    /// `None` unless its rule is in force.
    pub const fn audience(self) -> Option<Audience> {
        match self {
            Self::Broker | Self::ExDate | Self::Spotting => Some(Audience::Brokers),
            Self::PegToday | Self::Quoting | Self::Close => Some(Audience::MarketMakers),
            _ => None,
        }
    }
}

impl Track {
    pub fn topics(self) -> Vec<Topic> {
        self.topics_for(None)
    }

    /// All of them, if there is no audience.
    pub fn topics_for(self, audience: Option<Audience>) -> Vec<Topic> {
        let is_wanted =
            |topic: &Topic| topic.track() == Some(self) && (audience.is_none() || topic.audience() == audience);
        Topic::ALL.iter().copied().filter(is_wanted).collect()
    }
}

impl Edition {
    /// The topics that it can draw questions on.
    pub fn topics(self) -> &'static [Topic] {
        let last = match self {
            Self::First => Topic::Cross,
            Self::Second => Topic::Spotting,
            Self::Third => Topic::Close,
        };
        &Topic::ALL[..=last as usize]
    }
}
