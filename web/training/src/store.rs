//! Progress in the browser's storage, which may be blocked, full or damaged.

use std::rc::Rc;

use gloo::utils::window;
use roundlot_drills::{Progress, ProgressError};
use roundlot_web::to_json;
use web_sys::Storage;
use yew::prelude::*;

const KEY: &str = "roundlot.progress";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StorageStatus {
    Saving,
    Blocked,
    /// What is stored, which stays untouched until the learner lets it go.
    Unreadable {
        error: ProgressError,
        stored: String,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Store {
    pub progress: Progress,
    pub status: StorageStatus,
}

pub enum Action {
    Update(Box<dyn FnOnce(&mut Progress)>),
    /// Overwrites whatever is stored, which the learner has agreed to.
    Replace(Progress),
    /// Another tab has written.
    Reload,
}

impl Action {
    pub fn update(change: impl FnOnce(&mut Progress) + 'static) -> Self {
        Self::Update(Box::new(change))
    }
}

pub type StoreHandle = UseReducerHandle<Store>;

pub fn random() -> u32 {
    let mut bytes = [0; 4];
    let _ = window().crypto().and_then(|crypto| crypto.get_random_values_with_u8_array(&mut bytes));
    u32::from_le_bytes(bytes)
}

/// Not gloo's storage, which throws when the browser blocks it.
fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

impl Store {
    pub fn open() -> Self {
        // Saved at once, so that blocked storage is known at the start, and the practice question survives a reload.
        Self::load(Progress::new(random())).saved()
    }

    fn load(otherwise: Progress) -> Self {
        match storage().and_then(|storage| storage.get_item(KEY).ok()) {
            None => Self { progress: otherwise, status: StorageStatus::Blocked },
            Some(None) => Self { progress: otherwise, status: StorageStatus::Saving },
            Some(Some(stored)) => match Progress::from_json(&stored) {
                Ok(progress) => Self { progress, status: StorageStatus::Saving },
                Err(error) => Self { progress: otherwise, status: StorageStatus::Unreadable { error, stored } },
            },
        }
    }

    fn saved(self) -> Self {
        if matches!(self.status, StorageStatus::Unreadable { .. }) {
            return self;
        }
        let written = storage().is_some_and(|storage| storage.set_item(KEY, &to_json(&self.progress)).is_ok());
        Self { status: if written { StorageStatus::Saving } else { StorageStatus::Blocked }, ..self }
    }

    /// What is stored, unless this tab holds answers that could not be saved.
    fn latest(&self) -> Self {
        if self.status == StorageStatus::Saving { Self::load(self.progress.clone()) } else { self.clone() }
    }
}

impl Reducible for Store {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(match action {
            Action::Update(change) => {
                let mut store = self.latest();
                change(&mut store.progress);
                store.saved()
            }
            Action::Replace(progress) => Self { progress, status: StorageStatus::Saving }.saved(),
            Action::Reload => self.latest(),
        })
    }
}
