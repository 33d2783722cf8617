//! The worker: runs a job, holds its rows, and answers the page's questions about them.

mod book_check;
mod downsample;
mod explanation;
mod file;
mod jobs;
mod options;
mod quote_check;
mod store;

use js_sys::{Array, Function};
use roundlot_formats::{Report, Source};
use roundlot_web::to_json;
use wasm_bindgen::{JsCast, JsValue};

use self::store::RowStore;
use crate::protocol::{Filter, Job, RunReport, WorkerRequest, WorkerResponse};

pub struct Worker {
    /// Takes a response's JSON, and the parts of a download.
    post: Function,
    store: RowStore,
}

impl Worker {
    pub fn new(post: Function) -> Self {
        Self { post, store: RowStore::default() }
    }

    pub fn answer(&mut self, json: &str, files: &Array) -> Result<(), String> {
        match serde_json::from_str(json).map_err(|error| error.to_string())? {
            WorkerRequest::Run(job) => self.run(&job, files),
            WorkerRequest::Page(filter) => send(&self.post, &WorkerResponse::Page(self.store.page(&filter))),
            WorkerRequest::Explain(row) => {
                send(&self.post, &WorkerResponse::Explanation(self.store.explanation(row).into()))
            }
            WorkerRequest::OpenSymbol(place) => {
                let day = self.store.open_symbol.as_ref().and_then(|open| open(place)).unwrap_or_default();
                send(&self.post, &WorkerResponse::Explanation(day.into()));
            }
            WorkerRequest::Download(download) => {
                let parts = self.store.download(download).map_err(|error| error.to_string())?;
                let _ = self.post.call2(&JsValue::NULL, &to_json(&WorkerResponse::Download(download)).into(), &parts);
            }
        }
        Ok(())
    }

    fn run(&mut self, job: &Job, files: &Array) {
        let post = self.post.clone();
        let on_progress = move |percent| send(&post, &WorkerResponse::Progress(percent));
        self.store = RowStore::default();
        let blobs = files.iter().map(|file| file.unchecked_into::<web_sys::Blob>().into()).collect();
        let slots = file::sources(&job.files, blobs, on_progress);
        let fault = |file: &Source| Some((file.name.clone(), file.check().err()?.message));
        send(&self.post, &WorkerResponse::Unreadable(slots.iter().flatten().filter_map(fault).collect()));
        if job.is_complete {
            let mut report = Report::default();
            let result = jobs::run(job, &slots, &mut self.store, &mut report);
            let report =
                RunReport { mappings: report.mappings, remarks: report.remarks, warnings: report.warnings, result };
            send(&self.post, &WorkerResponse::Finished(Box::new(report)));
            send(&self.post, &WorkerResponse::Page(self.store.page(&Filter::default())));
        }
    }
}

fn send(post: &Function, response: &WorkerResponse) {
    let _ = post.call1(&JsValue::NULL, &to_json(response).into());
}
