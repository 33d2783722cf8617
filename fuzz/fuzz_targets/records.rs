//! Learners' records and an LMS's suspend data: any that opens can be marked, and saved again whole.
#![no_main]

use roundlot_drills::{Class, Record, RecordFile, SUSPEND_CHARACTERS, Sitting};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    Class::mark(&[("file".into(), bytes.into())]).unwrap().table();
    let Ok(file) = RecordFile::from_bytes(bytes) else { return };
    assert_eq!(RecordFile::from_bytes(file.to_json().as_bytes()).as_ref(), Ok(&file));
    assert!(!file.file_stem().contains(['/', '\\', '.']));

    let record = Record::new(&file.test, &file.sitting).unwrap();
    let data = record.suspend();
    assert!(data.len() <= SUSPEND_CHARACTERS);
    let resumed = Sitting { responses: file.test.resume(&data).unwrap(), ..Sitting::default() };
    assert_eq!(Record::new(&file.test, &resumed).unwrap().score(None), record.score(None));
    // The name stands in for whatever an LMS might give back.
    file.test.resume(&format!("{data};{}", file.sitting.name));
});
