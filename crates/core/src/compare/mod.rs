//! The same inputs under every version, venue or reading, with the step at which they part.

mod ex_date;
mod peg;

use crate::error::FieldError;
use crate::explain::{Step, Version};
use crate::kinds::{Answer, Input};

use crate::request::Request;

/// The inputs under one version or reading.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variant {
    /// The version that was applied.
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

/// One figure of a [`Variant`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// The figure, for a person.
    pub text: String,
    /// Whether the variant that was asked for has another.
    pub differs: bool,
}

/// A table with one row for each version or reading.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// What each variant's cells hold.
    pub headings: &'static [&'static str],
    /// The rows, oldest version first.
    pub variants: Vec<Variant>,
}

/// Answers the request under every version, venue or reading. `None` where there is nothing to compare.
pub fn compare(request: &Request) -> Option<Comparison> {
    match request.input() {
        Input::ExDate(input) => ex_date::compare(input),
        Input::Peg(input) => Some(peg::compare(input)),
        _ => None,
    }
}

fn cells<const N: usize>(texts: [String; N], asked: &[String; N]) -> Vec<Cell> {
    texts.into_iter().zip(asked).map(|(text, asked)| Cell { differs: text != *asked, text }).collect()
}

fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or("—".into(), |value| value.to_string())
}
