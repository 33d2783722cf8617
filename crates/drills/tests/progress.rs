use roundlot_drills::{Lesson, PROGRESS_BYTES, Progress, ProgressError, Record, Topic, Track};

/// Stands for progress that learners have saved. Never change it.
const VERSION_1: &str = include_str!("progress-1.json");
/// The same progress, likewise.
const VERSION_2: &str = include_str!("progress-2.json");

#[test]
fn saved_progress_opens_whole() {
    let progress = Progress::from_json(VERSION_1).unwrap();
    assert_eq!(serde_json::to_string(&progress).unwrap(), VERSION_2.trim());
    assert_eq!(Progress::from_json(VERSION_2).as_ref(), Ok(&progress));
    let (test, sittings) = progress.tests().next().unwrap();
    let record = Record::new(&test, &sittings[0]).unwrap().to_string();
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
    assert_eq!(changed(":1,", ":3,\"more\":[],"), Err(ProgressError::Newer));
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
                .practice(&Track::Exchange.topics())
                .map(|question| (progress.count(question.topic, is_right(question.topic)), question.topic).1)
        });
        topics.filter(|topic| *topic == Ok(Topic::Peg)).count()
    };
    assert_eq!(run(&mut Progress::new(1), |_| true), 6);
    let mut progress = Progress::new(1);
    assert!(run(&mut progress, |topic| topic != Topic::Peg) > 15);
    run(&mut progress, |_| true);
    assert_eq!(progress.standing(Topic::Peg).owed, 0);
}

#[test]
fn only_a_right_answer_finishes_an_idea() {
    let mut progress = Progress::new(1);
    (0..3).for_each(|idea| progress.answer_idea(Lesson::Peg, idea, false));
    assert_eq!(progress.ideas_finished(Lesson::Peg), 0);
    progress.answer_idea(Lesson::Peg, 2, true);
    progress.answer_idea(Lesson::Peg, 2, false);
    assert_eq!([0, 1, 2].map(|idea| progress.has_finished(Lesson::Peg, idea)), [false, false, true]);
}

#[test]
fn a_retake_keeps_the_earlier_attempts() {
    let mut progress = Progress::from_json(VERSION_1).unwrap();
    let test = progress.tests().next().unwrap().0;
    let places = ["Another", "A learner"].map(|name| progress.begin(&test, name));
    assert_eq!(places.map(|place| progress.attempt_number(&test, place)), [1, 2]);
    assert_eq!(progress.attempts(&test)[0].responses.len(), 2);
}
