//! Flags that every file command has. Values go through the same parser as the page's.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use roundlot::parse::{self, DayOrder, Syntax::Typed};
use roundlot::{Date, Keyword, ValueError};
use roundlot_formats::{DecimalMark, RatioOrder, Settings, TimeDigits, Zone};

/// A parser of the core's, for a flag.
pub fn typed<T>(
    parse: fn(&str, parse::Syntax) -> Result<T, ValueError>,
) -> impl Fn(&str) -> Result<T, ValueError> + Clone {
    move |text| parse(text, Typed)
}

/// Lists its choices in the help, and takes their other spellings too.
pub fn keyword<W: Keyword + Send + Sync>() -> impl TypedValueParser<Value = W> {
    keyword_among(W::ALL)
}

pub fn keyword_among<W: Keyword + Send + Sync>(words: &'static [W]) -> impl TypedValueParser<Value = W> {
    let choices = words.iter().map(|word| clap::builder::PossibleValue::new(word.name()).aliases(word.spellings()));
    PossibleValuesParser::new(choices).try_map(|name| parse::keyword(&name, Typed))
}

#[derive(clap::Args)]
pub struct Common {
    /// The day: it picks that day's rows, and the version of the rule
    #[arg(long, value_parser = typed(parse::date))]
    date: Option<Date>,
    /// The symbol, for typed actions, a file without that column or a tape of several
    #[arg(long, value_parser = typed(parse::symbol))]
    symbol: Option<String>,
    /// A version of the rule by name, such as nasdaq-2013-08, whatever the day
    #[arg(long)]
    version: Option<String>,
    /// Print full results with their steps as JSON, instead of CSV
    #[arg(long)]
    pub json: bool,
    /// Take a field from this column: size=Qty, actions.date=Ex, price=#4, or stop_price= for none. May be repeated
    #[arg(long, value_name = "FIELD=HEADER", value_parser = column, help_heading = READING)]
    column: Vec<(String, String)>,
    /// The decimal mark, where the file does not show it
    #[arg(long, value_parser = keyword::<DecimalMark>(), ignore_case = true, help_heading = READING)]
    decimal: Option<DecimalMark>,
    /// How to read 03/02/2015; month first unless the file shows otherwise
    #[arg(long, value_parser = keyword::<DayOrder>(), ignore_case = true, help_heading = READING)]
    date_order: Option<DayOrder>,
    /// The zone of times that name none; Eastern unless the header says UTC
    #[arg(long, value_parser = keyword::<Zone>(), ignore_case = true, help_heading = READING)]
    zone: Option<Zone>,
    /// What a time of 14 digits counts, where the file does not show it
    #[arg(long, value_parser = keyword::<TimeDigits>(), ignore_case = true, help_heading = READING)]
    time_digits: Option<TimeDigits>,
    /// A workbook's sheet, a statement's section or a JSON file's list, where several would fit
    #[arg(long, help_heading = READING)]
    sheet: Option<String>,
}

pub const READING: &str = "Reading files";

fn column(text: &str) -> Result<(String, String), &'static str> {
    let (field, header) =
        text.split_once('=').ok_or("write the field, an equals sign and the header, as in size=Qty")?;
    Ok((field.trim().into(), header.trim().into()))
}

impl Common {
    pub fn settings(self, ratio: Option<RatioOrder>) -> Settings {
        let Self { date, symbol, version, json: _, column, decimal, date_order, zone, time_digits, sheet } = self;
        Settings { columns: column, symbol, date, version, ratio, decimal, date_order, zone, time_digits, sheet }
    }
}
