//! Share links, as they come and with a true check, which a fuzzer could not find by itself.
#![no_main]

use roundlot::Kind;
use roundlot_web::{Draft, link};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = link::decode(text);
    let Some(draft) = link::encode(Kind::Peg, text).and_then(|fragment| link::decode(&fragment).ok()) else { return };
    // A request must come through a form unchanged in what it asks.
    if let Ok(request) = draft.request() {
        let answer = |request| roundlot::evaluate_unexplained(&request).ok().map(|answer| answer.notes().len());
        assert_eq!(answer(Draft::of(&request).request().unwrap()), answer(request));
    }
});
