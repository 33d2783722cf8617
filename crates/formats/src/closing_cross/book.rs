use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use roundlot::text::{Count, quoted};
use roundlot::{CrossOrder, Date, Keyword, ValueError};

use super::orders;
use crate::layout::Field;
use crate::meaning::{OneOf, order};
use crate::report::{FileError, Report, RowError};
use crate::table::Table;

/// A row of the orders that is not in the cross.
#[derive(Clone, Debug)]
pub struct LeftOut {
    pub id: String,
    pub symbol: String,
    pub line: u64,
    /// Why it was skipped, or its errors.
    pub why: Result<&'static str, Vec<RowError>>,
}

/// A closing book as it was read.
#[derive(Default)]
pub struct ClosingBook {
    pub orders: Vec<CrossOrder>,
    pub lines: Vec<u64>,
    pub left_out: Vec<LeftOut>,
    /// The first spelling of each security, by its identity. Every order and trade in it takes that one.
    pub spellings: HashMap<String, String>,
}

/// The ids met so far, each as its order's place, so that none is held twice.
#[derive(Default)]
struct Ids {
    /// With its hash, so that the table can grow without visiting every order.
    places: HashTable<(u64, usize)>,
    hasher: RandomState,
}

impl Ids {
    /// Adds the id of the order that will follow `orders`. False if one of those has it.
    fn add_next(&mut self, id: &str, orders: &[CrossOrder]) -> bool {
        let hash = self.hasher.hash_one(id);
        let is_new = self.places.find(hash, |&(own, place)| own == hash && orders[place].id() == id).is_none();
        if is_new {
            self.places.insert_unique(hash, (hash, orders.len()), |&(hash, _)| hash);
        }
        is_new
    }
}

impl ClosingBook {
    pub fn read(table: &mut Table, days: &mut OneOf<Date>, report: &mut Report) -> Result<Self, FileError> {
        let mut book = Self::default();
        let mut ids = Ids::default();
        while table.advance(report)? {
            let why = match orders::read(table, &mut book.spellings, days) {
                Ok(Ok(order)) if ids.add_next(order.id(), &book.orders) => {
                    table.show(|| in_words(&order));
                    book.orders.push(order);
                    book.lines.push(table.line());
                    continue;
                }
                Ok(Ok(order)) => {
                    let message =
                        format!("An earlier order has the id {} too. Each order needs its own.", quoted(order.id()));
                    table.fail(Field::Id, ValueError::new("repeated", message));
                    Err(table.take_errors())
                }
                Ok(Err(skipped)) => {
                    table.excuse();
                    Ok(skipped)
                }
                Err(_) => Err(table.take_errors()),
            };
            let symbol = table.text(Field::Symbol).into();
            book.left_out.push(LeftOut { id: order::id(table), symbol, line: table.line(), why });
        }
        table.check_not_empty().map(|()| book)
    }

    /// Takes out the orders in each symbol whose price is in doubt.
    pub fn leave_out(&mut self, doubts: &HashMap<String, Vec<RowError>>) {
        if doubts.is_empty() {
            return;
        }
        let orders = std::mem::take(&mut self.orders).into_iter().zip(std::mem::take(&mut self.lines));
        for (order, line) in orders {
            if let Some(errors) = doubts.get(order.symbol()) {
                let why = Err(errors.clone());
                self.left_out.push(LeftOut { id: order.id().into(), symbol: order.symbol().into(), line, why });
            } else {
                self.orders.push(order);
                self.lines.push(line);
            }
        }
        self.left_out.sort_by_key(|row| row.line);
    }
}

fn in_words(order: &CrossOrder) -> String {
    let limit = order.price().map(|price| format!(", limit ${price}")).unwrap_or_default();
    let kind = order.kind().name().to_uppercase();
    format!(
        "{} {} {}{limit}, {kind}, entered {}",
        order.side().label(),
        Count(order.size()),
        order.symbol(),
        order.time()
    )
}
