//! The call that rounds a value also records its step, so the explanation cannot disagree with the result.

use std::borrow::Cow;

use super::{Filing, Note, NoteEntry, Rounding, Source, Step};
use crate::value::{Direction, Exact, Keyword, Unit};

/// How much of an answer to write out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// Summary, steps and the text of notes.
    Explained,
    /// The same figures and note ids, with no sentences.
    FiguresOnly,
}

/// A step's name and source, and the note that it rests on, if any.
#[derive(Clone, Copy, Debug)]
pub struct Clause {
    id: &'static str,
    source: Source,
    note: Option<&'static NoteEntry>,
}

impl Clause {
    /// `id` is one of the rule's `StepId`s.
    pub fn new(id: impl Keyword, source: Source) -> Self {
        Self { id: id.name(), source, note: None }
    }

    pub const fn resting_on(self, note: &'static NoteEntry) -> Self {
        Self { note: Some(note), ..self }
    }
}

/// A rounding to be done.
#[derive(Clone, Copy, Debug)]
pub struct Round {
    pub value: Exact,
    pub unit: Unit,
    pub direction: Direction,
    /// Where a value goes from exactly half way, when rounding to the nearest.
    pub tie: Direction,
}

impl Round {
    pub const fn new(value: Exact, direction: Direction, unit: Unit) -> Self {
        Self { value, unit, direction, tie: Direction::Up }
    }

    pub fn to_tick(value: Exact, direction: Direction) -> Self {
        Self::new(value, direction, Unit::tick(value))
    }

    /// The rounded value, for a figure that has no step.
    #[inline]
    pub fn result(&self) -> Exact {
        self.value.rounded(self.unit, self.direction, self.tie)
    }
}

/// Changes a rounding, by its step's id, to see where a slip would lead.
pub type RoundingOverride = Box<dyn Fn(&str, Round) -> Round>;

/// A step without its words, which is enough to find where a slip could be made.
#[derive(Clone, Copy, Debug)]
pub struct BareStep {
    pub id: &'static str,
    pub applied: bool,
    pub has_result: bool,
    /// Whether rounding moved its value, and whether that was away from the nearest.
    pub was_rounded: bool,
    pub went_far: bool,
}

/// The steps and notes of one evaluation. Sentences are closures, which never run with explanations off.
pub struct Trace {
    pub detail: Detail,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
    pub rounding_override: Option<RoundingOverride>,
    /// Filled only if it is there.
    pub bare_steps: Option<Vec<BareStep>>,
    keeps_notes: bool,
}

impl Trace {
    pub const fn new(detail: Detail) -> Self {
        Self {
            detail,
            steps: Vec::new(),
            notes: Vec::new(),
            rounding_override: None,
            bare_steps: None,
            keeps_notes: true,
        }
    }

    /// For a run of which only the figures are wanted, as a slip's is.
    pub fn dry(rounding_override: Option<RoundingOverride>) -> Self {
        Self { rounding_override, keeps_notes: false, ..Self::new(Detail::FiguresOnly) }
    }

    pub fn explains(&self) -> bool {
        self.detail == Detail::Explained
    }

    /// A sentence, or nothing with explanations off.
    pub fn words<T: Default>(&self, text: impl FnOnce() -> T) -> T {
        if self.explains() { text() } else { T::default() }
    }

    /// A clause that bears on the order.
    pub fn apply(&mut self, clause: Clause, text: impl FnOnce() -> String) {
        self.check(clause, true, text);
    }

    /// A clause that does not.
    pub fn pass(&mut self, clause: Clause, text: impl FnOnce() -> String) {
        self.check(clause, false, text);
    }

    pub fn check(&mut self, clause: Clause, applied: bool, text: impl FnOnce() -> String) {
        self.keep_bare(clause, applied, false);
        if self.explains() {
            self.steps.push(step(clause, applied, text()));
        }
    }

