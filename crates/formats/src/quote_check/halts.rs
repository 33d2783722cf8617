//! The times with no duty to quote, from files and as typed.

use std::cmp::Ordering::{Equal, Greater, Less};

use roundlot::parse::{self, Syntax};
use roundlot::text::quoted;
use roundlot::{Date, FieldError, Suspension, Time, ValueError};

use super::own_quotes::OwnQuotes;
use crate::cell::moment::Moment;
use crate::cell::symbol::identity;
use crate::layout::Field;
use crate::limits;
use crate::report::{FileError, Remedy, Report, RowError};
use crate::settings::{Setting, Settings};
use crate::table::{CellError, Table, TableBuilder};

pub struct Halts(Vec<Halt>);

struct Halt {
    /// `None` for every symbol.
    symbol: Option<String>,
    from: Moment,
    to: Option<Moment>,
    is_typed: bool,
}

/// Whether the text is a halt, and not the name of a file of them.
pub fn is_halt(text: &str) -> bool {
    typed(text).is_some()
}

/// `11:01-11:06`, `ABCD=11:01-11:06`, or `15:20-` for the rest of the day.
fn typed(text: &str) -> Option<Halt> {
    let (symbol, times) = text.split_once('=').map_or((None, text), |(symbol, times)| (Some(symbol), times));
    let symbol = symbol.map(|symbol| parse::symbol(symbol, Syntax::Typed)).transpose().ok()?;
    let at = |text| parse::time(text, Syntax::Typed).ok().map(|time| Moment { date: None, time });
    let (from, to) = times.split_once(['-', '–'])?;
    let to = if to.trim().is_empty() { None } else { Some(at(to)?) };
    Some(Halt { symbol: symbol.map(|symbol| identity(&symbol).into()), from: at(from)?, to, is_typed: true })
}

impl Halts {
    /// A halt that cannot be read stops the job, since its time would be taken for a lapse.
    pub fn read(files: &[TableBuilder], settings: &Settings, report: &mut Report) -> Result<Self, FileError> {
        let mut halts = Vec::new();
        for text in settings.suspended.iter().flatten() {
            let message = || format!("{} is not a halt. Write it as 11:01-11:06, or ABCD=11:01-11:06.", quoted(text));
            let halt = typed(text).filter(|halt| halt.to.is_none_or(|to| to > halt.from));
            halts.push(halt.ok_or_else(|| Remedy::Give(Setting::Suspended).asking(message()))?);
        }
        for file in files {
            let mut table = file.open(report)?;
            while table.advance(report)? {
                halts.push(row(&mut table).map_err(|_| FileError::new(RowError::joined(&table.take_errors())))?);
                limits::check(table.name(), halts.len(), limits::HALTS, "halt")?;
            }
        }
        Ok(Self(halts))
    }

    /// Those of one symbol that reach into the day.
    pub fn of(&self, symbol: &str, day: Option<Date>) -> impl Iterator<Item = Result<Suspension, FieldError>> {
        let symbol = identity(symbol).into_owned();
        let own = self.0.iter().filter(move |halt| halt.symbol.as_ref().is_none_or(|own| *own == symbol));
        own.filter_map(move |halt| {
            let against_day = |moment: Moment| moment.date.zip(day).map_or(Equal, |(date, day)| date.cmp(&day));
            let to = halt.to.map(|to| (against_day(to), to.time));
            let from = match against_day(halt.from) {
                Less => Time::from_nanos(0)?,
                Equal => halt.from.time,
                Greater => return None,
            };
            match to {
                Some((Less, _)) => None,
                Some((Equal, to)) => Some(Suspension::new(from, to)),
                _ => Some(Suspension::new(from, None)),
            }
        })
    }

    pub fn warn_of_others(&self, own: &OwnQuotes, report: &mut Report) {
        let typed = self.0.iter().filter(|halt| halt.is_typed).filter_map(|halt| halt.symbol.as_ref());
        for symbol in typed.filter(|symbol| !own.has(symbol)) {
            report.warn(format!("A halt was given for {symbol}, which has no quotes."));
        }
    }
}

fn row(table: &mut Table) -> Result<Halt, CellError> {
    table.check_shape()?;
    let symbol = table.has(Field::Symbol).then(|| table.symbol()).transpose()?;
    let (from, to) = (table.required_moment(Field::HaltedAt)?, table.moment(Field::ResumedAt)?);
    let to = to.map(|to| Moment { date: to.date.or(from.date), ..to });
    if to.is_some_and(|to| to <= from) {
        return Err(table.fail(Field::ResumedAt, ValueError::new("out_of_order", "The halt must end after it starts.")));
    }
    Ok(Halt { symbol: symbol.map(|symbol| identity(&symbol).into()), from, to, is_typed: false })
}
