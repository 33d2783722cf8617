//! The page's end of the worker. Dropping it stops the worker, which is how a run is cancelled.

use gloo::events::EventListener;
use js_sys::Array;
use roundlot_web::to_json;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker, WorkerOptions, WorkerType};
use yew::Callback;

use crate::protocol::{Ask, Reply};

pub struct Connection {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Connection {
    /// `heard` gets each reply, with the `Blob` of a download.
    pub fn open(script: &str, heard: Callback<(Reply, JsValue)>) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let (worker, failed) = (Worker::new_with_options(script, &options).ok()?, heard.clone());
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                let message: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
                let reply = serde_json::from_str(&message.get(0).as_string().unwrap_or_default());
                heard.emit((reply.unwrap_or_else(|error| Reply::Broken(error.to_string())), message.get(1)));
            }),
            EventListener::new(&worker, "error", move |_| failed.emit((Reply::NotLoaded, JsValue::UNDEFINED))),
        ];
        Some(Self { worker, _listeners: listeners })
    }

    pub fn ask(&self, ask: &Ask, files: &Array) {
        let _ = self.worker.post_message(&Array::of2(&to_json(ask).into(), files));
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
