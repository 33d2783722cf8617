//! The small pieces of wording that Roundlot's sentences share, for front ends that write their own.

use std::fmt;

/// A count that prints with thousands separators.
#[derive(Clone, Copy, Debug)]
pub struct Count(pub u64);

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            ..1000 => write!(f, "{}", self.0),
            count => write!(f, "{},{:03}", Count(count / 1000), count % 1000),
        }
    }
}

/// A count and its noun: "1 order", "1,200 orders".
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", Count(count), if count == 1 { "" } else { "s" })
}

/// A user's text for a message: in quotes, cut short, and on one line.
pub fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(40).is_some() { "…" } else { "" })
}

/// "a, b or c".
pub fn one_of<T: AsRef<str>>(choices: impl IntoIterator<Item = T>) -> String {
    let choices: Vec<T> = choices.into_iter().collect();
    match &choices.iter().map(T::as_ref).collect::<Vec<_>>()[..] {
        [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        only => only.concat(),
    }
}

/// A sentence or a price with thousands separators in its dollars: "$1203.50" becomes "$1,203.50".
pub fn with_separators(text: &str) -> String {
    let mut parts = text.split('$');
    let mut grouped = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (digits, rest) = part.split_at(part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len()));
        grouped += &match digits.parse() {
            Ok(dollars) if !digits.starts_with('0') => format!("${}{rest}", Count(dollars)),
            _ => format!("${part}"),
        };
    }
    grouped
}

/// A title, to go inside a sentence.
#[doc(hidden)]
pub fn uncapitalized(title: &str) -> String {
    let (first, rest) = title.split_at_checked(1).unwrap_or_default();
    first.to_ascii_lowercase() + rest
}

/// Text for HTML, XML or Markdown. `also` holds what else is special where it goes, such as an attribute's quote.
#[doc(hidden)]
pub fn escaped(text: &str, also: &str) -> String {
    let mut markup = String::new();
    for c in text.chars() {
        match c {
            '&' => markup += "&amp;",
            '<' => markup += "&lt;",
            '>' => markup += "&gt;",
            _ if !also.contains(c) => markup.push(c),
            '"' => markup += "&quot;",
            _ => markup += &format!("&#{};", u32::from(c)),
        }
    }
    markup
}

#[cfg(test)]
mod tests {
    #[test]
    fn markup_stays_text() {
        assert_eq!(super::escaped(r#"<a b="&lt;">"#, "\""), "&lt;a b=&quot;&amp;lt;&quot;&gt;");
        assert_eq!(super::escaped(r#"{"it's"}"#, "'"), r#"{"it&#39;s"}"#);
    }
}
