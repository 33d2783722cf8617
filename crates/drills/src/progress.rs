//! What a learner has done, as it is saved and exported.
//!
//! Saved progress must open in every later release. Never change what version 1 means: add a version and a migration.

use std::collections::BTreeMap;

use roundlot::{Errors, Keyword};
use serde::{Deserialize, Serialize};

use crate::generate;
use crate::marking::Response;
use crate::question::{Question, Topic};
use crate::test::Test;

pub const PROGRESS_BYTES: usize = 2 << 20;
const VERSION: u32 = 1;
/// Right answers that it takes to pay off a miss, and the most that a topic can owe.
const OWED_FOR_A_MISS: u32 = 2;
const MOST_OWED: u32 = 6;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Progress {
    roundlot_progress: u32,
    /// Gives each learner their own practice questions.
    seed: u32,
    topics: BTreeMap<String, Standing>,
    /// By each test's code.
    sittings: BTreeMap<String, Sitting>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Standing {
    /// One bit for each idea of the lesson that has been worked through.
    ideas: u32,
    pub asked: u32,
    pub right: u32,
    /// Right answers still wanted before practice leaves the topic alone.
    pub owed: u32,
}

impl Standing {
    pub const fn has_finished(&self, idea: usize) -> bool {
        self.ideas >> idea & 1 == 1
    }
}

/// One learner's go at one test.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sitting {
    pub name: String,
    /// The day of the latest answer, by the learner's own clock.
    pub date: String,
    pub responses: Vec<Response>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProgressError {
    Damaged,
    Newer,
    TooLarge,
}

impl ProgressError {
    /// Follows "It is".
    pub fn why(self) -> String {
        match self {
            Self::Damaged => "damaged, or not Roundlot's".into(),
            Self::Newer => "from a newer version of Roundlot".into(),
            Self::TooLarge => format!("over the limit of {} MB", PROGRESS_BYTES >> 20),
        }
    }
}

impl Progress {
    pub const fn new(seed: u32) -> Self {
        Self { roundlot_progress: VERSION, seed, topics: BTreeMap::new(), sittings: BTreeMap::new() }
    }

    pub fn from_json(json: &str) -> Result<Self, ProgressError> {
        #[derive(Deserialize)]
        struct Stamp {
            roundlot_progress: u32,
        }
        if json.len() > PROGRESS_BYTES {
            return Err(ProgressError::TooLarge);
        }
        let json = json.trim_start_matches('\u{feff}');
        match serde_json::from_str(json) {
            Ok(Stamp { roundlot_progress: VERSION }) => {
                serde_json::from_str(json).ok().filter(Self::is_sound).ok_or(ProgressError::Damaged)
            }
            Ok(Stamp { roundlot_progress: VERSION.. }) => Err(ProgressError::Newer),
            _ => Err(ProgressError::Damaged),
        }
    }

    fn is_sound(&self) -> bool {
        let is_topic = |name: &String| Topic::ALL.iter().any(|topic| topic.name() == name);
        let fits = |(code, sitting): (&String, &Sitting)| {
            Test::from_code(code).is_some_and(|test| test.code() == *code && sitting.responses.len() <= test.count())
        };
        self.topics.iter().all(|(name, standing)| is_topic(name) && standing.right <= standing.asked)
            && self.sittings.iter().all(fits)
    }

    pub fn standing(&self, topic: Topic) -> Standing {
        self.topics.get(topic.name()).copied().unwrap_or_default()
    }

    fn standing_mut(&mut self, topic: Topic) -> &mut Standing {
        self.topics.entry(topic.name().into()).or_default()
    }

    pub fn finish_idea(&mut self, topic: Topic, index: usize) {
        self.standing_mut(topic).ideas |= 1 << index;
    }

    /// Counts an answer in practice or in a test.
    pub fn count(&mut self, topic: Topic, is_right: bool) {
        let standing = self.standing_mut(topic);
        standing.asked = standing.asked.saturating_add(1);
        standing.right = standing.right.saturating_add(is_right.into());
        standing.owed = if is_right {
            standing.owed.saturating_sub(1)
        } else {
            standing.owed.saturating_add(OWED_FOR_A_MISS).min(MOST_OWED)
        };
    }

    /// Two questions in three come from the topic that owes most. The rest come from the one asked least.
    pub fn practice(&self, only: Option<Topic>) -> Result<Question, Errors> {
        let topics = || Topic::ALL.iter().copied();
        let total: u64 = topics().map(|topic| u64::from(self.standing(topic).asked)).sum();
        let missed =
            topics().filter(|&topic| self.standing(topic).owed > 0).max_by_key(|&topic| self.standing(topic).owed);
        let least_asked = topics().min_by_key(|&topic| self.standing(topic).asked).unwrap_or(Topic::Cash);
        let topic = only.or(missed.filter(|_| !total.is_multiple_of(3))).unwrap_or(least_asked);
        // Above any seed that a trainer would pick, so that practice does not rehearse a test.
        generate::question(u64::from(self.seed) | 1 << 63, topic, self.standing(topic).asked.into())
    }

    pub fn sitting(&self, test: &Test) -> Option<&Sitting> {
        self.sittings.get(&test.code())
    }

    pub fn sitting_mut(&mut self, test: &Test) -> &mut Sitting {
        self.sittings.entry(test.code()).or_default()
    }

    pub fn sittings(&self) -> impl Iterator<Item = (Test, &Sitting)> {
        self.sittings.iter().filter_map(|(code, sitting)| Some((Test::from_code(code)?, sitting)))
    }
}
