//! The worker: runs a job, holds its rows, and answers the page's questions about them.

mod file;
mod held;
mod jobs;
mod options;
mod outline;

use js_sys::{Array, Function};
use roundlot_formats::Report;
use roundlot_web::to_json;
use wasm_bindgen::{JsCast, JsValue};

use self::held::Held;
use crate::protocol::{Ask, Job, Ran, Reply};

pub struct Worker {
    /// Takes a reply's JSON, and the parts of a download.
    post: Function,
    held: Held,
}

impl Worker {
    pub fn new(post: Function) -> Self {
        Self { post, held: Held::default() }
    }

    pub fn answer(&mut self, json: &str, files: &Array) -> Result<(), String> {
        let mut parts = JsValue::UNDEFINED;
        let reply = match serde_json::from_str(json).map_err(|error| error.to_string())? {
            Ask::Run(job) => Reply::Ran(Box::new(self.run(&job, files))),
            Ask::Rows(filter) => Reply::Rows(self.held.rows(&filter)),
            Ask::Detail(row) => Reply::Detail(self.held.detail(row)),
            Ask::Download(which) => {
                parts = self.held.download(which).map_err(|error| error.to_string())?.into();
                Reply::Download(which)
            }
        };
        send(&self.post, &reply, &parts);
        Ok(())
    }

    fn run(&mut self, job: &Job, files: &Array) -> Ran {
        let post = self.post.clone();
        let progress = move |percent| send(&post, &Reply::Progress(percent), &JsValue::UNDEFINED);
        let mut report = Report::default();
        self.held = Held::default();
        let files = job.files.iter().cloned().zip(files.iter().map(JsCast::unchecked_into));
        let result = file::sources(files.collect(), progress)
            .and_then(|slots| jobs::run(job, &slots, &mut self.held, &mut report));
        Ran { mappings: report.mappings, remarks: report.remarks, warnings: report.warnings, result }
    }
}

fn send(post: &Function, reply: &Reply, parts: &JsValue) {
    let _ = post.call2(&JsValue::NULL, &to_json(reply).into(), parts);
}
