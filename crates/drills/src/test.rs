//! A test that a trainer sets, and the code for it in a link.

use std::fmt;

use roundlot::Errors;
use roundlot::internal::parse::{self, Spelling};
use roundlot::internal::{Problem, Word};

use crate::generate::{self, Dice};
use crate::question::{Question, Topic};

pub const MOST_QUESTIONS: u64 = 200;
pub const USUAL_QUESTIONS: u64 = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Test {
    topics: Vec<Topic>,
    count: u64,
    seed: u64,
}

impl Test {
    /// The order in which topics are given makes no difference. The problem comes with its field.
    pub fn new(topics: &[Topic], count: u64, seed: u64) -> Result<Self, (&'static str, Problem)> {
        if topics.is_empty() {
            return Err(("topics", Problem::new("required", "Choose at least one topic.")));
        }
        if !(1..=MOST_QUESTIONS).contains(&count) {
            return Err((
                "count",
                Problem::new("over_limit", format!("A test has from 1 to {MOST_QUESTIONS} questions.")),
            ));
        }
        Ok(Self { topics: Topic::ALL.iter().copied().filter(|topic| topics.contains(topic)).collect(), count, seed })
    }

    pub fn topics(&self) -> &[Topic] {
        &self.topics
    }

    pub const fn seed(&self) -> u64 {
        self.seed
    }

    pub const fn count(&self) -> usize {
        self.count as usize
    }

    /// The topics take turns.
    pub fn question(&self, index: usize) -> Result<Question, Errors> {
        generate::question(self.seed, self.topics[index % self.topics.len()], (index / self.topics.len()) as u64)
    }

    pub fn questions(&self) -> Result<Vec<Question>, Errors> {
        (0..self.count()).map(|index| self.question(index)).collect()
    }

    /// `v1.cash-peg.10.42.CHECK`. The check keeps a link that was cut short from opening as another test.
    pub fn code(&self) -> String {
        let names: Vec<_> = self.topics.iter().map(|topic| topic.name()).collect();
        let parts: Vec<_> = self.topics.iter().map(|&topic| topic as u64).chain([self.count, self.seed]).collect();
        format!("v1.{}.{}.{}.{:04x}", names.join("-"), self.count, self.seed, Dice::new(&parts).next() & 0xffff)
    }

    pub fn from_code(code: &str) -> Option<Self> {
        let mut parts = code.strip_prefix("v1.")?.split('.');
        let topics: Vec<_> =
            parts.next()?.split('-').map(|name| parse::word(name, Spelling::Plain).ok()).collect::<Option<_>>()?;
        let test = Self::new(&topics, parts.next()?.parse().ok()?, parts.next()?.parse().ok()?).ok()?;
        code.starts_with(&test.code()).then_some(test)
    }
}

impl fmt::Display for Test {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let labels: Vec<_> = self.topics.iter().map(|topic| topic.label().to_ascii_lowercase()).collect();
        let topics = if self.topics == Topic::ALL { "all topics".into() } else { labels.join("; ") };
        write!(f, "{} on {topics} (seed {})", roundlot::internal::counted(self.count, "question"), self.seed)
    }
}
