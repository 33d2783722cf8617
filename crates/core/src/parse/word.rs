use super::Spelling;
use crate::error::{Problem, one_of, quoted};
use crate::limits;
use crate::value::Word;

/// The text without case, spaces or punctuation, so that `Sell Short` and `sell_short` compare equal.
pub fn squeezed(text: &str) -> impl Iterator<Item = u8> + Clone {
    text.bytes().filter(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii()).map(|byte| byte.to_ascii_lowercase())
}

/// One of a closed set of words; when typed, in any case and under its other spellings too.
pub fn word<W: Word>(text: &str, spelling: Spelling) -> Result<W, Problem> {
    let all = || W::ALL.iter().copied();
    let loosely = || {
        let text = text.trim();
        // A sign is not punctuation to pass over: -1 is no spelling of 1.
        let same = |other: &str| !text.starts_with(['-', '+', '.']) && squeezed(text).eq(squeezed(other));
        all().find(|word| same(word.name()) || word.spellings().iter().any(|other| same(other)))
    };
    let found =
        all().find(|word| word.name() == text).or_else(|| (spelling == Spelling::Typed).then(loosely).flatten());
    found.ok_or_else(|| not_a_choice(text, &all().map(Word::name).collect::<Vec<_>>()))
}

fn not_a_choice(text: &str, choices: &[&str]) -> Problem {
    Problem::new("not_a_choice", format!("{} is not one of the choices. Use {}.", quoted(text), one_of(choices)))
}

/// Yes or no, as a form or a file says it.
pub fn flag(text: &str) -> Result<bool, Problem> {
    let among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text.trim()));
    if among(&["true", "yes", "y", "t", "1", "x"]) {
        Ok(true)
    } else if among(&["false", "no", "n", "f", "0"]) {
        Ok(false)
    } else {
        Err(not_a_choice(text, &["yes", "no"]))
    }
}

/// An id, a port or a firm.
pub fn name(text: &str, spelling: Spelling) -> Result<String, Problem> {
    let text = if spelling == Spelling::Typed { text.trim() } else { text };
    if text.trim().is_empty() {
        return Err(Problem::new("required", "Must not be blank."));
    }
    if text.len() > limits::NAME_CHARACTERS && text.chars().nth(limits::NAME_CHARACTERS).is_some() {
        return Err(Problem::new("over_limit", format!("The limit is {} characters.", limits::NAME_CHARACTERS)));
    }
    Ok(text.to_owned())
}

/// A security's symbol; when typed, in capitals.
pub fn symbol(text: &str, spelling: Spelling) -> Result<String, Problem> {
    let mut symbol = name(text, spelling)?;
    if spelling == Spelling::Typed {
        symbol.make_ascii_uppercase();
    }
    Ok(symbol)
}
