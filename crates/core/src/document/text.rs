//! For a terminal or an e-mail.

use std::fmt::{self, Display, Formatter};

use super::outline::{Body, Outline, Section, arithmetic, pointer};
use crate::explain::{Note, Step};
use crate::kinds::Answer;
use crate::peg::PegEvent;
use crate::value::Keyword;

impl Display for Answer {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let outline = Outline::of(self);
        writeln!(f, "{}", outline.summary)?;
        outline.standing.iter().try_for_each(|standing| writeln!(f, "{standing}"))?;
        outline.version.iter().try_for_each(|it| writeln!(f, "{}, version {}", it.rule.label(), it.id))?;
        if let Some(check) = outline.check {
            writeln!(f, "\n{}. {}", check.verdict.label(), check.summary)?;
            check.causes.iter().try_for_each(|cause| writeln!(f, "- {}. {}", cause.title, cause.text))?;
        }
        for Section { heading, body } in &outline.sections {
            writeln!(f, "\n{heading}")?;
            match body {
                Body::Steps(steps) => steps.iter().zip(1..).try_for_each(|(it, number)| step(f, it, number))?,
                Body::List(lines) => lines.iter().try_for_each(|line| writeln!(f, "- {line}"))?,
                Body::Numbered(lines) => {
                    lines.iter().try_for_each(|(number, line)| writeln!(f, "{number:2}. {line}"))?
                }
            }
        }
        if !outline.notes.is_empty() {
            writeln!(f, "\nNotes")?;
        }
        outline.notes.iter().try_for_each(|note| writeln!(f, "- {note}"))
    }
}

impl Display for Note {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}. {}", self.kind.label(), self.title, self.text)
    }
}

impl Display for PegEvent {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let price = self.price.map(|price| format!(" at ${price}")).unwrap_or_default();
        write!(f, "{} {}{price}: {}", self.time, self.action.label(), self.reason.label())
    }
}

fn step(f: &mut Formatter<'_>, step: &Step, number: usize) -> fmt::Result {
    writeln!(f, "{number:2}. {}", step.text)?;
    arithmetic(step).iter().try_for_each(|line| writeln!(f, "    {line}"))?;
    let note = pointer(step).map(|note| format!("; see {note}")).unwrap_or_default();
    writeln!(f, "    Source: {}{note}", step.source)
}
