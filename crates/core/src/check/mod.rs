//! What really happened to an order, held against the rule. Nobody is accused on an assumption of ours.

mod comparison;
mod evaluate;
mod ex_date_doubts;
mod peg_doubts;

use self::comparison::{differences, gives, gives_unrounded};
use crate::ex_date::{ExDate, ExDateAnswer, ExDateOutcome, StepId};
use crate::explain::{Cause, Check, Detail, Difference, Note, NoteEntry, NoteKind, Verdict};
use crate::peg::{Peg, PegAnswer};
use crate::slips::{self, Effect, Mistake, Slip, careless};
use crate::text::uncapitalized;
use crate::value::{Keyword, Observed, Unit};

fn reconfirm() -> Cause {
    Cause {
        id: "reconfirm",
        title: "The customer decides",
        text: "The distribution has no value to adjust by, so the order becomes whatever the customer reconfirms.",
        step: Some(StepId::Reconfirm.name()),
    }
}

pub fn ex_date(input: &ExDate, answer: &ExDateAnswer, observed: &Observed, detail: Detail) -> Check {
    let case = Case { expected: answer.into(), observed, notes: &answer.notes, detail };
    if answer.outcome == ExDateOutcome::Reconfirm {
        return case.check(Verdict::Uncertain, Vec::new(), vec![reconfirm()]);
    }
    // An exchange rounds to the cent at any price.
    let unit = (!input.rule.is_broker()).then_some(Unit::Cent);
    let slips = || [careless::ex_date(input), slips::ex_date::mistakes(input)].concat();
    case.judge(|| ex_date_doubts::find(input, &case), slips, unit)
}

pub fn peg(input: &Peg, answer: &PegAnswer, observed: &Observed, detail: Detail) -> Check {
    let case = Case { expected: answer.into(), observed, notes: &answer.notes, detail };
    let slips = || [careless::peg(input), slips::peg::mistakes(input)].concat();
    case.judge(|| peg_doubts::find(input, &case), slips, None)
}

/// What the rule gave, and what was seen.
struct Case<'a> {
    expected: Effect,
    observed: &'a Observed,
    notes: &'a [Note],
    detail: Detail,
}

impl Case<'_> {
    /// `unit` is what prices are rounded to, if not their tick. Doubts and slips are worked out only when needed.
    fn judge(
        &self,
        doubts: impl FnOnce() -> Vec<Cause>,
        slips: impl FnOnce() -> Vec<Mistake>,
        unit: Option<Unit>,
    ) -> Check {
        let differences = differences(&self.expected, self.observed);
        if differences.is_empty() {
            return self.check(Verdict::Matches, differences, Vec::new());
        }
        let doubts = doubts();
        if !doubts.is_empty() {
            return self.check(Verdict::Uncertain, differences, doubts);
        }
        let mut causes: Vec<Cause> = Vec::new();
        for Mistake { slip, step, effect } in slips() {
            let fits = match slip {
                Slip::NotRounded => gives_unrounded(&effect, self.observed, unit),
                _ => gives(&effect, self.observed),
            };
            if fits && causes.iter().all(|cause| cause.id != slip.name()) {
                causes.push(Cause { id: slip.name(), title: slip.label(), text: slip.advice(), step: Some(step) });
            }
        }
        self.check(Verdict::Differs, differences, causes)
    }

    fn has_note(&self, entry: &NoteEntry) -> bool {
        self.notes.iter().any(|note| note.id == entry.id)
    }

    fn is_given_by(&self, effect: Option<Effect>) -> bool {
        effect.is_some_and(|effect| gives(&effect, self.observed))
    }

    fn check(&self, verdict: Verdict, differences: Vec<Difference>, mut causes: Vec<Cause>) -> Check {
        if self.detail == Detail::FiguresOnly {
            causes.iter_mut().for_each(|cause| *cause = Cause { title: "", text: "", ..*cause });
            return Check { verdict, summary: String::new(), differences, causes };
        }
        Check { verdict, summary: self.summary(verdict, &differences, &causes), differences, causes }
    }

    fn summary(&self, verdict: Verdict, differences: &[Difference], causes: &[Cause]) -> String {
        let found = differences.iter().map(comparison::in_words).collect::<Vec<_>>().join(" ");
        let is_assumed = self.notes.iter().any(|note| note.kind == NoteKind::Assumption);
        let caveat = if is_assumed { " The rule's figure rests on an assumption: read the notes." } else { "" };
        match (verdict, causes.first()) {
            (Verdict::Matches, _) => format!("What was observed, {}, is what the rule gives.", self.observed),
            (Verdict::Uncertain, _) if differences.is_empty() => "The rule gives no figures to check.".into(),
            (Verdict::Uncertain, _) => format!("{found} The sources leave room for that, so it may be right."),
            (Verdict::Differs, Some(cause)) => format!("{found} The likely cause: {}.", uncapitalized(cause.title)),
            (Verdict::Differs, None) => format!("{found} No known slip gives that.{caveat}"),
        }
    }
}

/// An assumption that, made another way, gives what was observed.
fn doubt(note: &'static NoteEntry, step: impl Keyword) -> Cause {
    Cause { id: note.id, title: note.title, text: note.reason, step: Some(step.name()) }
}
