//! What must be true of every question, over many seeds.

use std::collections::BTreeSet;

use roundlot::{Keyword, NoteKind, Slip};
use roundlot_drills::{Choice, Edition, Lesson, Question, Test, Topic, Track};

fn questions() -> impl Iterator<Item = Question> {
    let lessons = Lesson::ALL.iter().flat_map(|lesson| lesson.ideas().unwrap()).map(|idea| idea.question);
    let of_seed = |seed| Edition::ALL.iter().flat_map(move |&edition| drawn(edition, edition.topics(), seed));
    (0..20).flat_map(of_seed).chain(lessons)
}

fn drawn(edition: Edition, topics: &[Topic], seed: u64) -> Vec<Question> {
    Test::new(edition, topics, 200, seed).unwrap().questions().unwrap()
}

#[test]
fn the_broker_topic_meets_every_outcome_order_and_action_in_no_cycle() {
    let questions = drawn(Edition::Second, &[Topic::Broker], 1);
    let text: String =
        questions.iter().map(|question| question.request.clone()).map(|it| serde_json::json!(it).to_string()).collect();
    for action in
        ["cash_dividend", "split", "stock_dividend", "symbol_change", "listing_change", "other", r#""new":"1""#]
    {
        assert!(text.contains(action), "{action}");
    }
    let kind = |question: &Question| {
        let roundlot::Input::ExDate(input) = question.request.input() else { panic!() };
        (input.order().side().is_buy(), input.order().price().is_some(), input.order().stop_price().is_some())
    };
    assert_eq!(questions.iter().map(kind).collect::<BTreeSet<_>>().len(), 6);
    let outcomes: Vec<_> = questions.iter().map(|question| question.right.outcome.unwrap()).collect();
    assert!(questions[0].outcomes().iter().all(|outcome| outcomes.contains(outcome)));
    assert!((1..50).all(|period| outcomes[period..] != outcomes[..outcomes.len() - period]));

    let expired = questions.iter().find(|question| question.right.outcome == Some(Choice::Expired)).unwrap();
    let called_cancelled = roundlot_drills::Solution::from(Choice::Cancelled).typed();
    assert!(expired.mark(&called_cancelled).unwrap().slips.contains(&Slip::ExpiredCalledCancelled));
}

#[test]
fn only_a_brokers_cancel_is_allowed_without_being_right() {
    let questions = drawn(Edition::Second, &[Topic::Spotting], 1);
    for choice in [Choice::Right, Choice::Wrong, Choice::Allowed] {
        assert!(questions.iter().filter(|question| question.right.outcome == Some(choice)).count() >= 10, "{choice}");
    }
    for question in questions.iter().filter(|question| question.right.outcome == Some(Choice::Allowed)) {
        assert_eq!(question.answer.check().unwrap().causes[0].id, "broker_cancelled");
    }
}

#[test]
fn no_answer_rests_on_an_assumption_that_the_question_does_not_state() {
    for question in questions() {
        for note in question.answer.notes().iter().filter(|note| {
            note.kind != NoteKind::Superseded
                && !["source_not_read_in_full", "announced_date_wins", "near_25_percent", "no_grace_stated"]
                    .contains(&note.id)
        }) {
            assert!(question.assumptions.iter().any(|(id, _)| *id == note.id), "{} in: {}", note.id, question.text());
        }
        assert_eq!(question.rule.contains("superseded"), question.topic.track() == Some(Track::Exchange));
    }
}

#[test]
fn the_right_answer_is_right_and_every_slip_is_named_with_its_step() {
    let mut named = BTreeSet::new();
    for question in questions() {
        assert!(question.mark(&question.right.typed()).unwrap().is_right, "{}", question.text());
        for (slip, figures) in question.traps() {
            let mark = question.mark(&figures.typed()).unwrap();
            assert!(
                !mark.is_right && mark.slips.contains(&slip) && mark.parting.is_some(),
                "{slip} in: {}",
                question.text()
            );
            named.insert(slip.name());
        }
    }
    // These are found from the figures that were typed, so no key lists them.
    let careless = Slip::NotAdjusted as usize..=Slip::CustomerNotTold as usize;
    let drilled = Slip::ALL.iter().filter(|&&slip| !careless.contains(&(slip as usize)));
    assert_eq!(named, drilled.map(|slip| slip.name()).collect());
}

#[test]
fn nearly_every_question_has_a_trap() {
    let of_exchanges = questions().filter(|question| question.topic.track() == Some(Track::Exchange));
    let without: Vec<_> = of_exchanges.filter(|question| question.traps().is_empty()).collect();
    assert!(without.iter().all(|question| question.text().contains("reverse split")), "{}", without[0].text());
}

#[test]
fn a_link_gives_the_questions_that_it_always_gave() {
    // These files stand for links that trainers have sent. Never regenerate them.
    for file in [include_str!("edition-1.jsonl"), include_str!("edition-2.jsonl"), include_str!("edition-3.jsonl")] {
        let test = Test::from_code(file.lines().next().unwrap().trim_matches('"')).unwrap();
        let kept: Vec<_> = file.lines().skip(1).map(|line| roundlot::Request::from_json(line).unwrap()).collect();
        assert_eq!(test.questions().unwrap().into_iter().map(|question| question.request).collect::<Vec<_>>(), kept);
    }
}

#[test]
fn a_code_that_is_cut_or_changed_opens_no_test() {
    let test = Test::new(Edition::First, &[Topic::Peg, Topic::Cash], 12, 2026).unwrap();
    let code = test.code();
    assert!(code.starts_with("v1.cash-peg.12.2026."));
    assert_eq!(Test::from_code(&format!("{code}).")), Some(test));
    let changed = [code.replace("12", "13"), code.replace("cash-", ""), code.replace("v1", "v2")];
    assert!(
        (0..code.len()).map(|end| code[..end].to_owned()).chain(changed).all(|code| Test::from_code(&code).is_none())
    );
    assert!(
        [0, 201].iter().all(|&count| Test::new(Edition::First, &[Topic::Peg], count, 1).is_err())
            && Test::new(Edition::First, &[], 1, 1).is_err()
    );
}

#[test]
fn the_new_lessons_have_the_rules_answers() {
    let answers =
        |lesson: Lesson| lesson.ideas().unwrap().iter().map(|it| it.question.right.to_string()).collect::<Vec<_>>();
    // 58.20 less 0.485 twice, rounding down each time; 90 × 2/3 less 0.25.
    assert_eq!(answers(Lesson::Days), ["Adjusted: 300 at $57.22", "Adjusted: 300 at $59.75", "Canceled"]);
    // 2026-05-25 is Memorial Day.
    assert_eq!(answers(Lesson::WhoGets), ["2026-03-11", "2026-05-22", "2026-08-14"]);
    // 25.33 × 0.92, 41.07 × 0.8 and 10.17 × 0.92, each rounded up.
    assert_eq!(answers(Lesson::PegToday), ["$23.31", "$32.86", "Repriced: $9.36"]);
    // 50 × 0.92, 40 × 1.095 and 12.34 × 0.72.
    assert_eq!(answers(Lesson::Quoting), ["It does not comply: $46.00", "It complies: $43.80", "It complies: $8.89"]);
    // (900 × 25.00 + 100 × 25.40) ÷ 1,000.
    assert_eq!(answers(Lesson::Close), ["$25.07", "$25.04", "$8.15"]);
}

#[test]
fn the_record_date_on_a_bank_holiday_is_a_named_error() {
    let question = Lesson::ExDate.ideas().unwrap().remove(2).question;
    let response = roundlot_drills::Response { date: "2026-11-11".into(), ..Default::default() };
    assert_eq!(question.mark(&response).unwrap().slips, [Slip::HolidayCounted]);
}
