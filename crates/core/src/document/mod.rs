//! An answer as a document: plain text for a terminal, and HTML or Markdown for a manual.

mod html;
mod markdown;
mod outline;
mod text;

use self::outline::Outline;
use crate::kinds::Answer;

impl Answer {
    /// The answer with its steps, sources and notes, as one `div` of plain, escaped HTML.
    ///
    /// It has no headings, styles or blank lines, so it can stand in any page, in Markdown and in MDX.
    pub fn to_html(&self) -> String {
        html::write(&Outline::of(self))
    }

    /// The same as Markdown.
    pub fn to_markdown(&self) -> String {
        markdown::write(&Outline::of(self))
    }
}
