//! The firm's own quotes, by symbol: both sides on a row, or one side a row.

use compact_str::CompactString;
use foldhash::HashMap;
use roundlot::parse::{self, Syntax};
use roundlot::text::quoted;
use roundlot::{Class, Date, Keyword, PegSide, Price, Side, Time, ValueError};

use super::security::Security;
use crate::cell::symbol::identity;
use crate::cell::{is_among, phrase};
use crate::layout::Field;
use crate::limits;
use crate::meaning::{OneOf, RowCount, order};
use crate::report::{FileError, Remedy, Report, RowError};
use crate::settings::Setting;
use crate::table::{CellError, Table};

/// One row. A side is `None` if the row leaves it standing, and has no price if the row withdraws it.
#[derive(Clone, Copy, Debug)]
pub enum OwnRow {
    Quote { time: Time, line: u64, sides: [Option<Shown>; 2] },
    Bad,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Shown {
    pub price: Option<Price>,
    pub size: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    Class(Class),
    /// The stock's price says which of its two classes.
    Two,
}

#[derive(Default)]
pub struct OwnQuotes {
    pub securities: Vec<Security>,
    places: HashMap<String, usize>,
    /// A bad row had no symbol, so it may have been the first quote of one that is still to come.
    has_stray_row: bool,
}

impl OwnQuotes {
    pub fn read(
        mut table: Table,
        tape: &Table,
        days: &mut OneOf<Date>,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        if tape.has(Field::Symbol) {
            table.check_symbol()?;
        }
        if is_one_side_a_row(&table) && !table.has(Field::Side) {
            return Err(table.no_column(Field::Side));
        }
        let mut own = Self::default();
        let mut rows = RowCount::default();
        while table.advance(report)? {
            let shape = table.check_shape();
            let symbol = symbol_of(&mut table).ok();
            let only = table.settings.symbol.as_deref().map(identity);
            let moment = shape.and_then(|()| table.required_moment(Field::Time));
            if symbol.as_deref().map(identity).zip(only).is_some_and(|(own, only)| own != only)
                || moment.is_ok_and(|moment| moment.date.is_some_and(|day| !days.admits(&day)))
            {
                continue;
            }
            let security = symbol.map(|symbol| own.add(&symbol, tape));
            limits::check(table.name(), own.securities.len(), limits::SYMBOLS, "symbol")?;
            limits::check(table.name(), (rows.good + rows.bad) as usize + 1, limits::OWN_QUOTES, "quote")?;
            let terms =
                security.filter(|_| shape.is_ok()).map(|place| read_terms(&mut table, &mut own.securities[place]));
            if let (Some(place), Ok(moment), Ok(sides), Some(Ok(()))) =
                (security, moment, shape.and_then(|()| sides(&mut table)), terms)
            {
                own.securities[place].rows.push_back(OwnRow::Quote { time: moment.time, line: table.line(), sides });
                table.show(|| in_words(&own.securities[place].symbol, moment.time, sides));
                rows.good += 1;
                continue;
            }
            rows.warn_of_bad(&table.take_errors(), report);
            // A row with no symbol could be anyone's.
            own.has_stray_row |= security.is_none();
            let whose = security.map_or(0..own.securities.len(), |place| place..place + 1);
            own.securities[whose].iter_mut().for_each(Security::add_bad_quote);
        }
        table.check_not_empty()?;
        rows.finish(table.name(), report)?;
        own.review(&table, tape, report)?;
        Ok(own)
    }

    fn add(&mut self, symbol: &str, tape: &Table) -> usize {
        self.places.get(&*identity(symbol)).copied().unwrap_or_else(|| {
            self.places.insert(identity(symbol).into(), self.securities.len());
            let mut security = Security::new(symbol, tape);
            security.rows.extend(self.has_stray_row.then_some(OwnRow::Bad));
            self.securities.push(security);
            self.securities.len() - 1
        })
    }

    pub fn has(&self, symbol: &str) -> bool {
        self.places.contains_key(symbol)
    }

    /// The security of the tape's current row; `None` for one that the firm does not quote.
    pub fn place_of(&self, tape: &mut Table) -> Result<Option<usize>, CellError> {
        if !tape.has(Field::Symbol) {
            return Ok(Some(0));
        }
        Ok(self.places.get(&*identity(&tape.symbol()?)).copied())
    }

