//! One learner's attempt at a test, marked.

use std::fmt;

use roundlot::text::uncapitalized;
use roundlot::{Errors, Keyword};
use serde::{Deserialize, Serialize};

use crate::marking::Mark;
use crate::question::Question;
use crate::solution::Response;
use crate::test::Test;
use crate::topic::Topic;

pub const SELF_REPORTED: &str = "This record is self-reported. It was made in the learner's own browser, and nothing \
                                 has checked the name, the date or how the answers were found.";

/// One learner's go at one test.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sitting {
    pub name: String,
    /// The day of the latest answer, by the learner's own clock.
    pub date: String,
    pub responses: Vec<Response>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub asked: usize,
}

impl Score {
    /// Rounded down, so that it reaches a pass mark only if the exact score does.
    pub fn percent(self) -> usize {
        (self.right * 100).checked_div(self.asked).unwrap_or(0)
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of {}", self.right, self.asked)
    }
}

pub struct Record<'a> {
    pub test: &'a Test,
    pub sitting: &'a Sitting,
    /// Each answered question. The mark is `None` if what was saved can no longer be read.
    pub answers: Vec<(Question, Option<Mark>)>,
}

impl<'a> Record<'a> {
    pub fn new(test: &'a Test, sitting: &'a Sitting) -> Result<Self, Errors> {
        Ok(Self::of_questions(test, test.questions()?, sitting))
    }

    /// For a class, whose questions are made once.
    pub(crate) fn of_questions(test: &'a Test, questions: Vec<Question>, sitting: &'a Sitting) -> Self {
        let marked = questions.into_iter().zip(&sitting.responses).map(|(question, response)| {
            let mark = question.mark(response).ok();
            (question, mark)
        });
        Self { test, sitting, answers: marked.collect() }
    }

    /// Of the questions answered so far, on one topic or on all.
    pub fn score(&self, only: Option<Topic>) -> Score {
        let marks = self.answers.iter().filter(|(question, _)| only.is_none_or(|topic| topic == question.topic));
        let right = marks.clone().filter(|(_, mark)| mark.as_ref().is_some_and(|mark| mark.is_right)).count();
        Score { right, asked: marks.count() }
    }

    pub fn is_finished(&self) -> bool {
        self.answers.len() == self.test.count()
    }

    /// `None` until it is finished, and for a test with no pass mark.
    pub fn has_passed(&self) -> Option<bool> {
        let pass_mark = self.test.pass_mark().filter(|_| self.is_finished())?;
        Some(self.score(None).percent() >= pass_mark.into())
    }

    pub fn result(&self) -> &'static str {
        match self.has_passed() {
            Some(true) => "Passed",
            Some(false) => "Not passed",
            None if self.is_finished() => "Finished",
            None => "Unfinished",
        }
    }

    /// Labelled lines, the score by topic among them.
    pub fn particulars(&self) -> Vec<(&'static str, String)> {
        let one_line = |text: &str| text.replace(char::is_control, " ");
        let mut lines = vec![
            ("Name", one_line(&self.sitting.name)),
            ("Date", one_line(&self.sitting.date)),
            ("Test", self.test.to_string()),
            ("Test code", self.test.printed_code()),
        ];
        if let Some(pass_mark) = self.test.pass_mark() {
            let percent = self.score(None).percent();
            lines.push(("Result", format!("{}: {percent}%, with a pass mark of {pass_mark}%", self.result())));
        }
        for only in [None].into_iter().chain(Topic::ALL.iter().copied().map(Some)) {
            let score = self.score(only);
            lines.extend((score.asked > 0).then(|| (only.map_or("Score", Keyword::label), score.to_string())));
        }
        lines
    }

    /// What was answered and how it was marked, in a line.
    pub fn verdict(question: &Question, mark: Option<&Mark>) -> String {
        match mark {
            Some(mark) if mark.is_right => format!("Right. Answered {}.", mark.given),
            Some(mark) => {
                let slip = mark.slips.first().map(|slip| format!(" Likely error: {}.", uncapitalized(slip.label())));
                format!(
                    "Wrong. Answered {}. The rule gives {}.{}",
                    mark.given,
                    question.right,
                    slip.unwrap_or_default()
                )
            }
            None => format!("Wrong. The saved answer cannot be read. The rule gives {}.", question.right),
        }
    }
}

impl fmt::Display for Record<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Roundlot training record\n{SELF_REPORTED}\n")?;
        self.particulars().iter().try_for_each(|(label, value)| writeln!(f, "{label}: {value}"))?;
        let mut numbered = self.answers.iter().zip(1..);
        numbered.try_for_each(|((question, mark), number)| {
            writeln!(f, "\n{number}. {}\n   {}", question.text(), Self::verdict(question, mark.as_ref()))
        })
    }
}
