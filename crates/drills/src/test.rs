//! A test that a trainer sets, and the code for it in a link.

use std::fmt;

use roundlot::parse::{self, Syntax};
use roundlot::{Errors, FieldError, Keyword, ValueError};

use crate::generate::{self, Rng};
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
    /// The order in which topics are given makes no difference.
    pub fn new(topics: &[Topic], count: u64, seed: u64) -> Result<Self, FieldError> {
        if topics.is_empty() {
            return Err(ValueError::new("required", "Choose at least one topic.").at("topics"));
        }
        if !(1..=MOST_QUESTIONS).contains(&count) {
            let message = format!("A test has from 1 to {MOST_QUESTIONS} questions.");
            return Err(ValueError::new("over_limit", message).at("count"));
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
        format!("v1.{}.{}.{}.{:04x}", names.join("-"), self.count, self.seed, Rng::new(&parts).next() & 0xffff)
    }

    pub fn from_code(code: &str) -> Option<Self> {
        let mut parts = code.strip_prefix("v1.")?.split('.');
        let topics: Vec<_> =
            parts.next()?.split('-').map(|name| parse::keyword(name, Syntax::Plain).ok()).collect::<Option<_>>()?;
        let test = Self::new(&topics, parts.next()?.parse().ok()?, parts.next()?.parse().ok()?).ok()?;
        code.starts_with(&test.code()).then_some(test)
    }
}

impl fmt::Display for Test {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let labels: Vec<_> = self.topics.iter().map(|topic| topic.label().to_ascii_lowercase()).collect();
        let topics = if self.topics == Topic::ALL { "all topics".into() } else { labels.join("; ") };
        write!(f, "{} on {topics} (seed {})", roundlot::text::counted(self.count, "question"), self.seed)
    }
}
