//! A test that a trainer sets.

use std::fmt;

use roundlot::internal::keywords;
use roundlot::text::counted;
use roundlot::{Errors, FieldError, Input, Keyword, Request, ValueError};

use crate::generate::{self, Rng};
use crate::question::Question;
use crate::topic::{Edition, Topic};

pub const MOST_QUESTIONS: u64 = 200;
pub const USUAL_QUESTIONS: u64 = 12;
pub const MOST_OWN_QUESTIONS: usize = 20;
/// The most sentences in a trainer's own question.
const MOST_FACTS: usize = 24;

keywords! {
    /// When a learner sees the right answers.
    Feedback {
        AfterEach = "each", "After each question";
        AtTheEnd = "end", "Only at the end";
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Test {
    pub(crate) edition: Edition,
    pub(crate) topics: Vec<Topic>,
    /// How many questions come from the seed. The trainer's own follow them.
    pub(crate) drawn: u64,
    pub(crate) seed: u64,
    pub(crate) own: Vec<Request>,
    pub(crate) pass_mark: Option<u8>,
    pub(crate) feedback: Feedback,
    pub(crate) retakes: Retakes,
    /// The attempt whose figures it draws. It is no part of the code.
    pub(crate) attempt: u32,
}

/// From the third edition on. Earlier tests allow any number, with the same figures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Retakes {
    pub have_new_figures: bool,
    /// How many a package in an LMS allows.
    pub most: Option<u64>,
}

/// What a trainer chooses for a new test, which is of the newest edition.
#[derive(Clone, Debug)]
pub struct Plan {
    pub topics: Vec<Topic>,
    /// How many questions to draw. It may be none if there are own ones.
    pub drawn: u64,
    pub seed: u64,
    pub own: Vec<Request>,
    /// In percent.
    pub pass_mark: Option<u64>,
    pub feedback: Feedback,
    pub retakes: Retakes,
}

impl Test {
    /// Drawn questions alone. The order in which topics are given makes no difference.
    pub fn new(edition: Edition, topics: &[Topic], count: u64, seed: u64) -> Result<Self, FieldError> {
        let (feedback, retakes) = (Feedback::AfterEach, Retakes { have_new_figures: true, most: None });
        Self::of_edition(
            edition,
            Plan { topics: topics.into(), drawn: count, seed, own: Vec::new(), pass_mark: None, feedback, retakes },
        )
    }

    pub fn set(plan: Plan) -> Result<Self, FieldError> {
        Self::of_edition(Edition::Third, plan)
    }

    pub fn of_edition(edition: Edition, plan: Plan) -> Result<Self, FieldError> {
        let Plan { topics, drawn, seed, own, pass_mark, feedback, retakes } = plan;
        let refuse = |field, code, message: String| Err(ValueError::new(code, message).at(field));
        if topics.is_empty() && drawn > 0 {
            return refuse("topics", "required", "Choose at least one topic.".into());
        }
        if let Some(topic) = topics.iter().find(|topic| !edition.topics().contains(topic)) {
            return refuse("topics", "not_a_choice", format!("Edition {edition} has no questions on {topic}."));
        }
        if own.len() > MOST_OWN_QUESTIONS {
            return refuse(
                "own",
                "over_limit",
                format!("A test has at most {MOST_OWN_QUESTIONS} questions of your own."),
            );
        }
        if !(1..=MOST_QUESTIONS).contains(&drawn.saturating_add(own.len() as u64)) {
            return refuse("count", "over_limit", format!("A test has from 1 to {MOST_QUESTIONS} questions."));
        }
        if pass_mark.is_some_and(|percent| !(1..=100).contains(&percent)) {
            return refuse("pass_mark", "over_limit", "A pass mark is from 1 to 100 percent.".into());
        }
        let own = own.iter().map(|request| Ok(own_question(request)?.request)).collect::<Result<_, FieldError>>()?;
        let topics = Topic::ALL.iter().copied().filter(|topic| drawn > 0 && topics.contains(topic)).collect();
        let retakes = if edition == Edition::Third { retakes } else { Retakes::default() };
        let pass_mark = pass_mark.map(|percent| percent as u8);
        Ok(Self { edition, topics, drawn, seed, own, pass_mark, feedback, retakes, attempt: 1 })
    }

    /// Those of its drawn questions.
    pub fn topics(&self) -> &[Topic] {
        &self.topics
    }

    pub fn own(&self) -> &[Request] {
        &self.own
    }

    pub const fn edition(&self) -> Edition {
        self.edition
    }

    pub const fn seed(&self) -> u64 {
        self.seed
    }

    pub fn count(&self) -> usize {
        self.drawn as usize + self.own.len()
    }

    /// In percent.
    pub const fn pass_mark(&self) -> Option<u8> {
        self.pass_mark
    }

    pub const fn feedback(&self) -> Feedback {
        self.feedback
    }

    pub const fn retakes(&self) -> Retakes {
        self.retakes
    }

    /// Whether each attempt has questions of its own. A trainer's own stay as they are.
    pub const fn varies(&self) -> bool {
        self.retakes.have_new_figures && self.drawn > 0
    }

    /// The test as a learner meets it on that attempt, counted from 1.
    pub fn on_attempt(&self, attempt: u32) -> Self {
        Self { attempt: if self.varies() { attempt.max(1) } else { 1 }, ..self.clone() }
    }

    /// The topics take turns, and the trainer's own questions come last.
    pub fn question(&self, index: usize) -> Result<Question, Errors> {
        match index.checked_sub(self.drawn as usize).map(|place| self.own.get(place)) {
            Some(Some(request)) => Ok(own_question(request)?),
            Some(None) => Err(ValueError::new("over_limit", "The test has no more questions.").at("count").into()),
            None => {
                let topic = self.topics[index % self.topics.len()];
                let seed =
                    if self.attempt == 1 { self.seed } else { Rng::new(&[self.seed, self.attempt.into()]).next() };
                generate::question(self.edition, seed, topic, (index / self.topics.len()) as u64)
            }
        }
    }

    pub fn questions(&self) -> Result<Vec<Question>, Errors> {
        (0..self.count()).map(|index| self.question(index)).collect()
    }
}

/// A calculator's request as a question, or why it cannot be one.
pub fn own_question(request: &Request) -> Result<Question, FieldError> {
    let refuse = |message: &str| ValueError::new("not_a_question", message).at("own");
    if let Input::ClosingCross(cross) = request.input()
        && cross.only(cross.orders().first().map_or("", |order| order.symbol())) != *cross
    {
        return Err(refuse("A question on the cross is about one security. Remove the others."));
    }
    let question = Question::new(Topic::Own, Edition::Second, request.pinned());
    let question = question.map_err(|errors| refuse(&errors.to_string()))?;
    if question.facts.len() > MOST_FACTS {
        return Err(refuse("That is too long for a question. Use fewer quotes, orders or trades."));
    }
    if !question.mark(&question.right.typed()).is_ok_and(|mark| mark.is_right) {
        return Err(refuse("That has no answer that a learner could type, such as a day with no closing price."));
    }
    Ok(question)
}

impl fmt::Display for Test {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let labels: Vec<_> = self.topics.iter().map(|topic| topic.label().to_ascii_lowercase()).collect();
        let topics = if self.topics == self.edition.topics() { "all topics".into() } else { labels.join("; ") };
        let attempt = if self.attempt > 1 { format!(", attempt {}", self.attempt) } else { String::new() };
        let drawn = format!("{} on {topics} (seed {}{attempt})", counted(self.drawn, "question"), self.seed);
        match (self.drawn, self.own.len() as u64) {
            (_, 0) => f.write_str(&drawn),
            (0, own) => write!(f, "{} of the trainer's own", counted(own, "question")),
            (_, own) => write!(f, "{drawn}, and {own} of the trainer's own"),
        }
    }
}
