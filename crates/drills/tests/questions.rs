//! What must be true of every question, over many seeds.

use std::collections::BTreeSet;

use roundlot::{Keyword, NoteKind, Slip};
use roundlot_drills::{Question, Test, Topic, lesson};

fn questions() -> impl Iterator<Item = Question> {
    let lessons = Topic::ALL.iter().flat_map(|&topic| lesson(topic).unwrap()).map(|idea| idea.question);
    (0..40).flat_map(|seed| Test::new(Topic::ALL, 60, seed).unwrap().questions().unwrap()).chain(lessons)
}

#[test]
fn no_answer_rests_on_an_assumption_that_the_question_does_not_state() {
    for question in questions() {
        for note in question
            .answer
            .notes()
            .iter()
            .filter(|note| note.kind != NoteKind::Superseded && note.id != "source_not_read_in_full")
        {
            assert!(question.assumptions.iter().any(|(id, _)| *id == note.id), "{} in: {}", note.id, question.text());
        }
        assert_eq!(question.rule.contains("superseded"), question.topic != Topic::Broker);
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
    let drilled = Slip::ALL.iter().take_while(|&&slip| slip != Slip::NotAdjusted);
    assert_eq!(named, drilled.map(|slip| slip.name()).collect());
}

#[test]
fn nearly_every_question_has_a_trap() {
    let without: Vec<_> = questions().filter(|question| question.traps().is_empty()).collect();
    assert!(without.iter().all(|question| question.text().contains("reverse split")), "{}", without[0].text());
}

#[test]
fn a_link_gives_the_questions_that_it_always_gave() {
    // This file stands for links that trainers have sent. Never regenerate it.
    let test = Test::from_code(include_str!("edition-1.jsonl").lines().next().unwrap().trim_matches('"')).unwrap();
    let kept = include_str!("edition-1.jsonl").lines().skip(1).map(|line| roundlot::Request::from_json(line).unwrap());
    assert_eq!(
        test.questions().unwrap().into_iter().map(|question| question.request).collect::<Vec<_>>(),
        kept.collect::<Vec<_>>()
    );
}

#[test]
fn a_code_that_is_cut_or_changed_opens_no_test() {
    let test = Test::new(&[Topic::Peg, Topic::Cash], 12, 2026).unwrap();
    let code = test.code();
    assert!(code.starts_with("v1.cash-peg.12.2026."));
    assert_eq!(Test::from_code(&format!("{code}).")), Some(test));
    let changed = [code.replace("12", "13"), code.replace("cash-", ""), code.replace("v1", "v2")];
    assert!(
        (0..code.len()).map(|end| code[..end].to_owned()).chain(changed).all(|code| Test::from_code(&code).is_none())
    );
    assert!([0, 201].iter().all(|&count| Test::new(Topic::ALL, count, 1).is_err()) && Test::new(&[], 1, 1).is_err());
}
