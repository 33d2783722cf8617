//! The wasm behind the npm package. `js/index.ts` is the API that users see.

use roundlot::Request;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

/// Takes JSON text, because reading a JavaScript object would pass over misspelt fields and turn numbers into floats.
#[wasm_bindgen]
pub fn evaluate(json: &str, explain: bool) -> Result<JsValue, JsValue> {
    let evaluate = if explain { roundlot::evaluate } else { roundlot::evaluate_unexplained };
    let plain_objects = Serializer::json_compatible();
    Ok(match Request::from_json(json).and_then(|request| evaluate(&request)) {
        Ok(answer) => answer.serialize(&plain_objects)?,
        Err(errors) => errors.serialize(&plain_objects)?,
    })
}
