//! The day's trades.

use foldhash::HashMap;
use roundlot::reference::CLOSE;
use roundlot::text::quoted;
use roundlot::{Date, Time, Trade};

use crate::cells::{self, DATE, OneOf, SYMBOL, ZONE, is_among};
use crate::report::{FileError, Report, RowError};
use crate::table::{CellError, Layout, RowOrigin, Table, key};

crate::table::fields! {
    TIME = "time", "time", Day, "reporttime reported siptimestamp | time tradetime | timestamp datetime ts";
    PRICE = "price", "price", Money, "price tradeprice px | last lastprice lastsale lastpx";
    REGULAR_WAY = "regular_way", "regular-way mark", Text, "regularway regular isregularway";
}

pub static LAYOUT: Layout = Layout {
    name: "trades",
    row_origin: RowOrigin::Listed,
    fields: &[&SYMBOL, &TIME, &PRICE, &REGULAR_WAY, &DATE, &ZONE],
    needs: &[&[&TIME], &[&PRICE]],
};

pub struct Trades {
    pub trades: Vec<Trade>,
    /// Symbols with a bad row that might have set the price. Their orders cannot be answered.
    pub doubts: HashMap<String, Vec<RowError>>,
}

impl Trades {
    pub fn read(mut table: Table, days: &mut OneOf<Date>, report: &mut Report) -> Result<Self, FileError> {
        table.check_symbol()?;
        let conditions = table
            .headers()
            .iter()
            .find(|header| is_among(&key(header), "condition conditions cond salecondition trscond"));
        if let Some(header) = conditions.filter(|_| !table.has(&REGULAR_WAY)) {
            let header = quoted(header);
            report.warn(format!(
                "{}: the codes under {header} are not read, so every trade counts as regular-way. Add a regular_way \
                 column.",
                table.name
            ));
        }
        // For each symbol, its latest bad row that could count. One with no time could be the last of the day.
        let (mut trades, mut latest_bad) = (Vec::new(), HashMap::<String, (Time, Vec<RowError>)>::default());
        while table.advance(report)? {
            let shape = table.check_shape();
            let symbol = table.symbol();
            let moment = shape.and_then(|()| cells::required_moment(&mut table, &TIME));
            if matches!(moment, Ok((Some(day), _)) if !days.admits(&day)) {
                continue;
            }
            let price =
                shape.and_then(|()| table.required(&PRICE, |text, table| cells::number(text, table)?.to_price()));
            let regular_way = shape.and_then(|()| table.flag(&REGULAR_WAY));
            match (symbol, moment, price, regular_way) {
                (Ok(symbol), Ok((_, time)), Ok(price), Ok(regular_way)) => {
                    trades.push(Trade::new(symbol, time, price)?.with_regular_way(regular_way))
                }
                (symbol, moment, _, regular_way) => {
                    let errors = table.take_errors();
                    report.bad_rows += 1;
                    report.warn_of_row(RowError::joined(&errors));
                    let symbol = symbol.unwrap_or_else(|CellError| cells::likely_symbol(&table));
                    let known = moment.ok().map(|(_, time)| time);
                    let time = known.unwrap_or(CLOSE);
                    if known.is_none_or(|time| time < CLOSE)
                        && !matches!(regular_way, Ok(Some(false)))
                        && latest_bad.get(&symbol).is_none_or(|(latest, _)| time > *latest)
                    {
                        latest_bad.insert(symbol, (time, errors));
                    }
                }
            }
        }
        for trade in trades.iter().filter(|trade| trade.can_set_price()) {
            if latest_bad.get(trade.symbol()).is_some_and(|(time, _)| *time < trade.time()) {
                latest_bad.remove(trade.symbol());
            }
        }
        Ok(Self { trades, doubts: latest_bad.into_iter().map(|(symbol, (_, errors))| (symbol, errors)).collect() })
    }
}
