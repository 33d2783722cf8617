//! Share links. `saved-links.tsv` stands for links that people have kept: add to it, and never change a line.

use roundlot::{Answer, Kind};
use roundlot_web::Calculation;
use roundlot_web::link::{LIMIT_BYTES, LinkError, decode, encode};

fn saved() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("saved-links.tsv").lines().map(|line| line.split_once('\t').unwrap())
}

fn headline(calculation: &Calculation) -> String {
    let Some(summary) = calculation.summary() else { return calculation.errors()[0].field.clone() };
    match calculation.answer().and_then(Answer::check) {
        Some(check) => format!("{summary} ({})", check.verdict),
        None => summary,
    }
}

#[test]
fn every_saved_link_opens_to_its_answer() {
    for (expected, link) in saved() {
        // The file keeps each answer as it was spelled at its release.
        let expected = expected.replace("cancelled", "canceled");
        assert_eq!(headline(&Calculation::new(decode(link).unwrap().into())), expected);
    }
}

#[test]
fn a_link_that_is_cut_or_changed_anywhere_is_refused() {
    for (_, link) in saved() {
        for at in link.find("/v").unwrap() + 1..link.len() {
            let other = if &link[at..=at] == "A" { "B" } else { "A" };
            assert!(decode(&link[..at]).is_err());
            assert!(decode(&format!("{}{other}{}", &link[..at], &link[at + 1..])).is_err());
        }
        assert_eq!(decode(&format!("{link}).")), decode(link));
    }
}

#[test]
fn the_limit_holds_from_both_sides() {
    let padded = |length| format!(r#"{{"kind":"peg","id":"{}"}}"#, "x".repeat(length));
    let longest = (0..LIMIT_BYTES * 3 / 4).rev().find_map(|length| encode(Kind::Peg, &padded(length))).unwrap();
    assert!(longest.len() > LIMIT_BYTES - 3 && decode(&longest).is_ok());
    assert_eq!(decode(&format!("{longest}...")), Err(LinkError::TooLong));
}

#[test]
fn a_draft_keeps_numbers_to_the_letter_and_repeated_fields() {
    let json = r#"{"kind":"peg","limit_price":10.10,"id":123456789012345678901234567890,"side":"bid","side":"offer"}"#;
    assert_eq!(decode(&encode(Kind::Peg, json).unwrap()).unwrap().to_json(), json);
}
