//! Requests: any that is read can be answered, printed, compared and read back.
#![no_main]

use roundlot::Request;

libfuzzer_sys::fuzz_target!(|json: &str| {
    for request in [Request::from_json(json), Request::from_typed_json(json)].into_iter().flatten() {
        let _ = (roundlot::evaluate(&request).map(|answer| answer.to_string()), roundlot::compare(&request));
        assert_eq!(Request::from_json(&serde_json::to_string(&request).unwrap()), Ok(request));
    }
});
