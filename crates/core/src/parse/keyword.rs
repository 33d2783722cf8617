use super::Syntax;
use crate::error::ValueError;
use crate::text::{one_of, quoted};
use crate::value::{self, Keyword};

/// The text without case, spaces or punctuation, so that `Sell Short` and `sell_short` compare equal.
pub fn squeezed(text: &str) -> impl Iterator<Item = u8> + Clone {
    text.bytes().filter(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii()).map(|byte| byte.to_ascii_lowercase())
}

/// One of a closed set of words; when typed, in any case and under its other spellings too.
pub fn keyword<W: Keyword>(text: &str, syntax: Syntax) -> Result<W, ValueError> {
    let all = || W::ALL.iter().copied();
    let loosely = || {
        let text = text.trim();
        // A sign is not punctuation to pass over: -1 is no spelling of 1.
        let same = |other: &str| !text.starts_with(['-', '+', '.']) && squeezed(text).eq(squeezed(other));
        all().find(|word| same(word.name()) || word.spellings().iter().any(|other| same(other)))
    };
    let found = W::named(text).or_else(|| (syntax == Syntax::Typed).then(loosely).flatten());
    found.ok_or_else(|| not_a_choice(text, &all().map(Keyword::name).collect::<Vec<_>>()))
}

fn not_a_choice(text: &str, choices: &[&str]) -> ValueError {
    ValueError::new("not_a_choice", format!("{} is not one of the choices. Use {}.", quoted(text), one_of(choices)))
}

/// Yes or no, as a form or a file says it.
pub fn flag(text: &str) -> Result<bool, ValueError> {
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
pub fn name(text: &str, syntax: Syntax) -> Result<String, ValueError> {
    let text = if syntax == Syntax::Typed { text.trim() } else { text };
    value::name::checked(text).map(str::to_owned)
}

/// A security's symbol; when typed, in capitals, except for the small letters that mark another issue: `ABpC`.
pub fn symbol(text: &str, syntax: Syntax) -> Result<String, ValueError> {
    let mut symbol = name(text, syntax)?;
    if syntax == Syntax::Typed && !has_issue_mark(&symbol) {
        symbol.make_ascii_uppercase();
    }
    Ok(symbol)
}

/// A `p` for a preferred, an `r` for rights or a `w` for when-issued, after capitals. `Bp` is only BP typed carelessly.
fn has_issue_mark(symbol: &str) -> bool {
    let small = || symbol.bytes().filter(u8::is_ascii_lowercase);
    small().next().is_some()
        && small().all(|letter| b"prw".contains(&letter))
        && symbol.starts_with(|c: char| c.is_ascii_uppercase())
        && symbol.bytes().filter(u8::is_ascii_uppercase).count() > 1
}
