//! Saved progress and test codes: any that opens can be used, and saved again whole.
#![no_main]

use roundlot_drills::{Progress, Record, Test, Topic, Track};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = Test::from_code(text).map(|test| test.question(0).unwrap());
    let Ok(mut progress) = Progress::from_json(text) else { return };
    for (test, sittings) in progress.tests() {
        sittings.iter().for_each(|sitting| _ = Record::new(&test, sitting).unwrap().to_string());
    }
    progress.practice(&Track::Today.topics()).unwrap();
    progress.count(Topic::Cash, true);
    assert_eq!(Progress::from_json(&serde_json::to_string(&progress).unwrap()), Ok(progress));
});
