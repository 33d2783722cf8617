//! What one cell can say, beyond what a person types into a form. The last word on each value is the core's parser.

pub mod conditions;
pub mod moment;
pub mod number;
pub mod phrase;
pub mod symbol;
pub mod vocabulary;

use roundlot::parse::squeezed;

/// What programs and people put in a cell that has no value.
#[inline]
pub fn is_blank_mark(text: &str) -> bool {
    const MARKS: [&str; 10] = ["-", "--", "–", "—", "n/a", "na", "nan", "nat", "null", "none"];
    // Every cell comes through here, and its first letter clears nearly all.
    text.starts_with(['-', '–', '—', 'n', 'N']) && MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(text))
}

/// Whether the text is one of the words, in any case and with any spaces or punctuation.
#[inline]
pub fn is_among(text: &str, words: &[&str]) -> bool {
    !text.is_empty() && words.iter().any(|word| squeezed(text).eq(squeezed(word)))
}

/// A figure, a date or a time, as no header is.
pub fn looks_like_data(text: &str) -> bool {
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    digits > 0 && digits >= text.bytes().filter(u8::is_ascii_alphabetic).count()
}

/// Whether the text has any of these parts, in any case. They have spaces between.
pub fn mentions(text: &str, parts: &str) -> bool {
    let text = text.to_ascii_lowercase();
    parts.split(' ').any(|part| text.contains(part))
}
