//! A test on paper: the worksheet and its key.

use std::fmt::Write;

use roundlot::text::uncapitalized;
use roundlot::{Answer, Errors, Keyword};

use crate::question::Question;
use crate::test::Test;

impl Question {
    /// What there is to fill in, on paper.
    pub fn blanks(&self) -> String {
        let outcomes: Vec<_> = self.outcomes().iter().map(|outcome| format!("[ ] {}", outcome.label())).collect();
        let boxes =
            self.boxes(self.outcomes().first().copied()).into_iter().map(|(_, label)| format!("{label}: ________"));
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
            .map(|(slip, figures)| format!("Common wrong answer: {figures} ({})", uncapitalized(slip.label())))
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
        let told = question.assumptions.iter().map(|(_, text)| text.as_str()).chain([question.ask]).map(String::from);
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
        const ASIDES: [&str; 10] = [
            "re_entry", "cancellation_notice", "invoked", "reporting", "priority", "new_timestamp", "reference",
            "decision", "orders_cancelled", "after_hours",
        ];
        let steps = self
            .steps()
            .into_iter()
            .filter(|step| (step.applied || step.id == "too_close") && !ASIDES.contains(&step.id));
        let verdict = self.answer.check().map(|check| check.summary.clone());
        let who_gets_it = match &self.answer {
            Answer::FindExDate(found) if self.asks_who_gets_it() => Some(found.text.clone()),
            _ => None,
        };
        steps.map(|step| step.text).chain(verdict).chain(who_gets_it).collect()
    }
}
