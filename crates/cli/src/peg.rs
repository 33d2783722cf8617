//! `roundlot peg`

use std::io::{self, Seek, Write};
use std::path::PathBuf;

use roundlot::{Amount, Answer, Class, FieldError, PegOrder, PegRounding, PegSide, Price, Time, Trigger, parse};
use roundlot_formats::peg::{self, TapeRow};
use roundlot_formats::{Report, Row};
use serde_json::json;
use tempfile::SpooledTempFile;

use crate::failure::{Completion, Failure};
use crate::flags::{Common, keyword, typed};
use crate::results::{Results, detail};
use crate::{inputs, summary};

/// Walk a Market Maker Peg Order through a tape of quotes
#[derive(clap::Args)]
#[command(after_help = "Example:\n  roundlot peg --class B --side bid --tape quotes.csv")]
pub struct Args {
    /// The security's class under Rule 4120(a)(11)
    #[arg(long, value_parser = keyword::<Class>(), ignore_case = true)]
    class: Class,
    /// The order's side
    #[arg(long, value_parser = keyword::<PegSide>(), ignore_case = true)]
    side: PegSide,
    /// The quotes: CSV, a workbook or JSON, or - for standard input
    #[arg(long, value_name = "FILE")]
    tape: PathBuf,
    /// Enter the order at this time, on the market as it stands then; at the tape's first row unless given
    #[arg(long, value_name = "TIME", value_parser = typed(parse::time))]
    enter_at: Option<Time>,
    /// The price of an order that is already on the book
    #[arg(long, value_name = "PRICE", value_parser = typed(parse::order_price))]
    resting_price: Option<Price>,
    /// The order's limit
    #[arg(long, value_name = "PRICE", value_parser = typed(parse::order_price))]
    limit_price: Option<Price>,
    /// A tighter offset, in percent
    #[arg(long, value_name = "PERCENT", value_parser = typed(parse::percent))]
    offset_percent: Option<Amount>,
    /// A tighter offset, in dollars
    #[arg(long, value_name = "DOLLARS", value_parser = typed(parse::amount), conflicts_with = "offset_percent")]
    offset_amount: Option<Amount>,
    /// The reading of the too-close trigger; examples unless given
    #[arg(long, value_parser = keyword::<Trigger>(), ignore_case = true)]
    trigger: Option<Trigger>,
    /// How the price is brought onto a tick; nearest unless given
    #[arg(long, value_parser = keyword::<PegRounding>(), ignore_case = true)]
    rounding: Option<PegRounding>,
    #[command(flatten)]
    common: Common,
}

impl Args {
    fn order(&self) -> Result<PegOrder, FieldError> {
        let mut order = PegOrder::new(self.class, self.side).with_trigger(self.trigger).with_rounding(self.rounding);
        if let Some(price) = self.resting_price {
            order = order.with_resting_price(price)?;
        }
        if let Some(price) = self.limit_price {
            order = order.with_limit_price(price)?;
        }
        if let Some(percent) = self.offset_percent {
            order = order.with_offset_percent(percent)?;
        }
        if let Some(dollars) = self.offset_amount {
            order = order.with_offset_amount(dollars)?;
        }
        Ok(order)
    }
}

const HELD_IN_MEMORY: usize = 4 << 20;

pub fn run(args: Args) -> Result<Completion, Failure> {
    let order = args.order()?;
    let Args { tape, enter_at, common, .. } = args;
    let json = common.json;
    let settings = common.settings(None);
    let mut report = Report::default();

    // Held back until the tape's last row has shown that it is about one symbol and one day.
    // In JSON the events and the bad rows are two lists, so each has its own spool.
    let spooling = |error| Failure::writing("a temporary file", &error);
    let spool = || Results::new(SpooledTempFile::new(HELD_IN_MEMORY), TapeRow::HEADERS, json).map_err(spooling);
    let mut lists = [spool()?, spool()?];
    let mut commas = ["", ""];
    let mut written = Ok(());
    let ending = peg::run(&inputs::open(&tape)?, (order, enter_at), &settings, &mut report, |seen| {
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
    Ok(summary::print(&report, ending.order.version(), &result))
}
