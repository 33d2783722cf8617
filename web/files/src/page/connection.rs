//! The page's end of the worker.

use gloo::events::EventListener;
use js_sys::Array;
use roundlot::Kind;
use roundlot_web::{browser, kinds, to_json};
use wasm_bindgen::JsCast;
use web_sys::{Blob, MessageEvent, Worker};
use yew::prelude::*;

use super::state::{Action, Contents, Run};
use crate::protocol::{Download, WorkerRequest, WorkerResponse};

/// Keeps a worker on `run`, and returns the way to ask it about its results.
///
/// Each run has a new worker: the old one may be deep in its work, and wasm never gives memory back.
#[hook]
pub fn use_worker(script: &AttrValue, run: Option<Run>, dispatch: Callback<Action>) -> Callback<WorkerRequest> {
    let connection = use_mut_ref(|| None);
    use_effect_with((run, script.clone()), {
        let connection = connection.clone();
        move |(run, script)| {
            connection.replace(run.as_ref().and_then(|run| Connection::start(script, run, &dispatch)));
            move || drop(connection.take())
        }
    });
    use_callback((), move |request, ()| {
        if let Some(connection) = &*connection.borrow() {
            connection.send(&request, &Array::new());
        }
    })
}

/// Dropping it stops the worker. Not gloo's worker, which can neither be stopped while busy nor be sent a file.
struct Connection {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Connection {
    fn start(script: &str, run: &Run, dispatch: &Callback<Action>) -> Option<Self> {
        let (job, files) = &*run.0;
        let kind = job.kind.kind();
        let run = run.clone();
        let receive = dispatch.reform(move |response| Action::Receive(run.clone(), response));
        // Not a module, which Chrome refuses to start from a page on disk.
        let Ok(worker) = Worker::new(script) else {
            receive.emit(WorkerResponse::NotLoaded);
            return None;
        };
        let on_message = EventListener::new(&worker, "message", {
            let receive = receive.clone();
            move |event| receive.emit(read_message(event.unchecked_ref(), kind))
        });
        let on_error = EventListener::new(&worker, "error", move |_| receive.emit(WorkerResponse::NotLoaded));
        let connection = Self { worker, _listeners: [on_message, on_error] };
        connection.send(&WorkerRequest::Run(job.clone()), &files.iter().map(blob).collect());
        Some(connection)
    }

    fn send(&self, request: &WorkerRequest, files: &Array) {
        let _ = self.worker.post_message(&Array::of2(&to_json(request).into(), files));
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn blob(contents: &Contents) -> Blob {
    match contents {
        Contents::Picked(file) => AsRef::<Blob>::as_ref(file).clone(),
        Contents::Text(text) => gloo::file::Blob::new(&**text).into(),
    }
}

/// Also saves the file that comes with a download.
fn read_message(event: &MessageEvent, kind: Kind) -> WorkerResponse {
    let message: Array = event.data().unchecked_into();
    let json = message.get(0).as_string().unwrap_or_default();
    let response = WorkerResponse::read(&json);
    if let WorkerResponse::Download(download) = response {
        let name = match download {
            Download::Results => format!("{}-results.csv", kinds::route(kind)),
            Download::Report => format!("{}-report.html", kinds::route(kind)),
            Download::Drop => "executions.drop".into(),
        };
        browser::download(&name, message.get(1).unchecked_into::<Blob>().into());
    }
    response
}
