//! What a file view holds, and every way in which it can change.

#[cfg(test)]
mod tests;

use std::rc::Rc;

use gloo::file::File;
use roundlot::{Keyword, Rulebook};
use roundlot_formats::{FileAnswer, Mapping, SavedLayout, Setting, Topic};
use roundlot_web::Draft;
use roundlot_web::form::{Edit, apply_edit};
use roundlot_web::hooks::FocusRequest;
use roundlot_web::kinds::ex_date::set_action;
use yew::Reducible;

use super::schema::{self, FileSchema};
use super::typed_actions;
use crate::protocol::{Filter, Job, JobKind, RowExplanation, RowPage, RunReport, WorkerResponse};

const NOT_LOADED: &str = "The file reader could not be loaded. Check your connection and try again.";

#[derive(Clone)]
pub enum Contents {
    Picked(File),
    /// Pasted cells, or a sample.
    Text(Rc<str>),
}

pub type NamedFile = (String, Contents);

#[derive(Clone)]
pub struct ChosenFile {
    pub slot: usize,
    /// Columns are chosen by file name, so no two share one.
    pub name: String,
    pub contents: Contents,
    /// Why it cannot be read.
    pub fault: Option<String>,
}

/// A job with its files. No run equals another, even over the same inputs.
#[derive(Clone)]
pub struct Run(pub Rc<(Job, Vec<Contents>)>);

impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, PartialEq, Eq)]
pub enum Phase {
    Waiting,
    Running(u32),
    Stopped(String),
    Finished(Rc<RunReport>),
}

/// A change that calls for a new run.
#[derive(Clone)]
pub enum Change {
    /// In place of what the slot holds.
    Choose(usize, Vec<NamedFile>),
    AddAnother(usize, Vec<NamedFile>),
    /// Files or cells that arrived on the page at large, not on a slot.
    AddAnywhere(Vec<NamedFile>),
    Remove(String),
    UseSamples {
        with_optional: bool,
    },
    Set(Setting, String),
    /// The same from a button that then vanishes, so the focus goes to what it changed.
    Follow(Setting, String),
    Answer(Vec<FileAnswer>),
    /// Drops what was said of one table, and what is saved for its headers.
    Forget(String),
    ForgetAll,
    OpenLayout(Result<SavedLayout, String>),
    /// Swaps a file with those in the slot for a kind of table.
    Move {
        file: String,
        table: String,
    },
    EditActions(Edit),
    RunAgain,
}

impl Change {
    pub fn switch_to(rulebook: Rulebook) -> Self {
        Self::Follow(Setting::Rulebook, rulebook.name().into())
    }
}

pub enum Action {
    Change(Change),
    Cancel,
    /// Takes up a choice that was made in the calculator while this view was off the page.
    Recall(Option<Rulebook>),
    /// The same for answers that another view has saved.
    RecallLayout(Result<SavedLayout, String>),
    Filter(Filter),
    /// Filters the table from elsewhere on the page, and moves there.
    ShowRows(Filter),
    CloseRow,
    Receive(Run, WorkerResponse),
}

