//! A trainer's test: its own questions, its pass mark, its records and its place in a learning management system.

use roundlot::{Request, Slip};
use roundlot_drills::{
    Class, Edition, Feedback, Plan, RECORD_BYTES, Record, RecordFile, Response, Retakes, SUSPEND_CHARACTERS, Sitting,
    Test, Topic, own_question,
};

fn split(size: u64) -> Request {
    let order = format!(r#""order":{{"side":"buy","size":{size},"price":"100"}}"#);
    let actions = r#""actions":[{"type":"split","new":"3","old":"2"}]"#;
    Request::from_json(&format!(r#"{{"kind":"ex_date","rulebook":"finra",{order},{actions}}}"#)).unwrap()
}

/// Three 3-for-2 splits of an order at $100, which each give $66.66.
fn plan(pass_mark: u64) -> Plan {
    let own = vec![split(200), split(400), split(600)];
    let retakes = Retakes { have_new_figures: true, most: Some(2) };
    Plan {
        topics: Vec::new(),
        drawn: 0,
        seed: 1,
        own,
        pass_mark: Some(pass_mark),
        feedback: Feedback::AtTheEnd,
        retakes,
    }
}

fn sitting(name: &str, prices: &[&str]) -> Sitting {
    let response = |(price, size): (&&str, &str)| Response {
        outcome: "adjusted".into(),
        size: size.into(),
        price: (*price).into(),
        ..Response::default()
    };
    let responses = prices.iter().zip(["300", "600", "900"]).map(response).collect();
    Sitting { name: name.into(), date: "2026-12-19".into(), responses }
}

#[test]
fn a_code_holds_every_choice_and_opens_only_whole() {
    let test = Test::set(Plan { topics: vec![Topic::ExDate], drawn: 2, ..plan(80) }).unwrap();
    let code = test.code();
    assert!(code.starts_with("v3.exdate.2.1.80.end.new.2."));
    assert_eq!(Test::from_code(&format!("{code}.)")), Some(test));
    assert!((0..code.len()).all(|end| Test::from_code(&code[..end]).is_none()));
    assert_eq!(Test::from_code(&code.replace(".80.", ".10.")), None);
    assert!([0, 101].into_iter().all(|percent| Test::set(plan(percent)).is_err()));
    assert!(Test::set(Plan { own: vec![split(200); 21], ..plan(80) }).is_err());
    assert!(Test::new(Edition::First, &[Topic::ExDate], 1, 1).is_err());
}

#[test]
fn every_example_can_be_a_question_that_states_its_assumptions() {
    let path = |kind| format!("{}/../../tests/cases/{kind}/examples.jsonl", env!("CARGO_MANIFEST_DIR"));
    let examples: String = <roundlot::Kind as roundlot::Keyword>::ALL
        .iter()
        .map(|kind| std::fs::read_to_string(path(kind)).unwrap())
        .collect();
    for line in examples.lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let question = own_question(&Request::from_json(&case["request"].to_string()).unwrap());
        let is_a_cross = case["request"]["kind"] == "closing_cross";
        assert!(question.is_ok() || is_a_cross, "{line}: {question:?}");
    }
}

#[test]
fn two_of_three_passes_at_66_percent_and_not_at_67() {
    let sitting = sitting("A", &["66.66", "66.66", "66.67"]);
    let has_passed = |percent| Record::new(&Test::set(plan(percent)).unwrap(), &sitting).unwrap().has_passed();
    assert_eq!([66, 67].map(has_passed), [Some(true), Some(false)]);
}

#[test]
fn a_saved_record_opens_whole() {
    // This file stands for records that learners have saved. Never change it.
    let file = RecordFile::from_bytes(include_bytes!("record-1.json")).unwrap();
    assert_eq!((file.attempt, file.sitting.name.as_str()), (2, "A learner"));
    assert_eq!(Record::new(&file.test, &file.sitting).unwrap().score(None).to_string(), "1 of 2");
    assert_eq!(RecordFile::from_bytes(file.to_json().as_bytes()), Ok(file));
}

#[test]
fn a_class_is_marked_afresh_and_names_what_it_leaves_out() {
    let test = Test::set(plan(60)).unwrap();
    let json = |name, prices| RecordFile { test: test.clone(), attempt: 1, sitting: sitting(name, prices) }.to_json();
    let first = json("Zed", &["66.66", "66.66", "66.67"]);
    let files = [
        ("other", include_str!("record-1.json").to_owned()),
        ("zed", first.clone()),
        ("copy", format!("\u{feff}{first}")),
        ("cut", first[..first.len() / 2].into()),
        ("newer", first.replacen(": 1", ": 2", 1)),
        ("text", "Roundlot training record".into()),
        ("large", first.clone() + &" ".repeat(RECORD_BYTES)),
        ("abe", json("Abe", &["66.67", "100", "66.66"])),
        ("may", json("May", &["66.66"])),
    ];
    let class = Class::mark(&files.map(|(name, json)| (name.to_owned(), json.into_bytes()))).unwrap();
    let rows: Vec<_> = class.table().iter().map(|row| row[..7].join(",")).collect();
    assert_eq!(
        rows[1..],
        ["Abe,2026-12-19,1,Not passed,1,3,33", "May,2026-12-19,1,Unfinished,1,3,33", "Zed,2026-12-19,1,Passed,2,3,66"]
    );
    assert_eq!(class.slips, [(Slip::RoundedToNearest, 2), (Slip::PriceNotAdjusted, 1)]);
    let left_out =
        ["cut is damaged", "newer is from a newer", "text is not a", "large is over", "other is", "copy repeats zed"];
    assert_eq!(class.left_out.len(), left_out.len());
    assert!(class.left_out.iter().zip(left_out).all(|(line, start)| line.starts_with(start)), "{:?}", class.left_out);
}

#[test]
fn a_name_cannot_lead_a_file_out_of_its_folder() {
    let file =
        RecordFile { test: Test::set(plan(60)).unwrap(), attempt: 1, sitting: sitting("../Zoë <O'Neil>.exe", &[]) };
    assert!(file.file_stem().starts_with("roundlot-record-Zoë-O-Neil-exe-"));
}

#[test]
fn suspended_answers_resume_with_the_same_marks() {
    let test = Test::of_edition(Edition::Second, plan(60)).unwrap();
    let sitting = sitting("A", &["$66.66", "66.67"]);
    let data = Record::new(&test, &sitting).unwrap().suspend();
    // An LMS may hold this for years, so its form is fixed.
    assert_eq!(data, format!("1;{};=;0,600,66.67", test.short_code()));
    assert_eq!(test.resume(&data).unwrap()[1], sitting.responses[1]);
    assert_eq!(Test::set(plan(61)).unwrap().resume(&data), None);
    assert_eq!(test.resume(&format!("{data};=;=")), None);
}

#[test]
fn the_longest_wrong_answers_leave_room_for_the_score() {
    let test = Test::new(Edition::Second, &[Topic::Broker], 200, 1).unwrap();
    let long = "9999999.999999".to_owned();
    let wrong = Response {
        outcome: "adjusted".into(),
        size: "999999999".into(),
        price: long.clone(),
        stop_price: long,
        date: String::new(),
    };
    let mut sitting = Sitting { responses: vec![wrong; 200], ..Sitting::default() };
    sitting.responses[199] = test.question(199).unwrap().right.typed();
    let data = Record::new(&test, &sitting).unwrap().suspend();
    assert!(data.len() <= SUSPEND_CHARACTERS);
    sitting.responses = test.resume(&data).unwrap();
    assert_eq!(Record::new(&test, &sitting).unwrap().score(None).to_string(), "1 of 200");
}

#[test]
fn each_attempt_has_its_own_figures_and_is_marked_against_them() {
    let varied = Plan { topics: vec![Topic::Close, Topic::Broker], drawn: 6, own: Vec::new(), ..plan(100) };
    let test = Test::set(varied.clone()).unwrap();
    let [first, second] = [1, 2].map(|attempt| test.on_attempt(attempt).questions().unwrap());
    assert!(first.iter().zip(&second).all(|(one, other)| one.topic == other.topic && one.request != other.request));
    let same = Test::set(Plan { retakes: Retakes::default(), ..varied }).unwrap();
    assert_eq!(same.on_attempt(2).questions().unwrap(), first);

    let sitting = Sitting { responses: second.iter().map(|it| it.right.typed()).collect(), ..Sitting::default() };
    let file = |attempt| {
        (String::new(), RecordFile { test: test.clone(), attempt, sitting: sitting.clone() }.to_json().into_bytes())
    };
    let class = Class::mark(&[file(1), file(2)]).unwrap();
    assert_eq!(class.attempts.iter().map(|it| it.has_passed).collect::<Vec<_>>(), [Some(false), Some(true)]);

    // An LMS may hold this for years, so its form is fixed.
    let data = Record::new(&test.on_attempt(2), &sitting).unwrap().suspend();
    assert_eq!(data, format!("2;{};2;=;=;=;=;=;=", test.short_code()));
    assert_eq!(test.resume(&data), Some(sitting.responses));
}
