//! `roundlot quotes`

use std::io;
use std::path::{Path, PathBuf};

use roundlot::{Answer, Keyword, Kind, QuoteVerdict};
use roundlot_formats::quote_check::{LapseRow, QuoteFiles, QuoteRun, SymbolDay, is_halt};
use roundlot_formats::{Report, Row};
use serde_json::{Value, json};

use crate::failure::{Completion, Failure};
use crate::flags::FileFlags;
use crate::results::{Results, detail};
use crate::{inputs, report_file};

/// Find where a market maker's own quotes lapsed from Nasdaq's quoting obligation
#[derive(clap::Args)]
#[command(after_help = "Example:\n  roundlot quotes --tape tape.csv --quotes ours.csv --class A --report day.html")]
pub struct Args {
    /// The market: CSV, a workbook or JSON, or - for standard input
    #[arg(long, value_name = "FILE")]
    tape: PathBuf,
    /// The firm's own quotes, with both sides on a row or one side a row
    #[arg(long, value_name = "FILE")]
    quotes: PathBuf,
    /// Also write a report for your records, as one HTML page
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    flags: FileFlags<{ Kind::QuoteCheck as usize }>,
}

pub fn run(args: Args) -> Result<Completion, Failure> {
    let FileFlags { mut settings, json, summary } = args.flags;
    let is_a_file = |text: &String| !is_halt(text) && Path::new(text).exists();
    let (halts, typed): (Vec<_>, Vec<_>) = settings.suspended.take().into_iter().flatten().partition(is_a_file);
    settings.suspended = Some(typed);
    let halts = halts.iter().map(|path| inputs::open(Path::new(path))).collect::<Result<Vec<_>, _>>()?;
    let (tape, quotes) = (inputs::open(&args.tape)?, inputs::open(&args.quotes)?);

    let mut report = Report::default();
    let run = QuoteRun::run(
        &QuoteFiles { tape: &tape, quotes: &quotes, halts: &halts },
        &settings,
        detail(json),
        &mut report,
    )?;
    let mut results = Results::new(io::stdout().lock(), LapseRow::HEADERS, json)?;
    run.rows().try_for_each(|row| results.row(&row))?;
    run.symbols.iter().try_for_each(|day| results.json("", || line(day), "\n"))?;
    drop(results.finish()?);
    if let Some(path) = &args.report {
        let files = [("Tape", &tape), ("Our quotes", &quotes)].into_iter().chain(halts.iter().map(|it| ("Halts", it)));
        report_file::write(path, files.collect(), &settings, |inputs| run.report(inputs, &report))?;
    }
    match summary.print(&report, run.version, &run.summary())? {
        Completion::Clean if run.lapse_count() > 0 => Ok(Completion::WithDifferences),
        completion => Ok(completion),
    }
}

fn line(day: &SymbolDay) -> Value {
    let mut line = match &day.checked {
        Some((_, answer)) => json!(Answer::QuoteCheck(answer.clone())),
        None => json!({"verdict": QuoteVerdict::NotChecked.name(), "lapses": []}),
    };
    line["symbol"] = day.symbol.as_str().into();
    line
}
