//! One row of a tape.

use foldhash::HashMap;
use roundlot::reference::LastSale;
use roundlot::text::counted;
use roundlot::{Date, Price, Time, ValueError};

use crate::cell::symbol::identity;
use crate::layout::schemas::NATIONAL_BEST;
use crate::layout::{Field, Quirk, key};
use crate::meaning::{OneOf, sale};
use crate::report::Report;
use crate::table::{CellError, Table};

/// No feed has more. Past this the column is not one of venues.
const MOST_VENUES: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Tick {
    pub line: u64,
    /// A number for each symbol, where several are followed at once.
    pub security: usize,
    pub time: Time,
    /// A number for each venue, from 0. A tape of the national best has only that one.
    pub venue: usize,
    /// The bid and the offer. `None` for a sale by itself, which leaves the quote standing.
    pub sides: Option<[Option<Price>; 2]>,
    pub sale: Option<Price>,
    pub sale_counts_only_if_first: bool,
}

pub struct TickReader<'a> {
    pub table: Table<'a>,
    pub symbols: OneOf<String>,
    pub days: OneOf<Date>,
    /// `None` if the quotes are already the national best.
    pub venues: Option<HashMap<String, usize>>,
}

impl<'a> TickReader<'a> {
    pub fn new(table: Table<'a>) -> Self {
        let says_best = |field| NATIONAL_BEST.iter().any(|word| key(table.header(field)).contains(word));
        let is_by_venue = table.has(Field::Venue) && !says_best(Field::Bid) && !says_best(Field::Offer);
        Self {
            symbols: OneOf::new(table.settings.symbol.as_deref().map(|symbol| identity(symbol).into())),
            days: OneOf::new(table.settings.date),
            venues: is_by_venue.then(HashMap::default),
            table,
        }
    }

    /// Says so if several venues' quotes were combined, which is a guess unless the source is known to give them.
    pub fn report_venues(&self, report: &mut Report) {
        let Some(count) = self.venues.as_ref().map(|venues| venues.len() as u64).filter(|&count| count > 1) else {
            return;
        };
        let (name, venues) = (self.table.name(), counted(count, "venue"));
        let combined = format!("{name}: the quotes of {venues} were combined into the best bid and offer.");
        if self.table.layout().has(Quirk::VenueQuotes) {
            report.remark(combined);
        } else {
            report.warn(format!("{combined} If each row is already the national best, choose no column for venue."));
        }
    }

    /// The table's current row. `None` for one about another symbol or day, or a sale by itself that does not count.
    pub fn tick(&mut self) -> Result<Option<Tick>, CellError> {
        let table = &mut self.table;
        table.check_shape()?;
        if table.has(Field::Symbol) && !self.symbols.admits(&identity(&table.symbol()?).into_owned()) {
            table.excuse();
            return Ok(None);
        }
        self.tick_of(0)
    }

    /// The same for a row whose shape is sound, and whose symbol has this number.
    pub fn tick_of(&mut self, security: usize) -> Result<Option<Tick>, CellError> {
        let table = &mut self.table;
        let moment = table.required_moment(Field::Time);
        if moment.is_ok_and(|moment| moment.date.is_some_and(|day| !self.days.admits(&day))) {
            table.excuse();
            return Ok(None);
        }
        let [bid, offer, sale] =
            [Field::Bid, Field::Offer, Field::LastSale].map(|field| table.price_unless_zero(field));
        let time = moment?.time;
        let [bid, offer] = [bid?, offer?];
        let sale = sale?.flatten();
        // Each row is the whole quote, so a side that is empty or zero has none.
        let is_sale_alone = bid.is_none() && offer.is_none() && sale.is_some();
        let counts = if sale.is_some() { sale::last_sale(table) } else { LastSale::Never };
        if counts == LastSale::UtpOnly {
            table.warn("a sale with the condition B was not counted, since the file does not say which feed it was on");
        }
        let sale = sale.filter(|_| counts >= LastSale::IfFirst);
        if is_sale_alone && sale.is_none() {
            return Ok(None);
        }
        table.show(|| {
            let prices = [("bid", bid.flatten()), ("offer", offer.flatten()), ("sale", sale)];
            prices
                .iter()
                .filter_map(|(name, price)| Some(format!(", {name} ${}", (*price)?)))
                .fold(time.to_string(), |all, it| all + &it)
        });
        Ok(Some(Tick {
            line: self.table.line(),
            security,
            time,
            venue: if is_sale_alone { 0 } else { self.venue()? },
            sides: (!is_sale_alone).then_some([bid.flatten(), offer.flatten()]),
            sale,
            sale_counts_only_if_first: counts == LastSale::IfFirst,
        }))
    }

    pub fn venue(&mut self) -> Result<usize, CellError> {
        let Some(venues) = &mut self.venues else { return Ok(0) };
        let name = self.table.text(Field::Venue);
        if let Some(&number) = venues.get(name) {
            return Ok(number);
        }
        let number = venues.len();
        if number == MOST_VENUES {
            let message = format!("The limit is {MOST_VENUES} venues. If this column does not name them, choose none.");
            return Err(self.table.fail(Field::Venue, ValueError::new("over_limit", message)));
        }
        venues.insert(name.into(), number);
        Ok(number)
    }
}
