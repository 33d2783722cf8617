//! The guided path. Each idea is a few sentences and a question to predict. Terms between asterisks are being defined.

mod exchange;
mod market_making;
mod today;

use roundlot::internal::keywords;
use roundlot::{Errors, Keyword};

use crate::generate::Drawn;
use crate::question::Question;
use crate::topic::{Audience, Edition, Topic, Track};

keywords! {
    /// In the order to take them. Routes and saved progress hold these names.
    Lesson {
        Covered = "covered", "Which orders a broker adjusts";
        BrokerCash = "broker-cash", "Cash dividends at a broker";
        BrokerSplits = "broker-splits", "Splits and stock dividends at a broker";
        Instructions = "instructions", "Do Not Reduce and Do Not Increase";
        Duties = "duties", "Cancels, reconfirming and notifying the customer";
        Days = "days", "Several ex-dates";
        ExDate = "exdate", "Finding the ex-date";
        WhoGets = "who-gets", "Who gets the dividend";
        Spotting = "spotting", "Spotting a wrong adjustment";
        PegToday = "pegtoday", "Today's peg order";
        Quoting = "quoting", "The quoting obligation";
        Close = "close", "The closing price";
        Cash = "cash", "Cash dividends";
        Splits = "splits", "Splits and stock dividends";
        Combinations = "combinations", "Combinations and cancellations";
        Broker = "broker", "Exchange against broker";
        Peg = "peg", "The peg";
        Cross = "cross", "The closing cross";
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Idea {
    pub title: &'static str,
    pub text: String,
    pub question: Question,
    /// Something to change in the live calculator afterwards.
    pub try_next: &'static str,
}

/// A title, the teaching, the request, and what to try.
type Draft = (&'static str, String, Drawn, &'static str);

impl Lesson {
    pub const IDEAS: usize = 3;

    pub const fn track(self) -> Track {
        if (self as u8) < Self::Cash as u8 { Track::Today } else { Track::Exchange }
    }

    /// `None` unless its rule is in force.
    pub fn audience(self) -> Option<Audience> {
        self.topic().audience().filter(|_| self.track() == Track::Today)
    }

    /// What to practice after it.
    pub const fn topic(self) -> Topic {
        match self {
            Self::Covered
            | Self::BrokerCash
            | Self::BrokerSplits
            | Self::Instructions
            | Self::Duties
            | Self::Days
            | Self::Broker => Topic::Broker,
            Self::ExDate | Self::WhoGets => Topic::ExDate,
            Self::PegToday => Topic::PegToday,
            Self::Quoting => Topic::Quoting,
            Self::Close => Topic::Close,
            Self::Spotting => Topic::Spotting,
            Self::Cash => Topic::Cash,
            Self::Splits => Topic::Splits,
            Self::Combinations => Topic::Combinations,
            Self::Peg => Topic::Peg,
            Self::Cross => Topic::Cross,
        }
    }

    pub fn ideas(self) -> Result<Vec<Idea>, Errors> {
        let drafts = match self {
            Self::Covered => today::covered(),
            Self::BrokerCash => today::cash(),
            Self::BrokerSplits => today::splits(),
            Self::Instructions => today::instructions(),
            Self::Duties => today::duties(),
            Self::ExDate => today::ex_date(),
            Self::Spotting => today::spotting(),
            Self::Days => today::days(),
            Self::WhoGets => today::who_gets(),
            Self::PegToday => market_making::peg(),
            Self::Quoting => market_making::quoting(),
            Self::Close => market_making::close(),
            Self::Cash => exchange::cash(),
            Self::Splits => exchange::splits(),
            Self::Combinations => exchange::combinations(),
            Self::Broker => exchange::broker(),
            Self::Peg => exchange::peg(),
            Self::Cross => exchange::cross(),
        };
        let idea = |(title, text, request, try_next): Draft| {
            let question = Question::new(self.topic(), Edition::Third, request?)?;
            let question = if self == Self::WhoGets { question.on_who_gets_it() } else { question };
            Ok(Idea { title, text, question, try_next })
        };
        drafts.into_iter().map(idea).collect()
    }
}

impl Track {
    /// All of them, if there is no audience.
    pub fn lessons(self, audience: Option<Audience>) -> Vec<Lesson> {
        let is_wanted =
            |lesson: &Lesson| lesson.track() == self && (audience.is_none() || lesson.audience() == audience);
        Lesson::ALL.iter().copied().filter(is_wanted).collect()
    }
}