    /// Arithmetic with no rounding. `words` gives the sentence and the formula.
    pub fn compute(
        &mut self,
        clause: Clause,
        applied: bool,
        value: Exact,
        unit: Unit,
        words: impl FnOnce() -> (String, String),
    ) {
        self.keep_bare(clause, applied, true);
        if self.explains() {
            self.push_arithmetic(clause, applied, value, unit, words());
        }
    }

    /// Rounds. `words` is given the result, and gives the sentence and the formula.
    pub fn round(&mut self, clause: Clause, round: Round, words: impl FnOnce(Exact) -> (String, String)) -> Exact {
        let round = self.rounding_override.as_ref().map_or(round, |change| change(clause.id, round));
        let result = round.result();
        if let Some(step) = self.keep_bare(clause, true, true).filter(|_| result != round.value) {
            step.was_rounded = true;
            step.went_far = result != Round::new(round.value, Direction::Nearest, round.unit).result();
        }
        if self.explains() {
            self.push_rounding(clause, round, result, words(result));
        }
        result
    }

    fn keep_bare(&mut self, Clause { id, .. }: Clause, applied: bool, has_result: bool) -> Option<&mut BareStep> {
        let steps = self.bare_steps.as_mut()?;
        steps.push(BareStep { id, applied, has_result, was_rounded: false, went_far: false });
        steps.last_mut()
    }

    fn push_arithmetic(
        &mut self,
        clause: Clause,
        applied: bool,
        value: Exact,
        unit: Unit,
        (text, formula): (String, String),
    ) {
        let exact = value.to_text(unit.decimals());
        self.steps.push(Step {
            formula: Some(formula),
            fraction: Some(value.to_fraction()),
            result: Some(exact.clone()),
            exact: Some(exact),
            ..step(clause, applied, text)
        });
    }

    fn push_rounding(&mut self, clause: Clause, round: Round, result: Exact, words: (String, String)) {
        self.push_arithmetic(clause, true, round.value, round.unit, words);
        let between = round.value.between(round.unit);
        let decimals = round.unit.decimals();
        if let Some(step) = self.steps.last_mut() {
            step.result = Some(result.to_text(decimals));
            step.rounding = Some(Rounding {
                direction: round.direction,
                to: round.unit.text(),
                below: between.below.to_text(decimals),
                above: between.above.to_text(decimals),
                position: (between.part * Exact::from(1000)).to_whole().unwrap_or(0) as u32,
            });
        }
    }

    /// A note in its standing words. Only the first of each id is kept.
    pub fn note(&mut self, entry: &'static NoteEntry, fields: &[&str]) {
        if self.wants_note(entry) {
            self.notes.push(entry.to_note(fields, self.detail));
        }
    }

    /// A note whose text and fields depend on the input.
    pub fn note_saying(&mut self, entry: &'static NoteEntry, words: impl FnOnce() -> (Cow<'static, str>, Vec<String>)) {
        if !self.wants_note(entry) {
            return;
        }
        let mut note = entry.to_note(&[], self.detail);
        if self.explains() {
            (note.text, note.fields) = words();
        }
        self.notes.push(note);
    }

    /// Gives the note that was added last the address of the filing that it cites.
    pub fn cite(&mut self, filing: Option<&Filing>) {
        let url = filing.filter(|_| self.explains()).map(|filing| filing.url);
        self.notes.last_mut().into_iter().for_each(|note| note.url = url);
    }

    fn wants_note(&self, entry: &NoteEntry) -> bool {
        self.keeps_notes && self.notes.iter().all(|note| note.id != entry.id)
    }
}

fn step(clause: Clause, applied: bool, text: String) -> Step {
    let id = clause.id;
    let source = clause.source;
    let note = clause.note.map(|note| note.id);
    Step {
        id,
        text,
        applied,
        formula: None,
        exact: None,
        fraction: None,
        rounding: None,
        result: None,
        source,
        note,
        date: None,
        day: None,
    }
}
