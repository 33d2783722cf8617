//! An attempt's answers in the few characters that a learning management system keeps between visits.
//!
//! Version 1 is `1;TEST;ANSWER;ANSWER…`, with the test's short code. An answer is `=` if it was right, and otherwise its
//! choice's place and its figures, with commas between. Version 2, for a test whose figures vary, has the attempt's
//! number after `TEST`. Never change what they mean: add a version.

use roundlot::Keyword;

use crate::record::Record;
use crate::solution::{Blank, Choice, Response};
use crate::test::Test;

/// SCORM 1.2's limit on `cmi.suspend_data`.
pub const SUSPEND_CHARACTERS: usize = 4096;
const RIGHT: &str = "=";

impl Record<'_> {
    /// The score always fits. If the figures of very many wrong answers do not, the last are kept only as wrong.
    pub fn suspend(&self) -> String {
        let code = self.test.short_code();
        let mut data = if self.test.varies() { format!("2;{code};{}", self.test.attempt) } else { format!("1;{code}") };
        for (place, (_, mark)) in self.answers.iter().enumerate() {
            let answer = match mark {
                Some(mark) if mark.is_right => RIGHT.into(),
                Some(mark) => {
                    let choice = mark.given.outcome.map(|choice| (choice as usize).to_string()).unwrap_or_default();
                    let typed = mark.given.typed();
                    let figures: Vec<_> = Blank::ALL.iter().map(|&blank| typed.get(blank)).collect();
                    format!("{choice},{}", figures.join(",")).trim_end_matches(',').to_owned()
                }
                None => String::new(),
            };
            let room_for_the_rest = (self.test.count() - place - 1) * (RIGHT.len() + 1);
            // One character is kept spare, for a report that is sent again.
            let fits = data.len() + 1 + answer.len() + room_for_the_rest < SUSPEND_CHARACTERS;
            data.push(';');
            data += if fits { &answer } else { "" };
        }
        data
    }
}

impl Test {
    /// The answers so far. `None` if the data is damaged, or is of another test.
    pub fn resume(&self, data: &str) -> Option<Vec<Response>> {
        let mut parts = data.trim().split(';');
        let version = if self.varies() { "2" } else { "1" };
        (parts.next()? == version && parts.next()? == self.short_code()).then_some(())?;
        let test = self.on_attempt(if self.varies() { parts.next()?.parse().ok()? } else { 1 });
        let response = |(place, answer): (usize, &str)| {
            let question = test.question(place).ok()?;
            if answer == RIGHT {
                return Some(question.right.typed());
            }
            let mut cells = answer.split(',');
            let mut response = Response::default();
            if let Some(choice) = cells.next().filter(|choice| !choice.is_empty()) {
                response.outcome = Choice::ALL.get(choice.parse::<usize>().ok()?)?.name().into();
            }
            Blank::ALL.iter().zip(cells).for_each(|(&blank, text)| response.set(blank, text.into()));
            Some(response)
        };
        parts.enumerate().map(response).collect()
    }
}

/// Which attempt the answers are of, if the data says.
pub fn suspended_attempt(data: &str) -> Option<u32> {
    data.trim().strip_prefix("2;")?.split(';').nth(1)?.parse().ok()
}
