//! The wasm behind the npm package. `js/index.ts` is the API that users see.

use roundlot::{Answer, Request};
use serde::Serialize;
use serde_wasm_bindgen::{Error, Serializer};
use wasm_bindgen::prelude::*;

/// A result is dozens of short strings, which this allocator makes sooner than the standard one.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Takes JSON text, because reading a JavaScript object would pass over misspelt fields and turn numbers into floats.
#[wasm_bindgen]
pub fn evaluate(json: &str, explain: bool) -> Result<JsValue, Error> {
    let evaluate = if explain { roundlot::evaluate } else { roundlot::evaluate_unexplained };
    match Request::from_json(json).and_then(|request| evaluate(&request)) {
        Ok(answer) => to_js(&answer),
        Err(errors) => to_js(&errors),
    }
}

#[wasm_bindgen]
pub fn html(json: &str) -> Result<JsValue, Error> {
    document(json, Answer::to_html)
}

#[wasm_bindgen]
pub fn markdown(json: &str) -> Result<JsValue, Error> {
    document(json, Answer::to_markdown)
}

fn document(json: &str, write: fn(&Answer) -> String) -> Result<JsValue, Error> {
    match Request::from_json(json).and_then(|request| roundlot::evaluate(&request)) {
        Ok(answer) => Ok(write(&answer).into()),
        Err(errors) => to_js(&errors),
    }
}

/// The same plain objects that parsing the command line's JSON gives.
fn to_js(value: &impl Serialize) -> Result<JsValue, Error> {
    value.serialize(&Serializer::json_compatible()).or_else(|_| {
        // serde-wasm-bindgen refuses an integer past 2^53, such as a large `id`, which JSON carries.
        let json = serde_json::to_string(value).map_err(Error::new)?;
        Ok(js_sys::JSON::parse(&json)?)
    })
}
