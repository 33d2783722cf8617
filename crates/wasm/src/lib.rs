//! The wasm behind the npm package. `js/index.ts` is the API that users see.

mod serializer;
mod tape;

use std::cell::RefCell;

use roundlot::Request;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::tape::{Tape, TapeReader};

/// A result is dozens of short strings, which this allocator makes sooner than the standard one.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

thread_local! {
    static TAPE: RefCell<Option<Tape>> = const { RefCell::new(None) };
}

/// Names the reader that every result goes to.
#[wasm_bindgen]
pub fn connect(reader: TapeReader) {
    TAPE.set(Some(Tape::new(reader)));
}

/// Takes JSON text, because reading a JavaScript object would pass over misspelt fields and turn numbers into floats.
/// False if the reader was not given a whole result.
#[wasm_bindgen]
pub fn evaluate(json: &[u8], explain: bool) -> bool {
    let evaluate = if explain { roundlot::evaluate } else { roundlot::evaluate_unexplained };
    let result = Request::from_json(str::from_utf8(json).unwrap_or_default()).and_then(|request| evaluate(&request));
    TAPE.with_borrow_mut(|tape| {
        let Some(tape) = tape else { return false };
        let written = match &result {
            Ok(answer) => answer.serialize(&mut *tape),
            Err(errors) => errors.serialize(&mut *tape),
        };
        tape.flush();
        written.is_ok()
    })
}
