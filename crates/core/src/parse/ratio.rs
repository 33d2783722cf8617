use super::{Number, Syntax, percent};
use crate::error::ValueError;
use crate::text::quoted;
use crate::value::{Amount, Exact};

/// A split as new and old shares: `3:2`, `3 : 2`, `3-for-2`, or `1.5` for each old one.
pub fn split(text: &str) -> Result<(Amount, Amount), ValueError> {
    const ADVICE: &str = "Write new shares first, as in 3:2 or 3-for-2.";
    if text.contains('%') {
        let message = format!("{} is how a stock dividend is written. For a split: {ADVICE}", quoted(text));
        return Err(ValueError::new("not_a_ratio", message));
    }
    match terms(text, ADVICE)? {
        Some(terms) => Ok(terms),
        None => Ok((term(text.trim().trim_end_matches(['x', 'X', '×']), text, ADVICE)?, Amount::ONE)),
    }
}

/// A stock dividend as additional and held shares: `5%`, `1:20`, `1 per 20`.
pub fn stock_dividend(text: &str) -> Result<(Amount, Amount), ValueError> {
    const ADVICE: &str = "Write a percentage such as 5%, or additional shares per shares held, as in 1 per 20.";
    if text.contains('%') {
        return Ok((percent(text, Syntax::Typed)?, Amount::HUNDRED));
    }
    if let Some((additional, per)) = terms(text, ADVICE)? {
        if Exact::from(additional) > per.into() && !text.to_ascii_lowercase().contains("per") {
            let message = format!(
                "{} looks like a split. Choose that, or write {additional} per {per} for so many extra shares.",
                quoted(text)
            );
            return Err(ValueError::new("ambiguous", message));
        }
        return Ok((additional, per));
    }
    term(text, text, ADVICE)?;
    Err(ValueError::new("ambiguous", format!("{} could be a percentage, a rate or a ratio. {ADVICE}", quoted(text))))
}

/// The two sides of a ratio, or `None` if the text has only one.
fn terms(text: &str, advice: &str) -> Result<Option<(Amount, Amount)>, ValueError> {
    let lower = text.to_ascii_lowercase();
    let around = |mark: &str| {
        let (first, second) = lower.split_once(mark)?;
        let filler: &[char] = &[' ', '-', '–', '‑', '\u{a0}'];
        Some((
            term(first.trim_end_matches(filler), text, advice),
            term(second.trim_start_matches(filler), text, advice),
        ))
    };
    // Vendors have used both of these in both directions.
    if let Some((Ok(first), Ok(second))) = ["/", "to"].into_iter().find_map(around) {
        let message = format!("{} could mean {first}-for-{second} or {second}-for-{first}. {advice}", quoted(text));
        return Err(ValueError::new("ambiguous", message));
    }
    if let Some((first, second)) = lower.split_once(':') {
        return Ok(Some((term(first, text, advice)?, term(second, text, advice)?)));
    }
    ["for", "per"].into_iter().find_map(around).map(|(first, second)| Ok((first?, second?))).transpose()
}

fn term(text: &str, whole: &str, advice: &str) -> Result<Amount, ValueError> {
    let number = Number::read(text, Syntax::Typed, "").ok().filter(|_| !text.contains('$'));
    number
        .ok_or_else(|| ValueError::new("not_a_ratio", format!("{} is not a ratio. {advice}", quoted(whole))))?
        .to_amount()
}
