//! Brokers put words around their figures: `200 Shares`, `Limit at $40.00`, `Stop market $18.00`.

use super::vocabulary::{PRICINGS, Pricing, Vocabulary};

/// An order's type and prices, from one cell.
#[derive(Debug, PartialEq, Eq)]
pub struct PricePhrase<'a> {
    pub pricing: Pricing,
    pub limit: Option<&'a str>,
    pub stop: Option<&'a str>,
    /// Only their order tells the stop from the limit.
    pub is_by_order: bool,
}

const FILLERS: [&str; 5] = ["at", "price", "of", "and", "with"];

/// `None` unless every word is understood.
pub fn prices(text: &str) -> Option<PricePhrase<'_>> {
    // Each figure, with the words that lead up to it.
    let mut clauses: Vec<(String, &str)> = Vec::new();
    let mut words = String::new();
    for token in
        text.split(|c: char| c.is_whitespace() || "/@;".contains(c)).map(|token| token.trim_matches([',', ':']))
    {
        if token.contains(|c: char| c.is_ascii_digit()) {
            clauses.push((std::mem::take(&mut words), token));
        } else if token != "$" && !super::is_among(token, &FILLERS) {
            words += token;
        }
    }
    let one = |pricing, limit, stop| Some(PricePhrase { pricing, limit, stop, is_by_order: false });
    match &clauses[..] {
        [] => one(PRICINGS.meaning(&words)?, None, None),
        [(before, figure)] => match PRICINGS.meaning(&format!("{before}{words}"))? {
            pricing @ (Pricing::Limit | Pricing::LimitOnClose) => one(pricing, Some(figure), None),
            pricing @ (Pricing::Stop | Pricing::StopLimit) => one(pricing, None, Some(figure)),
            // Its figure is the trail, and no price.
            pricing @ (Pricing::TrailingStop | Pricing::TrailingStopLimit) => one(pricing, None, None),
            _ => None,
        },
        [(first_words, first), (second_words, second)] if words.is_empty() => {
            match (PRICINGS.meaning(first_words)?, PRICINGS.meaning(second_words)) {
                (Pricing::Stop | Pricing::StopLimit, Some(Pricing::Limit)) => {
                    one(Pricing::StopLimit, Some(second), Some(first))
                }
                (Pricing::Limit | Pricing::StopLimit, Some(Pricing::Stop)) => {
                    one(Pricing::StopLimit, Some(first), Some(second))
                }
                (Pricing::StopLimit, None) if second_words.is_empty() => {
                    Some(PricePhrase { is_by_order: true, ..one(Pricing::StopLimit, Some(second), Some(first))? })
                }
                _ => None,
            }
        }
        _ => None,
    }
}

/// A size without the word `Shares` after it.
pub fn without_shares(text: &str) -> &str {
    without_word(text, &["shares", "share", "shs", "sh"]).unwrap_or(text)
}

pub fn counts_contracts(text: &str) -> bool {
    without_word(text, &["contracts", "contract"]).is_some()
}

fn without_word<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    if !text.ends_with(|c: char| c.is_ascii_alphabetic()) {
        return None;
    }
    let figure = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    super::is_among(&text[figure.len()..], words).then(|| figure.trim_end())
}
