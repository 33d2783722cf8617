//! Saved progress and test codes: any that opens can be used, and saved again whole.
#![no_main]

use roundlot_drills::{Progress, Record, Test, Topic};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = Test::from_code(text).map(|test| test.question(0).unwrap());
    let Ok(mut progress) = Progress::from_json(text) else { return };
    progress.sittings().for_each(|(test, sitting)| _ = Record::new(&test, sitting).unwrap().to_string());
    progress.practice(None).unwrap();
    progress.count(Topic::Cash, true);
    assert_eq!(Progress::from_json(&serde_json::to_string(&progress).unwrap()), Ok(progress));
});
