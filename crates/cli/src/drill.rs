//! `roundlot drill`

use std::io::{self, Write};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use roundlot::{Answer, Errors, Keyword, Request, parse};
use roundlot_drills::{Edition, Test, Topic, Track, USUAL_QUESTIONS, answer_key, worksheet};
use serde::Serialize;

use crate::failure::{Completion, Failure};

/// Print a training worksheet: the same one that the site gives for this edition, seed, count and topics
#[derive(clap::Args)]
#[command(after_help = EXAMPLE)]
pub struct Args {
    /// Any whole number. The same one always gives the same questions
    #[arg(long)]
    seed: u64,
    /// How many questions
    #[arg(long, default_value_t = USUAL_QUESTIONS)]
    count: u64,
    /// The topics, with commas between. Unless given: all of edition 1, or those in force today of a later one
    #[arg(long, value_delimiter = ',', value_parser = among(Edition::Third.topics()), ignore_case = true)]
    topics: Vec<Topic>,
    /// Which set of questions. The site uses 3. Edition 2 adds exdate and spotting; 3 adds pegtoday, quoting and close
    #[arg(long, value_name = "N", value_parser = among(Edition::ALL), default_value = "1")]
    edition: Edition,
    /// Which attempt. In edition 3, each has other figures
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    attempt: u32,
    /// Print the answer key instead
    #[arg(long, conflicts_with = "json")]
    key: bool,
    /// Print one JSON line a question, with its request and result
    #[arg(long)]
    json: bool,
}

const EXAMPLE: &str = "Example:
  roundlot drill --edition 3 --seed 42 --count 12 > sheet.txt
  roundlot drill --edition 3 --seed 42 --count 12 --key > key.txt";

#[derive(Serialize)]
struct Line<'a> {
    number: usize,
    topic: Topic,
    question: String,
    request: &'a Request,
    result: &'a Answer,
}

pub fn run(args: &Args) -> Result<Completion, Failure> {
    let mut usual = args.edition.topics().to_vec();
    usual.retain(|topic| args.edition == Edition::First || topic.track() == Some(Track::Today));
    let topics = if args.topics.is_empty() { &usual } else { &args.topics };
    let test = Test::new(args.edition, topics, args.count, args.seed)?.on_attempt(args.attempt);
    let unmade = |errors: Errors| Failure(format!("a question could not be made: {errors}"));
    let mut out = io::BufWriter::new(io::stdout().lock());
    if args.json {
        for (question, number) in test.questions().map_err(unmade)?.iter().zip(1..) {
            let line = Line {
                number,
                topic: question.topic,
                question: question.text(),
                request: &question.request,
                result: &question.answer,
            };
            serde_json::to_writer(&mut out, &line).map_err(io::Error::from)?;
            writeln!(out)?;
        }
    } else {
        out.write_all(if args.key { answer_key(&test) } else { worksheet(&test) }.map_err(unmade)?.as_bytes())?;
    }
    out.flush()?;
    Ok(Completion::Clean)
}

/// Lists its choices in the help, and takes their other spellings too.
fn among<W: Keyword + Send + Sync>(words: &'static [W]) -> impl TypedValueParser<Value = W> {
    let choices = words.iter().map(|word| PossibleValue::new(word.name()).aliases(word.spellings()));
    PossibleValuesParser::new(choices).try_map(|name| parse::keyword(&name, parse::Syntax::Typed))
}
