//! Requests from JSON. It gives the same inputs that a Rust program builds, and every error at once.

mod closing_cross;
mod closing_price;
mod ex_date;
mod find_ex_date;
mod observed;
mod peg;
mod quote_check;
mod record;
mod version;

use serde::de::Error;
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use self::record::{Field, Reader, Record, json_text};
use crate::error::{Errors, ValueError};
use crate::id::Id;
use crate::kinds::{Input, Kind};
use crate::limits;
use crate::parse::{self, Syntax};
use crate::request::Request;
use crate::text::one_of;
use crate::value::Keyword;

impl Request {
    /// Reads one JSON request, reporting every problem at once.
    pub fn from_json(json: &str) -> Result<Self, Errors> {
        read(json, Syntax::Plain)
    }

    /// The same shape as a form holds it: values as people type them, and empty strings for what is left out.
    pub fn from_typed_json(json: &str) -> Result<Self, Errors> {
        read(json, Syntax::Typed)
    }
}

/// Reads as [`Request::from_json`] does, with its errors joined into one message.
///
/// A number must be seen as written, and never as a float, so this works with `serde_json` alone, and not inside
/// `#[serde(flatten)]` or a tagged enum, which parse it first.
impl<'de> Deserialize<'de> for Request {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let json = Box::<RawValue>::deserialize(deserializer)?;
        Self::from_json(json.get()).map_err(D::Error::custom)
    }
}

fn read(json: &str, syntax: Syntax) -> Result<Request, Errors> {
    if json.len() > limits::REQUEST_BYTES {
        return Err(request_too_long());
    }
    let reader = Reader::new(syntax);
    let root = reader.root(json.trim_start_matches('\u{feff}')).ok();
    let id = root.as_ref().and_then(id);
    let input = root.as_ref().and_then(|record| input(record).ok());
    match (input, reader.take_errors()) {
        (Some(input), errors) if errors.is_empty() => Ok(Request { id, input }),
        (_, errors) => Err(Errors { id, errors }),
    }
}

/// The refusal of a request that is over the size limit, for a reader that stops before it has all of it.
pub fn request_too_long() -> Errors {
    ValueError::over_limit(format!("The limit for a request is {} MB.", limits::REQUEST_BYTES >> 20)).at("").into()
}

fn id(record: &Record) -> Option<Id> {
    let json = record.raw("id")?;
    let id = json_text(json).map(|text| Id::Text(text.into())).or_else(|| json.parse().map(Id::Number).ok());
    if id.is_none() {
        record.report("id", ValueError::new("wrong_type", "Must be a string or a whole number."));
    }
    id
}

fn input(record: &Record) -> Field<Input> {
    let kinds = || format!("the kind of request: {}", one_of(Kind::ALL.iter().map(|kind| kind.name())));
    match record.optional("kind", parse::keyword)?.ok_or_else(|| record.missing("kind", &kinds()))? {
        Kind::ExDate => ex_date::read(record).map(Input::ExDate),
        Kind::Peg => peg::read(record).map(Input::Peg),
        Kind::ClosingCross => closing_cross::read(record).map(Input::ClosingCross),
        Kind::FindExDate => find_ex_date::read(record).map(Input::FindExDate),
        Kind::ClosingPrice => closing_price::read(record).map(Input::ClosingPrice),
        Kind::QuoteCheck => quote_check::read(record).map(Input::QuoteCheck),
    }
}
