//! `roundlot close`

use std::io;
use std::path::PathBuf;

use roundlot::{Answer, Kind};
use roundlot_formats::closing_price::{CloseRow, CloseRun};
use roundlot_formats::{Outcome, Report, Row};
use serde_json::{Value, json};

use crate::failure::{Completion, Failure};
use crate::flags::FileFlags;
use crate::inputs;
use crate::results::{Results, detail};

/// Find each symbol's official closing price when Nasdaq's closing cross cannot run
#[derive(clap::Args)]
#[command(after_help = "Example:\n  roundlot close --trades trades.csv --decided-at 15:20")]
#[command(mut_arg("decided-at", |flag| flag.required(true)))]
pub struct Args {
    /// The day's trades, with their sizes: CSV, a workbook or JSON, or - for standard input
    #[arg(long, value_name = "FILE")]
    trades: PathBuf,
    /// Each symbol's alternate_close, prior_close or both
    #[arg(long, value_name = "FILE")]
    closes: Option<PathBuf>,
    #[command(flatten)]
    flags: FileFlags<{ Kind::ClosingPrice as usize }>,
}

pub fn run(Args { trades, closes, flags: FileFlags { settings, json, summary } }: Args) -> Result<Completion, Failure> {
    let mut report = Report::default();
    let closes = closes.as_deref().map(inputs::open).transpose()?;
    let run = CloseRun::run((&inputs::open(&trades)?, closes.as_ref()), &settings, &mut report)?;
    let mut results = Results::new(io::stdout().lock(), CloseRow::HEADERS, json)?;
    for row in run.rows(detail(json)) {
        let row = row?;
        results.row(&row)?;
        results.json("", || line(row), "\n")?;
    }
    summary.print(&report, run.version(), &results.finish()?.1.of("symbol"))
}

fn line(CloseRow { symbol, answer }: CloseRow) -> Value {
    let mut line = match answer {
        Ok(answer) => json!(Answer::ClosingPrice(answer)),
        Err(errors) => json!({"basis": Outcome::ERROR, "errors": errors}),
    };
    line["symbol"] = symbol.into();
    line
}
