//! Splits pasted text into cells. CSV readers skip blank lines, which in one pasted column are empty cells.

use std::mem::take;

use super::{MOST_ROWS, Refusal};

/// The rows of trimmed cells, without any empty lines at the end.
pub fn split(text: &str, separator: char) -> Result<Vec<Vec<String>>, Refusal> {
    let mut rows = Vec::new();
    let mut row = Vec::new();
    let mut cell = String::new();
    let mut is_quoted = false;
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut letters = text.trim_end_matches('\n').chars().chain(['\n']).peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '"' if is_quoted && letters.next_if_eq(&'"').is_some() => cell.push('"'),
            '"' if is_quoted || cell.trim().is_empty() => is_quoted = !is_quoted,
            _ if is_quoted || (letter != separator && letter != '\n') => cell.push(letter),
            _ => {
                row.push(take(&mut cell).trim().to_owned());
                if letter == '\n' {
                    rows.push(take(&mut row));
                }
            }
        }
        // One more than the limit may be a header.
        if rows.len() > MOST_ROWS + 1 {
            return Err(Refusal::TooManyRows);
        }
    }
    if is_quoted { Err(Refusal::OpenQuote { line: rows.len() + 1 }) } else { Ok(rows) }
}
