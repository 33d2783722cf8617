//! A class's records of one test, graded again from their answers.

use std::collections::btree_map::{BTreeMap, Entry};

use roundlot::text::quoted;
use roundlot::{Errors, Keyword, Slip};

use crate::record::{Record, Score};
use crate::record_file::RecordFile;
use crate::test::Test;
use crate::topic::Topic;

pub const MOST_RECORDS: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Class {
    /// The test that most of the records are of. `None` if none could be read.
    pub test: Option<Test>,
    /// The topics that the test has questions on.
    pub topics: Vec<Topic>,
    /// By name, and then by attempt.
    pub attempts: Vec<Attempt>,
    /// Each slip, with the wrong answers that it is the likeliest cause of. The commonest is first.
    pub slips: Vec<(Slip, usize)>,
    /// Each file that was left out, and why, in a sentence.
    pub left_out: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    pub name: String,
    pub date: String,
    pub number: u32,
    pub file: String,
    pub result: &'static str,
    pub has_passed: Option<bool>,
    /// Out of the whole test, so that an unfinished attempt cannot look good.
    pub score: Score,
    /// In the order of the class's topics.
    pub by_topic: Vec<Score>,
    /// Its own commonest slips.
    pub slips: Vec<(Slip, usize)>,
}

impl Class {
    /// Takes each file's name and contents. One that cannot be used is named, and the rest go on.
    pub fn mark(files: &[(String, Vec<u8>)]) -> Result<Self, Errors> {
        let mut class = Self::default();
        let mut records = Vec::new();
        for (name, bytes) in files.iter().take(MOST_RECORDS) {
            match RecordFile::from_bytes(bytes) {
                Ok(record) => records.push((name, record)),
                Err(why) => class.left_out.push(format!("{name} {why}.")),
            }
        }
        if let Some((name, _)) = files.get(MOST_RECORDS) {
            class
                .left_out
                .push(format!("The limit is {MOST_RECORDS} records, so {name} and any after it were not read."));
        }
        let Some((test, _)) = commonest(records.iter().map(|(_, record)| &record.test)).into_iter().next() else {
            return Ok(class);
        };
        let questions = test.questions()?;
        let asked_on = |topic| questions.iter().filter(|question| question.topic == topic).count();
        class.topics = Topic::ALL.iter().copied().filter(|&topic| asked_on(topic) > 0).collect();
        let mut by_attempt = BTreeMap::new();
        let mut all_slips = Vec::new();
        for (place, (name, file)) in records.iter().enumerate() {
            if file.test != *test {
                class.left_out.push(format!(
                    "{name} is {}'s record of another test: {}.",
                    quoted(&file.sitting.name),
                    file.test
                ));
                continue;
            }
            if let Some((first, _)) = records[..place].iter().find(|(_, earlier)| earlier == file) {
                class.left_out.push(format!("{name} repeats {first}."));
                continue;
            }
            let own = test.on_attempt(file.attempt);
            let own_questions = match by_attempt.entry(own.attempt) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(own.questions()?),
            };
            let record = Record::of_questions(&own, own_questions.clone(), &file.sitting);
            let slips: Vec<_> =
                record.answers.iter().filter_map(|(_, mark)| mark.as_ref()?.slips.first().copied()).collect();
            let on_topic = |&topic: &Topic| Score { asked: asked_on(topic), ..record.score(Some(topic)) };
            class.attempts.push(Attempt {
                name: file.sitting.name.clone(),
                date: file.sitting.date.clone(),
                number: file.attempt,
                file: (*name).clone(),
                result: record.result(),
                has_passed: record.has_passed(),
                score: Score { asked: test.count(), ..record.score(None) },
                by_topic: class.topics.iter().map(on_topic).collect(),
                slips: commonest(slips.iter().copied()),
            });
            all_slips.extend(slips);
        }
        class.attempts.sort_by_cached_key(|attempt| (attempt.name.to_lowercase(), attempt.number));
        Ok(Self { test: Some(test.clone()), slips: commonest(all_slips.into_iter()), ..class })
    }

    /// A header and a row for each attempt, for a spreadsheet. Names are users' text, and need guarding there.
    pub fn table(&self) -> Vec<Vec<String>> {
        let topics = self.topics.iter().flat_map(|topic| [format!("{topic}_right"), format!("{topic}_asked")]);
        let start = ["name", "date", "attempt", "result", "right", "asked", "percent", "pass_mark"].map(String::from);
        let header = start.into_iter().chain(topics).chain(["slips", "file", "test", "source"].map(String::from));
        let test = self.test.as_ref();
        let row = |it: &Attempt| {
            let mut cells = vec![it.name.clone(), it.date.clone(), it.number.to_string(), it.result.into()];
            cells.extend([it.score.right, it.score.asked, it.score.percent()].map(|count| count.to_string()));
            cells.push(test.and_then(Test::pass_mark).map(|percent| percent.to_string()).unwrap_or_default());
            cells.extend(it.by_topic.iter().flat_map(|score| [score.right.to_string(), score.asked.to_string()]));
            cells.push(it.slips.iter().map(|(slip, _)| slip.name()).collect::<Vec<_>>().join(" "));
            cells.extend([it.file.clone(), test.map(Test::to_string).unwrap_or_default(), "self-reported".into()]);
            cells
        };
        [header.collect()].into_iter().chain(self.attempts.iter().map(row)).collect()
    }
}

/// Each different item with its count. The commonest is first, and of two as common, the one met first.
fn commonest<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts: Vec<(T, usize)> = Vec::new();
    for item in items {
        match counts.iter_mut().find(|(known, _)| *known == item) {
            Some((_, count)) => *count += 1,
            None => counts.push((item, 1)),
        }
    }
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}
