//! `roundlot cross`

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use roundlot::{Answer, Kind};
use roundlot_formats::closing_cross::{CrossRun, FillRow};
use roundlot_formats::{Report, Row, RowError};
use serde::Serialize;

use crate::failure::{Completion, Failure};
use crate::flags::FileFlags;
use crate::inputs;
use crate::results::{Results, detail};

/// Run the Contingency Closing Cross on a closing book
#[derive(clap::Args)]
#[command(after_help = "Example:\n  roundlot cross --orders book.csv --trades trades.csv --drop executions.drop")]
pub struct Args {
    /// The closing book: CSV, a workbook, JSON or a FIX log, or - for standard input
    #[arg(long, value_name = "FILE")]
    orders: PathBuf,
    /// The day's trades
    #[arg(long, value_name = "FILE")]
    trades: PathBuf,
    /// Also write the executions here, in Nasdaq's DROP format
    #[arg(long, value_name = "FILE")]
    drop: Option<PathBuf>,
    #[command(flatten)]
    flags: FileFlags<{ Kind::ClosingCross as usize }>,
}

#[derive(Serialize)]
struct Whole<'a> {
    #[serde(flatten)]
    answer: Answer,
    row_errors: Vec<&'a RowError>,
}

pub fn run(
    Args { orders, trades, drop, flags: FileFlags { settings, json, summary } }: Args,
) -> Result<Completion, Failure> {
    let mut report = Report::default();
    let target = drop.as_ref().and_then(|path| fs::canonicalize(path).ok());
    if target.is_some() && [&orders, &trades].iter().any(|input| fs::canonicalize(input).ok() == target) {
        return Err(Failure("--drop names one of the input files, which it would overwrite.".into()));
    }
    let close =
        CrossRun::run((&inputs::open(&orders)?, &inputs::open(&trades)?), &settings, detail(json), &mut report)?;
    if let Some(path) = drop {
        match close.check_drop() {
            Ok(()) => write_drop(&close, target.as_deref().unwrap_or(&path))
                .map_err(|error| Failure::writing(path.display(), &error))?,
            Err(why) => {
                report.warnings.push(format!("{} was not written. {why}", path.display()).into());
                report.bad_rows += 1;
            }
        }
    }

    let mut results = Results::new(io::stdout().lock(), FillRow::HEADERS, json)?;
    close.rows().try_for_each(|row| results.row(&row))?;
    let result = close.summary(&results.tally);
    let row_errors = close.left_out.iter().filter_map(|row| row.why.as_ref().err()).flatten().collect();
    results.json("", || Whole { answer: Answer::ClosingCross(close.answer), row_errors }, "\n")?;
    results.finish().map(|_| ())?;
    summary.print(&report, close.input.version(), &result)
}

/// Written beside its place and then renamed, so that a failure leaves the old file or none.
fn write_drop(close: &CrossRun, path: &Path) -> io::Result<()> {
    let write = |file: &fs::File| {
        let mut out = BufWriter::new(file);
        close.drop_lines().flatten().try_for_each(|line| out.write_all(line.as_bytes()))?;
        out.flush()
    };
    // A device or a pipe must be written to, not replaced.
    if fs::metadata(path).is_ok_and(|about| !about.is_file()) {
        return write(&fs::File::options().write(true).open(path)?);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made as any new file is, since a temporary file's own permissions would keep it from other users.
    let draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    write(draft.as_file())?;
    draft.as_file().sync_all()?;
    draft.persist(path).map(drop).map_err(|failed| failed.error)
}
