//! `roundlot peg`

use std::io::{self, Seek, Write};
use std::path::PathBuf;

use roundlot::{Answer, Kind};
use roundlot_formats::peg::{self, TapeRow};
use roundlot_formats::{Report, Row};
use serde_json::json;
use tempfile::SpooledTempFile;

use crate::failure::{Completion, Failure};
use crate::flags::FileFlags;
use crate::inputs;
use crate::results::{Results, detail};

/// Walk a Market Maker Peg Order through a tape of quotes
#[derive(clap::Args)]
#[command(after_help = "Example:\n  roundlot peg --version latest --class B --side bid --tape quotes.csv")]
#[command(mut_arg("class", |flag| flag.required(true)), mut_arg("side", |flag| flag.required(true)))]
pub struct Args {
    /// The quotes: CSV, a workbook or JSON, or - for standard input
    #[arg(long, value_name = "FILE")]
    tape: PathBuf,
    #[command(flatten)]
    flags: FileFlags<{ Kind::Peg as usize }>,
}

const HELD_IN_MEMORY: usize = 4 << 20;

pub fn run(Args { tape, flags: FileFlags { settings, json, summary } }: Args) -> Result<Completion, Failure> {
    let mut report = Report::default();

    // Held back until the tape's last row has shown that it is about one symbol and one day.
    // In JSON the events and the bad rows are two lists, so each has its own spool.
    let spooling = |error| Failure::writing("a temporary file", &error);
    let spool = || Results::new(SpooledTempFile::new(HELD_IN_MEMORY), TapeRow::HEADERS, json).map_err(spooling);
    let mut lists = [spool()?, spool()?];
    let mut commas = ["", ""];
    let mut written = Ok(());
    let ending = peg::run(&inputs::open(&tape)?, &settings, &mut report, |seen| {
        if let Some(row) = TapeRow::of(seen, detail(json)).filter(|_| written.is_ok()) {
            written = lists[0].row(&row).and_then(|()| match &row {
                TapeRow::Event(event) => lists[0].json(std::mem::replace(&mut commas[0], ","), || event, ""),
                TapeRow::Error(errors) => errors
                    .iter()
                    .try_for_each(|error| lists[1].json(std::mem::replace(&mut commas[1], ","), || error, "")),
            });
        }
    })?;
    written.map_err(spooling)?;
    let [events, errors] =
        lists.map(|list| list.finish().and_then(|(mut spool, _)| spool.rewind().map(|()| spool)).map_err(spooling));

    let result = ending.summary();
    let mut out = io::stdout().lock();
    if json {
        let mut rest = json!(Answer::Peg(ending.answer));
        rest.as_object_mut().map(|fields| fields.remove("events"));
        write!(out, r#"{},"events":["#, rest.to_string().strip_suffix('}').unwrap_or_default())?;
        io::copy(&mut events?, &mut out)?;
        write!(out, r#"],"row_errors":["#)?;
        io::copy(&mut errors?, &mut out)?;
        writeln!(out, "]}}")?;
    } else {
        io::copy(&mut events?, &mut out)?;
    }
    out.flush()?;
    summary.print(&report, ending.order.version(), &result)
}
