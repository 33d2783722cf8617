//! The wasm that reads files, off the page's thread.

use js_sys::{Array, Function};
use roundlot_web_files::worker::Worker;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Reader(Worker);

#[wasm_bindgen]
impl Reader {
    #[wasm_bindgen(constructor)]
    pub fn new(post: Function) -> Self {
        Self(Worker::new(post))
    }

    pub fn answer(&mut self, json: &str, files: &Array) -> Result<(), String> {
        self.0.answer(json, files)
    }
}

fn main() {}
