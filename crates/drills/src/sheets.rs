//! A test on paper: the worksheet, its key, and a learner's record.

use std::fmt::{self, Write};

use roundlot::{Errors, Keyword};

use crate::marking::Mark;
use crate::progress::Sitting;
use crate::question::{Question, Topic};
use crate::test::Test;

pub const SELF_REPORTED: &str = "This record is self-reported. It was made in the learner's own browser, and nothing \
                                 has checked the name, the date or how the answers were found.";

impl Question {
    /// What there is to fill in, on paper.
    pub fn blanks(&self) -> String {
        let outcomes: Vec<_> = self.outcomes().iter().map(|outcome| format!("[ ] {}", outcome.label())).collect();
        let boxes = self
            .boxes(self.outcomes().first().copied())
            .into_iter()
            .flatten()
            .map(|label| format!("{label}: ________"));
        outcomes.into_iter().chain(boxes).collect::<Vec<_>>().join("  ")
    }

    /// The wrong answers to look out for, each with its slip.
    pub fn trap_lines(&self) -> Vec<String> {
        let mut traps = self.traps();
        let mut seen = Vec::new();
        traps.retain(|(slip, figures)| {
            let is_new = seen.iter().all(|(other, same)| other != slip && same != figures);
            seen.extend(is_new.then_some((*slip, *figures)));
            is_new
        });
        traps
            .iter()
            .map(|(slip, figures)| format!("Common wrong answer: {figures} ({})", slip.label().to_ascii_lowercase()))
            .collect()
    }
}

fn sheet(title: &str, test: &Test, mut body: impl FnMut(&Question) -> Vec<String>) -> Result<String, Errors> {
    let mut text = format!("Roundlot {title}: {test}\nTest code: {}\n", test.code());
    for (question, number) in test.questions()?.iter().zip(1..) {
        let _ = write!(text, "\n{number}. {}\n", body(question).join("\n   "));
    }
    Ok(text)
}

pub fn worksheet(test: &Test) -> Result<String, Errors> {
    sheet("worksheet", test, |question| {
        let told = question.assumptions.iter().map(|&(_, text)| text).chain([question.ask]).map(String::from);
        [question.rule.clone()]
            .into_iter()
            .chain(question.facts.clone())
            .chain(told)
            .chain([question.blanks()])
            .collect()
    })
}

pub fn answer_key(test: &Test) -> Result<String, Errors> {
    sheet("answer key", test, |question| {
        let slips = question.trap_lines();
        [question.right.to_string()].into_iter().chain(question.reasons()).chain(slips).collect()
    })
}

impl Question {
    /// The steps that decide the answer, without those that only say what follows.
    pub fn reasons(&self) -> Vec<String> {
        const ASIDES: [&str; 7] =
            ["re_entry", "cancellation_notice", "invoked", "reporting", "priority", "new_timestamp", "reference"];
        let steps = self
            .steps()
            .into_iter()
            .filter(|step| (step.applied || step.id == "too_close") && !ASIDES.contains(&step.id));
        steps.map(|step| step.text).collect()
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
        let marked = test.questions()?.into_iter().zip(&sitting.responses).map(|(question, response)| {
            let mark = question.mark(response).ok();
            (question, mark)
        });
        Ok(Self { test, sitting, answers: marked.collect() })
    }

    /// Labelled lines, the score by topic among them.
    pub fn particulars(&self) -> Vec<(String, String)> {
        let score = |only: Option<Topic>| {
            let marks = self.answers.iter().filter(|(question, _)| only.is_none_or(|topic| topic == question.topic));
            let right = marks.clone().filter(|(_, mark)| mark.as_ref().is_some_and(|mark| mark.is_right)).count();
            let asked = marks.count();
            (asked > 0).then(|| (only.map_or("Score", Keyword::label), format!("{right} of {asked}")))
        };
        let one_line = |text: &str| text.replace(char::is_control, " ");
        let heading = [
            ("Name", one_line(&self.sitting.name)),
            ("Date", one_line(&self.sitting.date)),
            ("Test", self.test.to_string()),
            ("Test code", self.test.code()),
        ];
        let scores = [None].into_iter().chain(Topic::ALL.iter().copied().map(Some)).filter_map(score);
        heading.into_iter().chain(scores).map(|(label, value)| (label.into(), value)).collect()
    }

    /// What was answered and how it was marked, in a line.
    pub fn verdict(question: &Question, mark: Option<&Mark>) -> String {
        match mark {
            Some(mark) if mark.is_right => format!("Right. Answered {}.", mark.given),
            Some(mark) => {
                let slip =
                    mark.slips.first().map(|slip| format!(" Likely slip: {}.", slip.label().to_ascii_lowercase()));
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
