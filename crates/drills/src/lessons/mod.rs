//! The guided path. Each idea is a few sentences and a question to predict. Terms between asterisks are being defined.

mod exchange;
mod today;

use roundlot::internal::keywords;
use roundlot::{Errors, Keyword};

use crate::generate::Drawn;
use crate::question::Question;
use crate::topic::{Edition, Topic, Track};

keywords! {
    /// In the order to take them. Routes and saved progress hold these names.
    Lesson {
        Covered = "covered", "Which orders a broker adjusts";
        BrokerCash = "broker-cash", "Cash dividends at a broker";
        BrokerSplits = "broker-splits", "Splits and stock dividends at a broker";
        Instructions = "instructions", "Do Not Reduce and Do Not Increase";
        Duties = "duties", "Cancels, reconfirming and notifying the customer";
        ExDate = "exdate", "Finding the ex-date";
        Spotting = "spotting", "Spotting a wrong adjustment";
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

    /// What to practice after it.
    pub const fn topic(self) -> Topic {
        match self {
            Self::Covered
            | Self::BrokerCash
            | Self::BrokerSplits
            | Self::Instructions
            | Self::Duties
            | Self::Broker => Topic::Broker,
            Self::ExDate => Topic::ExDate,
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
            Self::Cash => exchange::cash(),
            Self::Splits => exchange::splits(),
            Self::Combinations => exchange::combinations(),
            Self::Broker => exchange::broker(),
            Self::Peg => exchange::peg(),
            Self::Cross => exchange::cross(),
        };
        let idea = |(title, text, request, try_next): Draft| {
            Ok(Idea { title, text, question: Question::new(self.topic(), Edition::Second, request?)?, try_next })
        };
        drafts.into_iter().map(idea).collect()
    }
}

impl Track {
    pub fn lessons(self) -> Vec<Lesson> {
        Lesson::ALL.iter().copied().filter(|lesson| lesson.track() == self).collect()
    }
}
