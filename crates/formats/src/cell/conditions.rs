//! A trade's sale conditions, as the feeds' codes.

use super::vocabulary::{Vocabulary, Words};

/// Conditions that files spell out, with their codes.
const SPELT_OUT: Words<char> = &[
    ('@', &["regular", "regularsale", "regularway", "reg", "normal"]),
    ('F', &["iso", "intermarketsweep"]),
    ('I', &["odd", "oddlot", "oddlottrade", "excluded"]),
    ('T', &["formt", "extendedhours"]),
    ('W', &["averageprice", "averagepricetrade", "avg"]),
    ('C', &["cash", "cashsale"]),
];

/// Each code, or the word that is none. The feeds pack up to four codes into a cell, as in `@F I`.
pub fn codes(text: &str) -> Vec<Result<char, String>> {
    let mut codes = Vec::new();
    if text.is_empty() {
        return codes;
    }
    for part in text.split([',', ';', '|']).map(|part| part.trim_matches([' ', '[', ']', '\'', '"'])) {
        let marks = || part.chars().filter(|&mark| mark != ' ');
        let is_number = part.len() > 1 && part.bytes().all(|byte| byte.is_ascii_digit());
        let is_code = |mark: char| mark.is_ascii_uppercase() || mark.is_ascii_digit() || mark == '@';
        match SPELT_OUT.meaning(part) {
            Some(code) => codes.push(Ok(code)),
            None if marks().count() <= 4 && marks().all(is_code) && !is_number => codes.extend(marks().map(Ok)),
            None => codes.push(Err(part.into())),
        }
    }
    codes
}
