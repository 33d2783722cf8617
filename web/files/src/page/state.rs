//! What a file view holds, and every way in which it can change.

use std::rc::Rc;

use gloo::file::File;
use roundlot::{Keyword, Kind, Note, Rulebook};
use roundlot_formats::{FileError, Mapping, Setting};
use roundlot_web::ex_date::held_at::HELD_AT;
use roundlot_web::form::{Edit, apply_edit};
use roundlot_web::hooks::FocusRequest;
use roundlot_web::{Draft, remembered};
use yew::Reducible;

use super::schema::{self, FileSchema, READING};
use super::typed_actions;
use crate::protocol::{
    Filter, Job, Options, RowExplanation, RowPage, RunReport, WorkerResponse, list_from_leaked_json,
};

const NOT_LOADED: &str = "The file reader could not be loaded. Check your connection and try again.";

#[derive(Clone)]
pub struct ChosenFile {
    pub slot: usize,
    /// Columns are chosen by file name, so no two share one.
    pub name: String,
    pub file: File,
}

/// A job with its files. No run equals another, even over the same inputs.
#[derive(Clone)]
pub struct Run(pub Rc<(Job, Vec<File>)>);

impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(PartialEq, Eq)]
pub struct FinishedRun {
    pub report: RunReport,
    pub notes: Vec<Note>,
}

impl FinishedRun {
    pub const fn warning_count(&self) -> u64 {
        (self.report.warnings.len() + self.report.suggestions.len()) as u64
    }
}

#[derive(Clone, PartialEq, Eq)]
pub enum Phase {
    Waiting,
    Running(u32),
    Stopped(String),
    Finished(Rc<FinishedRun>),
}

impl Phase {
    pub fn asks_for_a_column(&self) -> bool {
        let Self::Finished(run) = self else { return false };
        matches!(run.report.result, Err(FileError { remedy: Some((Setting::Column, _)), .. }))
    }
}

/// A change that calls for a new run.
pub enum Change {
    Add(usize, Vec<File>),
    /// Files or cells that arrived on the page at large, not on a slot.
    AddAnywhere(Vec<File>),
    Remove(String),
    UseSamples {
        with_optional: bool,
    },
    SetOption(String, String),
    /// Takes a suggestion's value.
    Follow(Setting, String),
    SwitchTo(Rulebook),
    SetColumns(Options),
    EditActions(Edit),
    RunAgain,
}

pub enum Action {
    Change(Change),
    Cancel,
    /// Takes up a choice that was made in the calculator while this view was off the page.
    Recall,
    Filter(Filter),
    /// Filters the table from elsewhere on the page, and moves there.
    ShowRows(Filter),
    CloseRow,
    Receive(Run, WorkerResponse),
}

#[derive(Clone)]
pub struct State {
    kind: Kind,
    pub schema: &'static FileSchema,
    pub files: Vec<ChosenFile>,
    pub options: Rc<Draft>,
    pub columns: Options,
    /// The corporate actions that were typed.
    pub actions: Rc<Draft>,
    /// What the worker is doing, or holds the results of.
    pub run: Option<Run>,
    pub phase: Phase,
    /// Kept through a run, so that choosing a column does not take its select away.
    pub mappings: Vec<Mapping>,
    pub filter: Filter,
    pub page: Rc<RowPage>,
    pub opened: Option<Rc<RowExplanation>>,
    pub focus: Option<FocusRequest>,
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match action {
            Action::Change(change) => {
                state.apply(change);
                state.restart();
            }
            Action::Cancel => state.stop("Cancelled".into()),
            Action::Recall => state.recall(),
            Action::Filter(filter) => state.filter = filter,
            Action::ShowRows(filter) => {
                state.filter = filter;
                state.focus = Some(FocusRequest::new("all-orders"));
            }
            Action::CloseRow => {
                state.focus = state.opened.take().map(|opened| FocusRequest::new(&format!("row-{}", opened.row)));
            }
            Action::Receive(run, response) if state.run.as_ref() == Some(&run) => state.receive(response),
            // A worker is stopped a moment after its run is given up.
            Action::Receive(..) => {}
        }
        Rc::new(state)
    }
}

impl State {
    pub fn new(kind: Kind) -> Self {
        let schema = schema::of(kind);
        Self {
            kind,
            schema,
            files: Vec::new(),
            options: Draft::record(schema.defaults).into(),
            columns: Vec::new(),
            actions: Rc::default(),
            run: None,
            phase: Phase::Waiting,
            mappings: Vec::new(),
            filter: Filter::default(),
            page: Rc::default(),
            opened: None,
            focus: None,
        }
    }

    /// As `new`, with the orders held where the visitor last said.
    pub fn as_remembered(kind: Kind) -> Self {
        let mut state = Self::new(kind);
        state.recall();
        state
    }

    /// A book that is already here keeps its rule.
    fn recall(&mut self) {
        if let Some(rulebook) = remembered::rulebook().filter(|_| !self.has_inputs()) {
            Rc::make_mut(&mut self.options).set(HELD_AT.name, rulebook.name());
        }
    }

    pub fn has_inputs(&self) -> bool {
        !self.files.is_empty() || !typed_actions::listed(&self.actions).is_empty()
    }

    /// Asks for the first thing that a run still needs.
    pub fn prompt(&self) -> Option<String> {
        let typed = typed_actions::listed(&self.actions);
        match self.first_empty_slot().map(|index| &self.schema.slots[index]) {
            Some(slot) if !slot.can_be_typed => {
                Some(format!("Drop, choose or paste your {}", slot.title.to_lowercase()))
            }
            Some(slot) if typed.is_empty() => {
                Some(format!("Type, drop, choose or paste your {}", slot.title.to_lowercase()))
            }
            _ => {
                let blank = typed.iter().position(|(_, terms)| terms.is_empty())?;
                Some(format!("Fill in action {}, or remove it", blank + 1))
            }
        }
    }

