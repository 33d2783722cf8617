use roundlot_drills::{PROGRESS_BYTES, Progress, ProgressError, Record, Topic};

/// Stands for progress that learners have saved. Never change it.
const VERSION_1: &str = include_str!("progress-1.json");

#[test]
fn saved_progress_opens_whole() {
    let progress = Progress::from_json(VERSION_1).unwrap();
    assert_eq!(serde_json::to_string(&progress).unwrap(), VERSION_1.trim());
    let (test, sitting) = progress.sittings().next().unwrap();
    let record = Record::new(&test, sitting).unwrap().to_string();
    assert!(
        ["self-reported", "Name: A learner\nDate: 2026-12-18", "Score: 1 of 2\nCash dividends: 1 of 2"]
            .iter()
            .all(|part| record.contains(part)),
        "{record}"
    );
}

#[test]
fn what_cannot_be_read_says_why() {
    let changed = |from, to| Progress::from_json(&VERSION_1.replacen(from, to, 1));
    assert_eq!(changed(":1,", ":2,\"more\":[],"), Err(ProgressError::Newer));
    for (from, to) in [
        (":1,", ":0,"),
        ("\"seed\"", "\"more\":1,\"seed\""),
        ("\"cash\"", "\"bonds\""),
        ("\"right\":1", "\"right\":9"),
        ("v1.cash", "v1.peg"),
        ("]}}}", ""),
    ] {
        assert_eq!(changed(from, to), Err(ProgressError::Damaged), "{to}");
    }
    let padded = |length| Progress::from_json(&format!("{VERSION_1}{}", " ".repeat(length - VERSION_1.len())));
    assert_eq!((padded(PROGRESS_BYTES).is_ok(), padded(PROGRESS_BYTES + 1)), (true, Err(ProgressError::TooLarge)));
}

#[test]
fn practice_comes_back_to_a_missed_topic_until_it_is_mended() {
    let run = |progress: &mut Progress, is_right: fn(Topic) -> bool| {
        let topics = (0..30).map(|_| {
            progress
                .practice(None)
                .map(|question| (progress.count(question.topic, is_right(question.topic)), question.topic).1)
        });
        topics.filter(|topic| *topic == Ok(Topic::Peg)).count()
    };
    assert_eq!(run(&mut Progress::new(1), |_| true), 5);
    let mut progress = Progress::new(1);
    assert!(run(&mut progress, |topic| topic != Topic::Peg) > 15);
    run(&mut progress, |_| true);
    assert_eq!(progress.standing(Topic::Peg).owed, 0);
}

#[test]
fn a_skipped_idea_is_not_finished() {
    let mut progress = Progress::new(1);
    progress.finish_idea(Topic::Peg, 2);
    assert_eq!([0, 1, 2].map(|idea| progress.standing(Topic::Peg).has_finished(idea)), [false, false, true]);
}
