//! What a file view holds, and every way in which it can change.

use js_sys::Array;
use roundlot::internal::Kind;
use roundlot::{Note, Step};
use roundlot_web::Draft;
use web_sys::Blob;

use super::layout::{self, Layout, READING};
use crate::protocol::{Detail, Filter, Job, Options, Ran, Rows};

pub struct SlottedFile {
    pub slot: usize,
    pub name: String,
    pub blob: Blob,
}

/// A change that calls for a new run.
pub enum Change {
    Add(usize, Vec<(String, Blob)>),
    Remove(usize),
    Samples,
    Option(String, String),
    Columns(Options),
    Again,
}

pub enum Phase {
    Waiting,
    Running(u32),
    Stopped(String),
    Ran(Box<Ran>, Vec<Note>),
}

pub struct Opened {
    pub detail: Detail,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

pub struct State {
    pub kind: Kind,
    pub layout: &'static Layout,
    pub files: Vec<SlottedFile>,
    pub options: Draft,
    pub columns: Options,
    pub phase: Phase,
    /// Kept through a run, so that choosing a column does not take its select away.
    pub mappings: Vec<roundlot_formats::Mapping>,
    pub filter: Filter,
    pub rows: Rows,
    pub opened: Option<Opened>,
}

impl State {
    pub fn new(kind: Kind) -> Self {
        let layout = layout::of(kind);
        Self {
            kind,
            layout,
            files: Vec::new(),
            options: Draft::record(layout.defaults),
            columns: Vec::new(),
            phase: Phase::Waiting,
            mappings: Vec::new(),
            filter: Filter::default(),
            rows: Rows::default(),
            opened: None,
        }
    }

    pub fn first_empty_slot(&self) -> Option<usize> {
        (0..self.layout.slots.len()).find(|&slot| self.files.iter().all(|file| file.slot != slot))
    }

    /// Gives the job to run, once every slot has a file. The old results are gone either way.
    pub fn apply(&mut self, change: Change) -> Option<(Job, Array)> {
        match change {
            Change::Add(slot, files) => files.into_iter().for_each(|(name, blob)| self.add(slot, &name, blob)),
            Change::Remove(index) => self.remove(|place, _| place == index),
            Change::Samples => {
                *self = Self::new(self.kind);
                for (slot, (name, text)) in self.layout.slots.iter().map(|slot| slot.sample).enumerate() {
                    roundlot_web::blob_of(text).into_iter().for_each(|blob| self.add(slot, name, blob));
                }
            }
            Change::Option(name, value) => self.options.set(&name, &value),
            Change::Columns(columns) => {
                self.columns.retain(|(target, _)| columns.iter().all(|(new, _)| new != target));
                self.columns.extend(columns);
            }
            Change::Again => {}
        }
        (self.filter, self.rows, self.opened, self.phase) = (Filter::default(), Rows::default(), None, Phase::Waiting);
        self.first_empty_slot().is_none().then(|| {
            self.phase = Phase::Running(0);
            let fields = self.layout.options.iter().chain(self.layout.rare_options).chain(&READING);
            let job = Job {
                kind: self.kind,
                files: self.files.iter().map(|file| (file.slot, file.name.clone())).collect(),
                options: fields.map(|field| (field.name.into(), self.options.text(field.name).into())).collect(),
                columns: self.columns.clone(),
            };
            (job, self.files.iter().map(|file| &file.blob).collect())
        })
    }

    fn add(&mut self, slot: usize, name: &str, blob: Blob) {
        if !self.layout.slots[slot].takes_several {
            self.remove(|_, file| file.slot == slot);
        }
        // Columns are chosen by file name, so no two may share one.
        let mut names = (1..).map(|copy| if copy == 1 { name.into() } else { format!("{name} ({copy})") });
        let name = names.find(|name| self.files.iter().all(|file| file.name != *name)).unwrap_or_default();
        self.files.push(SlottedFile { slot, name, blob });
    }

    /// What was said about a file goes with it, or the next file would be misread by an old answer.
    fn remove(&mut self, is_gone: impl Fn(usize, &SlottedFile) -> bool) {
        let Some(index) = self.files.iter().enumerate().position(|(index, file)| is_gone(index, file)) else { return };
        let name = self.files.remove(index).name;
        self.columns.retain(|(target, _)| target.rsplit_once('.').is_some_and(|(file, _)| file != name));
        self.mappings.clear();
        READING.iter().for_each(|field| self.options.set(field.name, ""));
    }
}

/// Steps and notes borrow their names for good, as the core's own do. It costs a few kilobytes each time a row is opened.
pub fn revived<T: serde::Deserialize<'static>>(json: &str) -> Vec<T> {
    serde_json::from_str(json.to_owned().leak()).unwrap_or_default()
}
