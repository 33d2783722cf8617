//! The same inputs under every version, venue or reading, with the step at which they part.

mod ex_date;
mod peg;

use crate::answer::Answer;
use crate::error::FieldError;
use crate::explain::Step;
use crate::request::{Question, Request};
use crate::version::Version;

/// The inputs under one version or reading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variant {
    pub version: &'static Version,
    /// The reading of the trigger, for a peg.
    pub reading: Option<&'static str>,
    /// Whether this is the variant that the request itself asked for, which the others are held against.
    pub is_asked: bool,
    /// An error where the inputs make no sense under this version.
    pub answer: Result<Answer, FieldError>,
    /// In the order of [`Comparison::headings`].
    pub cells: Vec<Cell>,
    /// Where this variant first parts from the one asked for, if its result differs.
    pub deciding_step: Option<Step>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub text: String,
    pub differs: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    pub headings: &'static [&'static str],
    pub variants: Vec<Variant>,
}

/// `None` for a rule with only one version.
pub fn compare(request: &Request) -> Option<Comparison> {
    match request.question() {
        Question::ExDate(question) => ex_date::compare(question),
        Question::Peg(question) => Some(peg::compare(question)),
        Question::ClosingCross(_) => None,
    }
}

fn cells<const N: usize>(texts: [String; N], asked: &[String; N]) -> Vec<Cell> {
    texts.into_iter().zip(asked).map(|(text, asked)| Cell { differs: text != *asked, text }).collect()
}

fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or("—".into(), |value| value.to_string())
}
