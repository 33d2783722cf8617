//! `roundlot ex-date`

use std::io;
use std::path::PathBuf;

use roundlot::{Answer, Id, Keyword, Kind, Observed};
use roundlot_formats::ex_date::{
    Book, BookCheck, BookDay, Caveat, CheckedRow, Exceptions, Observation, OrderRow, ReadPair, ReadRow, RowResult,
};
use roundlot_formats::{FileError, Report, Row, RowError, Tally};
use serde::Serialize;
use serde_json::{Value, json};

use crate::failure::{Completion, Failure};
use crate::flags::FileFlags;
use crate::results::{Results, detail};
use crate::summary::Summary;
use crate::{inputs, pipeline, report_file, typed_actions};

/// Take a book of open orders through one ex-date, or several
#[derive(clap::Args)]
#[command(after_help = EXAMPLE)]
pub struct Args {
    /// The open orders: CSV, a workbook, JSON or a FIX log, or - for standard input
    #[arg(long, value_name = "FILE")]
    orders: PathBuf,
    /// The corporate actions. May be repeated; they apply in the order given
    #[arg(long, value_name = "FILE", required_unless_present_any = typed_actions::NAMES)]
    actions: Vec<PathBuf>,
    /// The same book as it stood afterwards. Each order is matched by its id, and checked against the rule
    #[arg(long, value_name = "FILE")]
    after: Option<PathBuf>,
    /// Also write a report for your records, as one HTML page
    #[arg(long, value_name = "FILE", requires = "after")]
    report: Option<PathBuf>,
    #[command(flatten)]
    flags: FileFlags<{ Kind::ExDate as usize }>,
}

const EXAMPLE: &str = "Examples:
  roundlot ex-date --orders orders.csv --actions splits.csv --actions dividends.xlsx --rulebook finra
  roundlot ex-date --orders orders.csv --split 3-for-2 --rulebook finra
  roundlot ex-date --orders monday.csv --after tuesday.csv --actions actions.csv --rulebook finra --report day.html
  roundlot ex-date --orders april.csv --after today.csv --actions history.csv --rulebook finra \\
    --date 2026-04-01 --through 2026-12-18";

pub fn run(args: Args) -> Result<Completion, Failure> {
    let FileFlags { settings, json, summary } = args.flags;
    let mut report = Report::default();
    let orders = inputs::open(&args.orders)?;
    let actions = args.actions.iter().map(|path| inputs::open(path)).collect::<Result<Vec<_>, _>>()?;
    match args.after.as_deref().map(inputs::open).transpose()? {
        None => answer(Book::open((&orders, &actions), &settings, detail(json), &mut report)?, json, &summary, report),
        Some(after) => {
            let book = BookCheck::open((&orders, &actions), &after, &settings, detail(json), &mut report)?;
            let mut exceptions = args.report.is_some().then(Exceptions::default);
            let day = book.day().clone();
            let tally = check(book, json, exceptions.as_mut(), &mut report)?;
            if let Some((path, mut exceptions)) = args.report.zip(exceptions) {
                exceptions.finish(&day, |_| None);
                let mut files = vec![("Open orders", &orders)];
                files.extend(actions.iter().map(|file| ("Corporate actions", file)));
                files.push(("Book on the ex-date", &after));
                report_file::write(&path, files, &settings, |inputs| exceptions.report(&day, &tally, inputs, &report))?;
            }
            print_verdicts(&day, &tally, &summary, &report)
        }
    }
}

fn answer(mut book: Book, json: bool, summary: &Summary, mut report: Report) -> Result<Completion, Failure> {
    let day = book.day.clone();
    let answer = |row, report: &mut Report| day.answer_row(row, report);
    let line = |row| Line::of(row, None, &day);
    let tally = print_rows(|report| book.read(report), ReadRow::bytes, answer, json.then_some(line), &mut report)?;
    summary.print(&report, day.version(), &day.summary(&tally))
}

fn check(
    mut book: BookCheck,
    json: bool,
    mut exceptions: Option<&mut Exceptions>,
    report: &mut Report,
) -> Result<Tally, Failure> {
    let day = book.day().clone();
    let check = |pair, report: &mut Report| {
        let row = day.check_row(pair, report);
        exceptions.iter_mut().for_each(|exceptions| exceptions.add(&row));
        row
    };
    let line = |it: CheckedRow| Line::of(it.row, it.observation, &day);
    print_rows(|report| book.read(report), ReadPair::bytes, check, json.then_some(line), report)
}

fn print_verdicts(day: &BookDay, tally: &Tally, summary: &Summary, report: &Report) -> Result<Completion, Failure> {
    let unchecked = report.verdicts.unchecked_in_words().map(|words| format!("{words}. ")).unwrap_or_default();
    match summary.print(report, day.version(), &format!("{}. {unchecked}{}", day.summary(tally), report.verdicts))? {
        Completion::Clean if report.verdicts.differ > 0 => Ok(Completion::WithDifferences),
        completion => Ok(completion),
    }
}

/// Reads on one thread, and answers and prints on another. The output is JSON if there is a `json_line`, else CSV.
fn print_rows<Read: Send, Answered: Row>(
    mut read: impl FnMut(&mut Report) -> Result<Option<Read>, FileError>,
    bytes_of: fn(&Read) -> usize,
    mut answer: impl FnMut(Read, &mut Report) -> Answered + Send,
    json_line: Option<impl Fn(Answered) -> Line + Sync>,
    report: &mut Report,
) -> Result<Tally, Failure> {
    let print = |rows: &mut dyn Iterator<Item = Read>| {
        let mut answers = Report::default();
        let mut results = Results::new(io::stdout().lock(), Answered::HEADERS, json_line.is_some())?;
        for row in rows {
            let row = answer(row, &mut answers);
            results.row(&row)?;
            if let Some(line) = &json_line {
                results.json("", || line(row), "\n")?;
            }
        }
        Ok((results.finish()?.1, answers))
    };
    let (tally, answers) = pipeline::run(|| Ok(read(report)?), bytes_of, print)?;
    report.merge_answers(answers);
    Ok(tally)
}

/// An order's result as `roundlot eval` gives it, with its place in the book.
#[derive(Serialize)]
struct Line {
    id: Id,
    symbol: String,
    line: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    observed: Option<Observed>,
    #[serde(skip_serializing_if = "Option::is_none")]
    caveat: Option<Caveat>,
    #[serde(flatten)]
    result: Body,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Body {
    Answer(Box<Answer>),
    Skipped(Value),
    Errors { outcome: &'static str, errors: Vec<RowError> },
}

impl Line {
    fn of(row: OrderRow, observation: Option<Observation>, day: &BookDay) -> Self {
        let outcome = row.outcome();
        let untouched = |why| Answer::ExDate(day.untouched(row.order.as_ref(), why));
        let result = match row.result {
            RowResult::Answer(answer) => Body::Answer(Box::new(Answer::ExDate(answer))),
            RowResult::NoAction => Body::Answer(Box::new(untouched(RowResult::NO_ACTION))),
            RowResult::Skipped(why) => {
                // Only a file has this outcome and these reasons.
                let mut answer = json!(untouched(RowResult::SKIPPED));
                (answer["outcome"], answer["reason"]) = (outcome.into(), why.name().into());
                Body::Skipped(answer)
            }
            RowResult::Error(errors) => Body::Errors { outcome, errors },
        };
        let observed = observation.map(|it| it.observed);
        let caveat = observation.and_then(|it| it.caveat);
        Self { id: Id::Text(row.id.into()), symbol: row.symbol.into(), line: row.line, observed, caveat, result }
    }
}
