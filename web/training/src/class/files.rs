//! The files that the trainer has added. They are kept until the page closes, and never stored.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::file::{File, FileList};
use gloo::utils::window;
use js_sys::Uint8Array;
use roundlot::Errors;
use roundlot_drills::{Class, MOST_RECORDS, RECORD_BYTES};
use roundlot_web::browser;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

pub type FilesHandle = UseReducerHandle<Files>;

#[derive(Default, PartialEq)]
pub struct Files {
    pub list: Vec<Rc<AddedFile>>,
}

#[derive(PartialEq, Eq)]
pub struct AddedFile {
    pub name: String,
    /// Or why it was not read, in words that follow its name.
    contents: Result<Vec<u8>, String>,
}

pub enum Change {
    Add(Vec<AddedFile>),
    Remove(Rc<AddedFile>),
    Clear,
}

impl Reducible for Files {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut list = self.list.clone();
        match change {
            Change::Add(files) => list.extend(files.into_iter().map(Rc::new)),
            // Not by name, which two files may share.
            Change::Remove(file) => list.retain(|other| !Rc::ptr_eq(other, &file)),
            Change::Clear => list.clear(),
        }
        Rc::new(Self { list })
    }
}

/// Holds the files, and opens the class's page with any that are dropped anywhere on the training.
#[hook]
pub fn use_record_files() -> FilesHandle {
    let files = use_reducer(Files::default);
    let dispatcher = files.dispatcher();
    let on_drop = move |event: &Event| {
        let dropped = event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files());
        if let Some(dropped) = dropped.filter(|list| list.length() > 0 && browser::fragment().starts_with("#/learn")) {
            add(dropped, dispatcher.clone());
            let _ = window().location().set_hash("#/learn/class");
        }
    };
    use_memo((), |()| EventListener::new(&window(), "drop", on_drop));
    files
}

/// Adds them all at once and in order, so that the class is marked once.
pub fn add(chosen: web_sys::FileList, dispatcher: UseReducerDispatcher<Files>) {
    let chosen = FileList::from(chosen);
    spawn_local(async move {
        let mut added = Vec::new();
        for file in chosen.iter() {
            let contents = if added.len() < MOST_RECORDS {
                read(file).await
            } else {
                Err(format!("is past the limit of {MOST_RECORDS} records"))
            };
            added.push(AddedFile { name: file.name(), contents });
        }
        dispatcher.dispatch(Change::Add(added));
    });
}

async fn read(file: &File) -> Result<Vec<u8>, String> {
    if file.size() > RECORD_BYTES as u64 {
        return Err(format!("is over the limit of {} MB for a record", RECORD_BYTES >> 20));
    }
    let file: &web_sys::File = file.as_ref();
    match JsFuture::from(file.array_buffer()).await {
        Ok(buffer) => Ok(Uint8Array::new(&buffer).to_vec()),
        Err(_) => Err("could not be read. If it is a folder, add the files inside it".into()),
    }
}

/// Those that were not read are named with the others that are left out.
pub fn mark(files: &[Rc<AddedFile>]) -> Result<Class, Errors> {
    let mut records = Vec::new();
    let mut unread = Vec::new();
    for file in files {
        match &file.contents {
            Ok(bytes) => records.push((file.name.clone(), bytes.clone())),
            Err(why) => unread.push(format!("{} {why}.", file.name)),
        }
    }
    let mut class = Class::mark(&records)?;
    class.left_out.extend(unread);
    Ok(class)
}
