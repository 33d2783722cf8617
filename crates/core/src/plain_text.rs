//! An answer as plain text, for a terminal or an e-mail.

use std::fmt::{self, Display, Formatter};

use crate::answer::Answer;
use crate::closing_cross::Cross;
use crate::explain::{Check, Note, Step};
use crate::peg::{PegAnswer, PegEvent};
use crate::reference;
use crate::text::Count;
use crate::value::Keyword;

impl Display for Answer {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.summary())?;
        if let Self::Peg(PegAnswer { resting: Some(resting), .. }) = self {
            writeln!(f, "{}", resting.text)?;
        }
        if let Some(version) = reference::version(self.version()) {
            writeln!(f, "{}, version {}", version.rule.label(), version.id)?;
        }
        self.check().map_or(Ok(()), |it| check(f, it))?;
        match self {
            Self::FindExDate(answer) => steps(f, "Steps", &answer.steps)?,
            Self::ExDate(answer) => steps(f, "Steps", &answer.steps)?,
            Self::Peg(answer) => peg(f, answer)?,
            Self::ClosingCross(answer) => answer.crosses.iter().try_for_each(|each| cross(f, each))?,
        }
        if !self.notes().is_empty() {
            writeln!(f, "\nNotes")?;
        }
        self.notes().iter().try_for_each(|note| writeln!(f, "- {note}"))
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

fn check(f: &mut Formatter<'_>, check: &Check) -> fmt::Result {
    writeln!(f, "\n{}. {}", check.verdict.label(), check.summary)?;
    check.causes.iter().try_for_each(|cause| writeln!(f, "- {}. {}", cause.title, cause.text))
}

fn steps(f: &mut Formatter<'_>, heading: &str, steps: &[Step]) -> fmt::Result {
    if !steps.is_empty() {
        writeln!(f, "\n{heading}")?;
    }
    for (index, step) in steps.iter().enumerate() {
        writeln!(f, "{:2}. {}", index + 1, step.text)?;
        if let (Some(formula), Some(exact), Some(result)) = (&step.formula, &step.exact, &step.result) {
            write!(f, "    {formula}")?;
            if formula != exact {
                write!(f, " = {exact}")?;
            }
            if let Some(rounding) = step.rounding.as_ref().filter(|_| exact != result) {
                write!(f, " → {result} (rounded {})", rounding.direction.label())?;
            }
            writeln!(f)?;
        }
        let note = step
            .note
            .and_then(reference::note)
            .map(|note| format!("; see the {} below", note.kind))
            .unwrap_or_default();
        writeln!(f, "    Source: {}{note}", step.source)?;
    }
    Ok(())
}

fn peg(f: &mut Formatter<'_>, answer: &PegAnswer) -> fmt::Result {
    // The last check is printed below in any case, so an event that it repeats is only named.
    let is_last_check = |event: &PegEvent| answer.steps.starts_with(&event.steps);
    for event in answer.events.iter().filter(|event| !is_last_check(event)) {
        steps(f, &event.to_string(), &event.steps)?;
    }
    let last = answer.events.last().filter(|event| is_last_check(event));
    steps(f, &last.map_or("At the last quote it holds".into(), PegEvent::to_string), &answer.steps)?;
    steps(f, "Where it would next move", &answer.next_steps)
}

fn cross(f: &mut Formatter<'_>, cross: &Cross) -> fmt::Result {
    steps(f, &format!("Steps for {}", cross.symbol), &cross.steps)?;
    writeln!(f, "\nOrders in {}", cross.symbol)?;
    for fill in &cross.orders {
        writeln!(f, "- {} ({} {} {}): {}", fill.id, fill.side.label(), Count(fill.size), fill.kind, fill.text)?;
    }
    if !cross.executions.is_empty() {
        writeln!(f, "\nExecutions in {}", cross.symbol)?;
    }
    cross.executions.iter().try_for_each(|each| {
        writeln!(f, "{:2}. {} buys {} from {}", each.number, each.buy, Count(each.size), each.sell)
    })
}