    /// Asks for what is missing, and puts each symbol's rows oldest first.
    fn review(&mut self, table: &Table, tape: &Table, report: &mut Report) -> Result<(), FileError> {
        let name = table.name();
        if self.securities.is_empty() {
            return Err(FileError::new(format!("{name} has no quote for that symbol and day.")));
        }
        if self.securities.len() > 1 && !tape.has(Field::Symbol) {
            return Err(tape.no_column(Field::Symbol));
        }
        if table.conventions.newest_first {
            report.remark_newest_first(name);
        }
        for security in &mut self.securities {
            security.tier = security.tier.or(table.settings.class.map(Tier::Class));
            if security.tier.is_none() {
                let stock = if security.symbol.is_empty() { "the stock" } else { &security.symbol };
                let message =
                    format!("{name} gives no tier for {stock}. Add a “tier” column, or choose one for every symbol.");
                return Err(Remedy::choose(Setting::Class, Class::ALL).asking(message));
            }
            if table.conventions.newest_first {
                security.rows.make_contiguous().reverse();
            }
            let mut latest = None;
            for row in &mut security.rows {
                let OwnRow::Quote { time, line, .. } = *row else { continue };
                if let Some(latest) = latest.filter(|&latest| time < latest) {
                    let error = ValueError::new(
                        "out_of_order",
                        format!("{time} is out of order: the quotes have reached {latest}."),
                    );
                    report.warn_of_row(RowError::new(name, line, table.header(Field::Time), error).to_string());
                    report.bad_rows += 1;
                    *row = OwnRow::Bad;
                }
                latest = latest.max(Some(time));
            }
        }
        Ok(())
    }
}

fn in_words(symbol: &str, time: Time, sides: [Option<Shown>; 2]) -> String {
    let side = |(name, shown): (&str, Option<Shown>)| match shown? {
        Shown { price: None, .. } => Some(format!(", no {name}")),
        Shown { price: Some(price), size: None } => Some(format!(", {name} ${price}")),
        Shown { price: Some(price), size: Some(size) } => Some(format!(", {name} ${price} for {size}")),
    };
    ["bid", "offer"]
        .into_iter()
        .zip(sides)
        .filter_map(side)
        .fold(format!("{symbol} {time}").trim().into(), |all: String, it| all + &it)
}

/// Two files about one stock need not name it.
fn symbol_of(table: &mut Table) -> Result<CompactString, CellError> {
    if table.has(Field::Symbol) || table.told.symbol.is_some() { table.symbol() } else { Ok(CompactString::default()) }
}

fn is_one_side_a_row(table: &Table) -> bool {
    !table.has(Field::Bid) && !table.has(Field::Offer)
}

/// The tier and the round lot, which any of a symbol's rows may give.
fn read_terms(table: &mut Table, security: &mut Security) -> Result<(), CellError> {
    fn once<T: PartialEq + Copy>(known: Option<T>, value: T, text: &str) -> Result<T, ValueError> {
        let differs =
            || ValueError::new("conflict", format!("{} is not what this symbol's earlier rows say.", quoted(text)));
        known.is_none_or(|known| known == value).then_some(value).ok_or_else(differs)
    }
    let tier = table.optional(Field::Class, |text, _| {
        let unknown = |_| {
            ValueError::new("not_a_choice", format!("{} is not a tier. Use 1, 2, A, B, C or warrant.", quoted(text)))
        };
        let is_two = is_among(text, &["2", "t2", "tier 2"]);
        let tier = if is_two { Tier::Two } else { Tier::Class(parse::keyword(text, Syntax::Typed).map_err(unknown)?) };
        once(security.tier, tier, text)
    });
    let round_lot = table.optional(Field::RoundLot, |text, table| {
        once(security.round_lot, table.number(Field::RoundLot, text)?.to_size()?, text)
    });
    security.tier = tier?.or(security.tier);
    security.round_lot = round_lot?.or(security.round_lot);
    Ok(())
}

fn sides(table: &mut Table) -> Result<[Option<Shown>; 2], CellError> {
    let is_open = order::status(table).is_open();
    let shown =
        |table: &mut Table, price, size| Ok(Some(if is_open { shown(table, price, size)? } else { Shown::default() }));
    if !is_one_side_a_row(table) {
        let bid = shown(table, Field::Bid, Field::BidSize);
        let offer = shown(table, Field::Offer, Field::OfferSize);
        return Ok([bid?, offer?]);
    }
    let side = table.required(Field::Side, |text, _| {
        let as_an_order =
            |error| parse::keyword(text, Syntax::Typed).map(|side: Side| side.is_buy()).map_err(|_| error);
        parse::keyword(text, Syntax::Typed).map(|side: PegSide| side == PegSide::Bid).or_else(as_an_order)
    });
    let shown = shown(table, Field::Price, Field::Size)?;
    Ok(if side? { [shown, None] } else { [None, shown] })
}

/// A price or a size of zero is no quote.
fn shown(table: &mut Table, price: Field, size: Field) -> Result<Shown, CellError> {
    let price = table.optional(price, |text, table| {
        let number = table.number(price, text)?;
        (!number.is_zero()).then(|| number.to_order_price()).transpose()
    });
    let size = table.optional(size, |text, table| {
        let number = table.number(size, phrase::without_shares(text))?;
        if number.is_zero() { Ok(0) } else { number.to_size() }
    });
    let (price, size) = (price?.flatten(), size?);
    Ok(if price.is_none() || size == Some(0) { Shown::default() } else { Shown { price, size } })
}