    fn first_empty_slot(&self) -> Option<usize> {
        self.needed_slots().find(|&slot| self.files.iter().all(|file| file.slot != slot))
    }

    fn needed_slots(&self) -> impl Iterator<Item = usize> {
        (0..self.schema.slots.len()).filter(|&slot| !self.schema.slots[slot].is_optional)
    }

    pub fn names_in(&self, slot: usize) -> Vec<String> {
        self.files.iter().filter(|file| file.slot == slot).map(|file| file.name.clone()).collect()
    }

    fn apply(&mut self, change: Change) {
        match change {
            Change::Add(slot, files) => files.into_iter().for_each(|file| self.add(slot, file)),
            Change::AddAnywhere(files) => {
                for file in files {
                    let slot = self.first_empty_slot().or_else(|| self.needed_slots().last());
                    self.add(slot.unwrap_or_default(), file);
                }
            }
            Change::Remove(name) => self.remove(&name),
            Change::UseSamples { with_optional } => {
                let held_at = self.options.text(HELD_AT.name).to_owned();
                *self = Self::new(self.kind);
                // The sample of a later book is an exchange's, so it is checked under the default rule.
                if !with_optional {
                    Rc::make_mut(&mut self.options).set(HELD_AT.name, &held_at);
                }
                for (index, slot) in self.schema.slots.iter().enumerate() {
                    if with_optional || !slot.is_optional {
                        let (name, text) = slot.sample;
                        self.add(index, File::new(name, text));
                    }
                }
            }
            Change::SetOption(name, value) => self.set_option(&name, &value),
            Change::SwitchTo(rulebook) => {
                self.set_option(HELD_AT.name, rulebook.name());
                self.focus = Some(FocusRequest::new(HELD_AT.name));
            }
            Change::SetColumns(columns) => {
                self.columns.retain(|(target, _)| columns.iter().all(|(new, _)| new != target));
                self.columns.extend(columns);
            }
            Change::Follow(setting, value) => {
                self.set_option(setting.name(), &value);
                // Its button vanishes, so the focus goes to what it changed.
                self.focus = Some(FocusRequest::new(setting.name()));
            }
            Change::EditActions(edit) => {
                self.focus = apply_edit(Rc::make_mut(&mut self.actions), edit).map(|id| FocusRequest::new(&id));
            }
            Change::RunAgain => {}
        }
    }

    fn set_option(&mut self, name: &str, value: &str) {
        Rc::make_mut(&mut self.options).set(name, value);
        remembered::note_choice(name, value);
    }

    fn add(&mut self, slot: usize, file: File) {
        if !self.schema.slots[slot].takes_several {
            self.names_in(slot).iter().for_each(|name| self.remove(name));
        }
        let own_name = file.name();
        let mut names = (1..).map(|copy| if copy == 1 { own_name.clone() } else { format!("{own_name} ({copy})") });
        let name = names.find(|name| self.files.iter().all(|file| file.name != *name)).unwrap_or_default();
        self.files.push(ChosenFile { slot, name, file });
    }

    /// What was said about a file goes with it, or the next file would be misread by an old answer.
    fn remove(&mut self, name: &str) {
        self.files.retain(|file| file.name != name);
        self.columns.retain(|(target, _)| target.rsplit_once('.').is_some_and(|(file, _)| file != name));
        self.mappings.clear();
        for field in READING {
            Rc::make_mut(&mut self.options).set(field.name, "");
        }
    }

    /// Drops the old results, and starts a run if nothing is missing.
    fn restart(&mut self) {
        self.filter = Filter::default();
        self.page = Rc::default();
        self.opened = None;
        self.run = self.prompt().is_none().then(|| self.new_run());
        self.phase = if self.run.is_some() { Phase::Running(0) } else { Phase::Waiting };
    }

    fn new_run(&self) -> Run {
        let fields = self.schema.options.iter().chain(self.schema.rare_options).chain(&READING);
        let job = Job {
            kind: self.kind,
            files: self.files.iter().map(|file| (file.slot, file.name.clone())).collect(),
            options: fields.map(|field| (field.name.into(), self.options.text(field.name).into())).collect(),
            columns: self.columns.clone(),
            actions: typed_actions::listed(&self.actions),
        };
        Run(Rc::new((job, self.files.iter().map(|chosen| chosen.file.clone()).collect())))
    }

    fn stop(&mut self, why: String) {
        self.run = None;
        self.phase = Phase::Stopped(why);
    }

    fn receive(&mut self, response: WorkerResponse) {
        match response {
            WorkerResponse::Progress(percent) => self.phase = Phase::Running(percent),
            WorkerResponse::Finished(mut report) => {
                self.mappings = std::mem::take(&mut report.mappings);
                let notes = report.result.as_ref().map(|summary| list_from_leaked_json(&summary.notes));
                let notes = notes.unwrap_or_default();
                self.phase = Phase::Finished(Rc::new(FinishedRun { report: *report, notes }));
            }
            WorkerResponse::Page(page) => self.page = page.into(),
            WorkerResponse::Explanation(explanation) => {
                self.opened = Some(explanation.into());
                self.focus = Some(FocusRequest::new("opened"));
            }
            // The connection has saved it.
            WorkerResponse::Download(_) => {}
            WorkerResponse::NotLoaded => self.stop(NOT_LOADED.into()),
            WorkerResponse::Crashed(why) => self.stop(why),
        }
    }
}
