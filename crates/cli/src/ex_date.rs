//! `roundlot ex-date`

use std::io;
use std::path::PathBuf;

use roundlot::internal::ex_date::Rulebook;
use roundlot::internal::parse;
use roundlot::{Answer, Id};
use roundlot_formats::ex_date::{Book, Options, OrderRow, Verdict, ports};
use roundlot_formats::{RatioOrder, Report, Row, RowError};
use serde::Serialize;
use serde_json::{Value, json};

use crate::failure::{Done, Failure};
use crate::flags::{Common, READING, typed, word};
use crate::results::{Results, detail};
use crate::{inputs, summary};

/// Take a book of open orders through one day's corporate actions
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  roundlot ex-date --orders orders.csv --actions splits.csv --actions dividends.xlsx --rulebook finra"
)]
pub struct Args {
    /// The open orders: CSV, TSV or xlsx, or - for standard input
    #[arg(long, value_name = "FILE")]
    orders: PathBuf,
    /// The corporate actions. May be repeated; they apply in the order given
    #[arg(long, value_name = "FILE", required = true)]
    actions: Vec<PathBuf>,
    /// Whose rule to apply; nasdaq unless given. An order at a broker today meets finra
    #[arg(long, value_parser = word::<Rulebook>(), ignore_case = true)]
    rulebook: Option<Rulebook>,
    /// Shares in a round lot, for orders whose row does not say
    #[arg(long, value_name = "SHARES", value_parser = typed(parse::size))]
    round_lot: Option<u64>,
    /// The ports that opted in to adjustment, with commas between. Orders on any other are cancelled
    #[arg(long, value_name = "PORTS")]
    adjust_ports: Option<Vec<String>>,
    /// Whether the port opted in, for orders whose row does not say; assumed otherwise
    #[arg(long, value_name = "yes|no", value_parser = parse::flag)]
    port_opted_in: Option<bool>,
    /// Apply only the first of two actions that look like one listed twice
    #[arg(long)]
    skip_duplicates: bool,
    #[command(flatten)]
    common: Common,
    /// Which way round ratios such as 1/2 or 0.5 are written
    #[arg(long, value_parser = word::<RatioOrder>(), ignore_case = true, help_heading = READING)]
    ratio: Option<RatioOrder>,
}

pub fn run(args: Args) -> Result<Done, Failure> {
    let Args { orders, actions, rulebook, round_lot, adjust_ports, port_opted_in, skip_duplicates, common, ratio } =
        args;
    let adjust_ports = adjust_ports.map(|lists| ports(&lists.join(",")));
    let options = Options { rulebook, round_lot, adjust_ports, port_opted_in, skip_duplicates };
    let (json, settings, mut report) = (common.json, common.settings(ratio), Report::default());
    let orders = inputs::open(&orders)?;
    let actions = actions.iter().map(|path| inputs::open(path)).collect::<Result<Vec<_>, _>>()?;
    let mut book = Book::open((&orders, &actions), (&options, &settings), detail(json), &mut report)?;
    let version = &book.day.chosen.edition.version;

    let mut next = book.next(&mut report)?;
    let mut results = Results::new(io::stdout().lock(), OrderRow::HEADERS, json)?;
    while let Some(row) = next {
        results.row(&row)?;
        results.json("", || Line::of(row, version.id), "\n")?;
        next = book.next(&mut report)?;
    }
    let (_, tally) = results.finish()?;
    Ok(summary::print(&report, version, &book.day.summary(&tally)))
}

/// An order's result as `roundlot eval` gives it, with its place in the book.
#[derive(Serialize)]
struct Line {
    id: Id,
    symbol: String,
    line: u64,
    #[serde(flatten)]
    result: Body,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Body {
    Answer(Answer),
    Untouched(Value),
    Errors { outcome: &'static str, errors: Vec<RowError> },
}

impl Line {
    fn of(row: OrderRow, version: &str) -> Self {
        let (outcome, order) = (row.outcome(), row.order.map(|(order, _)| order));
        let untouched = |summary: &str, reason: Option<&str>| {
            Body::Untouched(json!({
                "kind": "ex_date", "version": version, "summary": summary, "outcome": outcome, "reason": reason,
                "size": order.map(|order| order.size), "price": order.and_then(|order| order.price),
                "stop_price": order.and_then(|order| order.stop_price), "steps": [], "notes": [],
            }))
        };
        let result = match row.verdict {
            Verdict::Answer(answer) => Body::Answer(Answer::ExDate(answer)),
            Verdict::NoAction => untouched(Verdict::NO_ACTION, None),
            Verdict::Skipped(why) => untouched(Verdict::SKIPPED, Some(why)),
            Verdict::Error(errors) => Body::Errors { outcome, errors },
        };
        Self { id: Id::Text(row.id), symbol: row.symbol, line: row.line, result }
    }
}