#[derive(Clone)]
pub struct State {
    kind: JobKind,
    pub schema: &'static FileSchema,
    pub files: Vec<ChosenFile>,
    pub options: Rc<Draft>,
    answers: Vec<FileAnswer>,
    /// The answers that were saved before these files came.
    pub layout: SavedLayout,
    pub layout_problem: Option<String>,
    /// Those and the new ones, once they differ from what the browser has.
    pub layout_to_store: Option<SavedLayout>,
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
            Action::Cancel => state.stop("Canceled".into()),
            Action::Recall(rulebook) => state = state.held_at(rulebook),
            Action::RecallLayout(layout) => state = state.with_layout(layout),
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
    pub fn new(kind: JobKind) -> Self {
        let schema = schema::of(kind);
        Self {
            kind,
            schema,
            files: Vec::new(),
            options: Draft::record(schema.defaults).into(),
            answers: Vec::new(),
            layout: SavedLayout::default(),
            layout_problem: None,
            layout_to_store: None,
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

    /// With the orders held where the visitor last said. A book that is already here keeps its rule.
    pub fn held_at(mut self, rulebook: Option<Rulebook>) -> Self {
        if let Some(rulebook) = rulebook.filter(|_| !self.has_inputs()) {
            self.set(Setting::Rulebook, rulebook.name());
        }
        self
    }

    pub fn with_layout(self, stored: Result<SavedLayout, String>) -> Self {
        let layout_problem = stored.as_ref().err().cloned();
        Self { layout: stored.unwrap_or_default(), layout_problem, layout_to_store: None, ..self }
    }

    /// Changes what is saved, both for this view and for the browser.
    fn change_layout(&mut self, change: impl Fn(&mut SavedLayout)) {
        change(self.layout_to_store.get_or_insert_with(|| self.layout.clone()));
        change(&mut self.layout);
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

    pub fn files_in(&self, slot: usize) -> Vec<(String, Option<String>)> {
        self.files.iter().filter(|file| file.slot == slot).map(|file| (file.name.clone(), file.fault.clone())).collect()
    }

    /// Whether a reload would lose anything but a sample.
    pub fn has_own_files(&self) -> bool {
        let is_sample = |file: &ChosenFile| match &file.contents {
            Contents::Text(text) => **text == *self.schema.slots[file.slot].sample.1,
            Contents::Picked(_) => false,
        };
        !self.files.iter().all(is_sample)
    }

    fn apply(&mut self, change: Change) {
        match change {
            Change::Choose(slot, files) => {
                if !files.is_empty() {
                    self.empty(slot);
                }
                self.apply(Change::AddAnother(slot, files));
            }
            Change::AddAnother(slot, files) => files.into_iter().for_each(|file| self.add(slot, file)),
            Change::AddAnywhere(files) => self.add_anywhere(files),
            Change::Remove(name) => self.remove(&name),
            Change::UseSamples { with_optional } => {
                let held_at = self.options.text(Setting::Rulebook.name()).to_owned();
                *self = Self::new(self.kind)
                    .with_layout(Ok(self.layout_to_store.take().unwrap_or_else(|| self.layout.clone())));
                // The sample of a later book is a broker's, so it is checked under the default rule.
                if !with_optional {
                    self.set(Setting::Rulebook, &held_at);
                }
                for (index, slot) in self.schema.slots.iter().enumerate() {
                    if with_optional || !slot.is_optional || self.kind != JobKind::ExDate {
                        let (name, text) = slot.sample;
                        self.add(index, (name.into(), Contents::Text(text.into())));
                    }
                }
            }
            Change::Set(setting, value) => self.set(setting, &value),
            Change::Answer(answers) => answers.into_iter().for_each(|answer| self.answer(answer)),
            Change::Forget(scope) => {
                self.answers.retain(|it| it.scope.as_ref() != Some(&scope));
                for mapping in std::mem::take(&mut self.mappings).iter().filter(|it| it.scope == scope) {
                    self.change_layout(|layout| layout.keep(&mapping.table, &mapping.headers, &[]));
                }
            }
            Change::ForgetAll => {
                self.answers.clear();
                self.change_layout(|layout| *layout = SavedLayout::default());
            }
            Change::OpenLayout(opened) => {
                self.layout_problem = opened.as_ref().err().cloned();
                opened.iter().for_each(|opened| self.change_layout(|layout| layout.merge(opened)));
            }
            Change::Move { file, table } => self.swap(&file, &table),
            Change::Follow(setting, value) => {
                self.set(setting, &value);
                self.focus = Some(FocusRequest::new(setting.name()));
            }
            Change::EditActions(edit) => {
                self.focus =
                    apply_edit(Rc::make_mut(&mut self.actions), edit, set_action).map(|id| FocusRequest::new(&id));
            }
            Change::RunAgain => {}
        }
    }

    fn answer(&mut self, answer: FileAnswer) {
        let is_same = |old: &FileAnswer| old.topic == answer.topic && old.scope == answer.scope;
        self.answers.retain(|old| !is_same(old));
        if !answer.value.is_empty() || matches!(answer.topic, Topic::Column(_)) {
            return self.answers.push(answer);
        }
        // A setting that is cleared must not come back from what is saved.
        for mapping in self.mappings.clone().iter().filter(|it| Some(&it.scope) == answer.scope.as_ref()) {
            let rest: Vec<_> = mapping.answers.iter().filter(|it| it.topic != answer.topic).cloned().collect();
            self.change_layout(|layout| layout.keep(&mapping.table, &mapping.headers, &rest));
        }
    }

    fn swap(&mut self, name: &str, table: &str) {
        let own = self.files.iter().find(|file| file.name == name).map(|file| file.slot);
        let Some((own, other)) = own.zip(self.schema.slots.iter().position(|slot| slot.table == table)) else { return };
        // A slot that takes several keeps those that belong there.
        let is_misplaced = |file: &ChosenFile| {
            let belongs = |it: &Mapping| it.file == file.name && !it.is_misplaced;
            file.slot == other && !(self.schema.slots[other].takes_several && self.mappings.iter().any(belongs))
        };
        let moves = self.files.iter().filter(|file| file.name == name || is_misplaced(file));
        let moves: Vec<_> = moves.cloned().collect();
        moves.iter().for_each(|file| self.remove(&file.name));
        for ChosenFile { slot, name, contents, .. } in moves {
            self.add(if slot == own { other } else { own }, (name, contents));
        }
    }

    fn set(&mut self, setting: Setting, value: &str) {
        Rc::make_mut(&mut self.options).set(setting.name(), value);
    }

    fn add(&mut self, slot: usize, (own_name, contents): NamedFile) {
        if !self.schema.slots[slot].takes_several {
            self.empty(slot);
        }
        let mut names = (1..).map(|copy| if copy == 1 { own_name.clone() } else { format!("{own_name} ({copy})") });
        let name = names.find(|name| self.files.iter().all(|file| file.name != *name)).unwrap_or_default();
        self.files.push(ChosenFile { slot, name, contents, fault: None });
    }

    /// Fills the empty slots. After that a file replaces its namesake, or else what the last slot held before.
    fn add_anywhere(&mut self, files: Vec<NamedFile>) {
        let mut filled = Vec::new();
        for file in files {
            let is_namesake = |old: &&ChosenFile| old.name == file.0 && matches!(old.contents, Contents::Picked(_));
            let namesake = self.files.iter().find(is_namesake).map(|old| old.slot);
            let slot = self.first_empty_slot().or(namesake).or_else(|| self.needed_slots().last()).unwrap_or_default();
            if namesake == Some(slot) {
                self.remove(&file.0);
            } else if !filled.contains(&slot) {
                self.empty(slot);
            }
            filled.push(slot);
            self.add(slot, file);
        }
    }

    fn empty(&mut self, slot: usize) {
        self.files_in(slot).iter().for_each(|(name, _)| self.remove(name));
    }

    /// What was said about a file goes with it. Only a file with the same headers gets those answers again.
    fn remove(&mut self, name: &str) {
        self.files.retain(|file| file.name != name);
        let is_its_own =
            |scope: &str| scope.strip_prefix(name).is_some_and(|list| list.is_empty() || list.starts_with(':'));
        self.answers.retain(|it| !it.scope.as_deref().is_some_and(is_its_own));
        self.mappings.clear();
        self.layout = self.layout_to_store.clone().unwrap_or_else(|| std::mem::take(&mut self.layout));
    }

    /// Drops the old results, and starts a run.
    fn restart(&mut self) {
        self.filter = Filter::default();
        self.page = Rc::default();
        self.opened = None;
        self.run = (!self.files.is_empty()).then(|| self.new_run());
        self.phase = if self.prompt().is_none() { Phase::Running(0) } else { Phase::Waiting };
    }

    fn new_run(&self) -> Run {
        let typed =
            Setting::of(self.kind.kind()).map(|setting| (setting, self.options.text(setting.name()).to_owned()));
        let job = Job {
            kind: self.kind,
            files: self.files.iter().map(|file| (file.slot, file.name.clone())).collect(),
            settings: typed.filter(|(_, text)| !text.trim().is_empty()).collect(),
            answers: self.answers.clone(),
            layout: self.layout.clone(),
            actions: typed_actions::listed(&self.actions),
            is_complete: self.prompt().is_none(),
        };
        Run(Rc::new((job, self.files.iter().map(|chosen| chosen.contents.clone()).collect())))
    }

    fn stop(&mut self, why: String) {
        self.run = None;
        self.phase = Phase::Stopped(why);
    }

    fn receive(&mut self, response: WorkerResponse) {
        match response {
            WorkerResponse::Unreadable(faults) => {
                for file in &mut self.files {
                    file.fault = faults.iter().find(|(name, _)| *name == file.name).map(|(_, why)| why.clone());
                }
            }
            WorkerResponse::Progress(_) if self.phase == Phase::Waiting => {}
            WorkerResponse::Progress(percent) => self.phase = Phase::Running(percent),
            WorkerResponse::Finished(mut report) => {
                self.mappings = std::mem::take(&mut report.mappings);
                // Any file of so many columns would pass for one that has no header.
                let has_header = |it: &&Mapping| it.headers.first().is_some_and(|first| first != "#1");
                let is_answered = |it: &&Mapping| self.answers.iter().any(|own| own.scope.as_ref() == Some(&it.scope));
                for Mapping { table, headers, answers, .. } in
                    self.mappings.iter().filter(has_header).filter(is_answered)
                {
                    self.layout_to_store.get_or_insert_with(|| self.layout.clone()).keep(table, headers, answers);
                }
                self.phase = Phase::Finished(report.into());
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
