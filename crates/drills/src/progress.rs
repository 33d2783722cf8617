//! What a learner has done, as it is saved and exported.
//!
//! Saved progress must open in every later release. Never change what a version means: add a version and a migration.

use std::collections::BTreeMap;

use roundlot::{Errors, Keyword};
use serde::{Deserialize, Serialize};

use crate::generate;
use crate::lessons::Lesson;
use crate::question::Question;
use crate::record::Sitting;
use crate::test::Test;
use crate::topic::{Edition, Topic};

pub const PROGRESS_BYTES: usize = 2 << 20;
const VERSION: u32 = 2;
/// Right answers that it takes to pay off a miss, and the most that a topic can owe.
const OWED_FOR_A_MISS: u32 = 2;
const MOST_OWED: u32 = 6;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Progress {
    roundlot_progress: u32,
    /// Gives each learner their own practice questions.
    seed: u32,
    /// For each lesson, one bit for each idea that has been answered rightly.
    lessons: BTreeMap<String, u32>,
    topics: BTreeMap<String, Standing>,
    /// By each test's code, oldest first.
    sittings: BTreeMap<String, Vec<Sitting>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Standing {
    pub asked: u32,
    pub right: u32,
    /// Right answers still wanted before practice leaves the topic alone.
    pub owed: u32,
}

/// Version 1 had a lesson for each topic, and one sitting of each test.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Version1 {
    #[serde(rename = "roundlot_progress")]
    _version: u32,
    seed: u32,
    topics: BTreeMap<String, Standing1>,
    sittings: BTreeMap<String, Sitting>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Standing1 {
    ideas: u32,
    asked: u32,
    right: u32,
    owed: u32,
}

impl From<Version1> for Progress {
    fn from(old: Version1) -> Self {
        let mut progress = Self::new(old.seed);
        for (name, Standing1 { ideas, asked, right, owed }) in old.topics {
            progress.lessons.insert(name.clone(), ideas);
            progress.topics.insert(name, Standing { asked, right, owed });
        }
        progress.sittings = old.sittings.into_iter().map(|(code, sitting)| (code, vec![sitting])).collect();
        progress
    }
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
        Self {
            roundlot_progress: VERSION,
            seed,
            lessons: BTreeMap::new(),
            topics: BTreeMap::new(),
            sittings: BTreeMap::new(),
        }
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
            Ok(Stamp { roundlot_progress: 1 }) => {
                let old = serde_json::from_str::<Version1>(json).ok();
                old.map(Self::from).filter(Self::is_sound).ok_or(ProgressError::Damaged)
            }
            Ok(Stamp { roundlot_progress: VERSION }) => {
                serde_json::from_str(json).ok().filter(Self::is_sound).ok_or(ProgressError::Damaged)
            }
            Ok(Stamp { roundlot_progress: VERSION.. }) => Err(ProgressError::Newer),
            _ => Err(ProgressError::Damaged),
        }
    }

    fn is_sound(&self) -> bool {
        let is_topic = |name: &String| Topic::ALL.iter().any(|topic| topic.name() == name);
        let is_lesson = |name: &String| Lesson::ALL.iter().any(|lesson| lesson.name() == name);
        let fits = |(code, sittings): (&String, &Vec<Sitting>)| {
            let test = Test::from_code(code).filter(|test| test.code() == *code);
            test.is_some_and(|test| sittings.iter().all(|sitting| sitting.responses.len() <= test.count()))
        };
        self.topics.iter().all(|(name, standing)| is_topic(name) && standing.right <= standing.asked)
            && self.lessons.keys().all(is_lesson)
            && self.sittings.iter().all(fits)
    }

    pub fn standing(&self, topic: Topic) -> Standing {
        self.topics.get(topic.name()).copied().unwrap_or_default()
    }

    fn standing_mut(&mut self, topic: Topic) -> &mut Standing {
        self.topics.entry(topic.name().into()).or_default()
    }

    /// An idea is finished only by a right answer, at whichever try.
    pub fn answer_idea(&mut self, lesson: Lesson, idea: usize, is_right: bool) {
        *self.lessons.entry(lesson.name().into()).or_default() |= u32::from(is_right) << idea;
    }

    pub fn has_finished(&self, lesson: Lesson, idea: usize) -> bool {
        self.lessons.get(lesson.name()).is_some_and(|ideas| ideas >> idea & 1 == 1)
    }

    /// The lesson is done when this reaches [`Lesson::IDEAS`].
    pub fn ideas_finished(&self, lesson: Lesson) -> usize {
        (0..Lesson::IDEAS).filter(|&idea| self.has_finished(lesson, idea)).count()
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

    /// Two questions in three come from the topic that owes most, and the rest from the one asked least.
    pub fn practice(&self, among: &[Topic]) -> Result<Question, Errors> {
        let topics = || among.iter().copied();
        let total: u64 = topics().map(|topic| u64::from(self.standing(topic).asked)).sum();
        let missed =
            topics().filter(|&topic| self.standing(topic).owed > 0).max_by_key(|&topic| self.standing(topic).owed);
        let least_asked = topics().min_by_key(|&topic| self.standing(topic).asked).unwrap_or(Topic::Cash);
        let topic = missed.filter(|_| !total.is_multiple_of(3)).unwrap_or(least_asked);
        // Above any seed that a trainer would pick, so that practice does not rehearse a test.
        generate::question(Edition::Third, u64::from(self.seed) | 1 << 63, topic, self.standing(topic).asked.into())
    }

    /// Everybody's attempts at a test in this browser, oldest first.
    pub fn attempts(&self, test: &Test) -> &[Sitting] {
        self.sittings.get(&test.code()).map_or(&[], Vec::as_slice)
    }

    /// Starts another attempt, and keeps the earlier ones. Gives its place among them.
    pub fn begin(&mut self, test: &Test, name: &str) -> usize {
        let attempts = self.sittings.entry(test.code()).or_default();
        attempts.push(Sitting { name: name.into(), ..Sitting::default() });
        attempts.len() - 1
    }

    pub fn attempt_mut(&mut self, test: &Test, place: usize) -> Option<&mut Sitting> {
        self.sittings.get_mut(&test.code())?.get_mut(place)
    }

    /// Which of its learner's attempts this is, from 1.
    pub fn attempt_number(&self, test: &Test, place: usize) -> u32 {
        let attempts = self.attempts(test);
        let is_theirs = |sitting: &&Sitting| attempts.get(place).is_some_and(|own| own.name == sitting.name);
        attempts.iter().take(place + 1).filter(is_theirs).count() as u32
    }

    pub fn tests(&self) -> impl Iterator<Item = (Test, &[Sitting])> {
        self.sittings.iter().filter_map(|(code, sittings)| Some((Test::from_code(code)?, sittings.as_slice())))
    }
}
