//! The orders of a log, as its messages leave them.

use std::collections::BTreeMap;
use std::io;

use foldhash::{HashMap, HashSet};
use roundlot::text::{counted, quoted};

use super::Cutoff;
use super::message::{Message, tag};
use super::order::{COLUMNS, Order};
use crate::container::grid::{Budget, Grid};

/// Heartbeats, logons and the like, which say nothing of any order.
const SESSION_MESSAGES: [&str; 7] = ["0", "1", "2", "4", "5", "A", "H"];
/// More unanswered requests than this on one order is no real log.
const MOST_PENDING: usize = 100;

/// Nor is more orders than this with one id, all still to be told apart.
const MOST_NAMESAKES: usize = 100;

/// An id is unique only within the firm that sent the order, so each is kept with that firm.
type Key<'a> = (&'a str, &'a str);

#[derive(Default)]
pub struct Log<'a> {
    cutoff: Option<Cutoff>,
    pub past_cutoff: u64,
    pub last_time: Option<&'a str>,
    pub restated_at: Option<&'a str>,
    /// Which of [`COLUMNS`] some order has filled at any time.
    is_filled: [bool; COLUMNS.len()],
    pub orders: Vec<Order<'a>>,
    by_client_id: HashMap<Key<'a>, usize>,
    by_venue_id: HashMap<Key<'a>, usize>,
    reports_seen: HashSet<Key<'a>>,
    /// Each reason, with a count and the first line.
    skipped: BTreeMap<String, (u64, u64)>,
}

impl<'a> Log<'a> {
    pub fn new(cutoff: Option<Cutoff>) -> Self {
        Self { cutoff, ..Self::default() }
    }

    pub fn take(&mut self, message: Message<'a>, has_checksums: bool) {
        if has_checksums && message.get(tag::CHECKSUM).is_none() {
            return self.skip("cut short", message.line);
        }
        if SESSION_MESSAGES.contains(&message.kind()) {
            return;
        }
        let is_restatement = message.is_restatement();
        self.last_time = self.last_time.max(message.time());
        self.restated_at = self.restated_at.max(is_restatement.then(|| message.time().unwrap_or_default()));
        let found = self.find(&message);
        let is_past = self.cutoff.is_some_and(|cutoff| cutoff.leaves_out(message.time(), is_restatement));
        if !is_past && found.is_none_or(|index| !self.orders[index].is_frozen) {
            return self.apply(message, found);
        }
        self.past_cutoff += 1;
        match found {
            Some(index) => self.orders[index].is_frozen |= is_restatement,
            None if is_restatement && matches!(self.cutoff, Some(Cutoff::Before(_))) => {
                self.skip("it restates an order whose earlier terms are not in the log", message.line);
            }
            None => {}
        }
    }

    fn apply(&mut self, message: Message<'a>, found: Option<usize>) {
        let (kind, firm, is_resent) = (message.kind(), message.firm(), message.is_resent());
        let index = match (kind, found) {
            ("D" | "AB" | "F" | "G" | "AC", Some(_)) if is_resent && self.knows(firm, &message) => return,
            ("D" | "AB", Some(index)) if self.orders[index].is_live() => {
                return self.skip("a new order with the id of a live one", message.line);
            }
            ("D" | "AB", _) => self.add(&message),
            ("F" | "G" | "AC", Some(index)) if self.orders[index].pending.len() < MOST_PENDING => {
                self.orders[index].pending.push(message.clone());
                index
            }
            // The order is older than the log. The report that answers this will describe it.
            ("F" | "G" | "AC" | "9", None) => return,
            ("8", _) => {
                let is_new = message.get(tag::EXEC_ID).is_none_or(|id| self.reports_seen.insert((firm, id)));
                let refuses_a_repeat = found.is_some() && message.get(tag::ORD_REJ_REASON) == Some("6");
                if (is_resent && !is_new) || refuses_a_repeat {
                    return;
                }
                let index = found.unwrap_or_else(|| self.add(&message));
                self.orders[index].report(&message);
                self.orders[index].pending.truncate(MOST_PENDING);
                index
            }
            ("9", Some(index)) => {
                self.orders[index].refuse(&message);
                return self.note_columns(index);
            }

            _ => return self.skip(&format!("the type {} is not read", quoted(kind)), message.line),
        };
        if kind == "AB" {
            self.orders[index].set(tag::SECURITY_TYPE, "MLEG");
        }
        self.note_columns(index);
        for id in [tag::CL_ORD_ID, tag::ORIG_CL_ORD_ID].into_iter().filter_map(|tag| message.get(tag)) {
            // An older order with this id is still found through the newest.
            self.by_client_id.entry((firm, id)).and_modify(|known| *known = index.max(*known)).or_insert(index);
        }
        if let Some(id) = message.venue_id() {
            self.by_venue_id.insert((firm, id), index);
        }
    }

    fn note_columns(&mut self, index: usize) {
        self.is_filled.iter_mut().zip(self.orders[index].values).for_each(|(is, value)| *is |= !value.is_empty());
    }

    fn knows(&self, firm: &'a str, message: &Message<'a>) -> bool {
        message.get(tag::CL_ORD_ID).is_some_and(|id| self.by_client_id.contains_key(&(firm, id)))
    }

    /// The venue's own id serves only a report that has no other.
    fn find(&self, message: &Message<'a>) -> Option<usize> {
        let by_client = |tag| {
            let meant = self.namesakes(message, tag).filter(|&index| self.orders[index].is_meant_by(message));
            meant.min_by_key(|&index| message.venue_id().is_some_and(|id| self.orders[index].venue_id != Some(id)))
        };
        let by_venue = || {
            let id = message.venue_id().filter(|_| message.get(tag::CL_ORD_ID).is_none())?;
            self.by_venue_id.get(&(message.firm(), id)).copied()
        };
        by_client(tag::ORIG_CL_ORD_ID).or_else(|| by_client(tag::CL_ORD_ID)).or_else(by_venue)
    }

    /// The orders that have had the id in this tag, newest first.
    fn namesakes(&self, message: &Message<'a>, tag: u32) -> impl Iterator<Item = usize> {
        let newest = message.get(tag).and_then(|id| self.by_client_id.get(&(message.firm(), id))).copied();
        std::iter::successors(newest, |&index| self.orders[index].namesake).take(MOST_NAMESAKES)
    }

    fn add(&mut self, message: &Message<'a>) -> usize {
        let mut order = Order::new(message);
        order.namesake = self.namesakes(message, tag::CL_ORD_ID).next();
        if let Some(earlier) = order.namesake.map(|index| &mut self.orders[index])
            && earlier.is_live()
            && earlier.has_made_way_for(message)
        {
            earlier.set(tag::ORD_STATUS, "C");
            order.namesake.into_iter().for_each(|index| self.note_columns(index));
        }
        self.orders.push(order);
        self.orders.len() - 1
    }

    pub fn finish(&mut self) {
        for line in self.orders.iter().filter_map(|order| Some(order.pending.first()?.line)).collect::<Vec<_>>() {
            self.skip("a cancel or replace with no answer, so the order stands as it was", line);
        }
    }

    pub fn warnings(&self) -> Vec<String> {
        let skipped = self.skipped.iter().map(|(why, (count, line))| {
            format!("{} not applied, the first on line {line}: {why}.", counted(*count, "message"))
        });
        let shortened = self.orders.iter().filter(|order| order.is_live()).find_map(|order| order.shortened_on);
        let shortened = shortened.map(|line| {
            format!("a replace has no time in force, which in FIX makes it a day order. The first is on line {line}.")
        });
        skipped.chain(shortened).collect()
    }

    pub fn skip(&mut self, why: &str, line: u64) {
        let why = if self.skipped.len() < 20 || self.skipped.contains_key(why) { why } else { "other reasons" };
        self.skipped.entry(why.into()).or_insert((0, line)).0 += 1;
    }

    /// Those that some order fills, and always those without which no row can be read.
    pub fn columns(&self) -> Vec<usize> {
        const ALWAYS: [&str; 7] = ["ClOrdID", "Symbol", "Side", "OrderQty", "OrdType", "Price", "TimeInForce"];
        (0..COLUMNS.len()).filter(|&place| self.is_filled[place] || ALWAYS.contains(&COLUMNS[place].1)).collect()
    }

    pub fn grid(&self, places: &[usize]) -> io::Result<Grid> {
        let mut grid = Grid::default();
        let mut budget = Budget::default();
        for order in &self.orders {
            grid.start_row(order.line);
            let earlier_ids = order.earlier_ids.join(" ");
            let history = [order.entered_at, order.cancelled_at, &earlier_ids];
            for (column, text) in places.iter().map(|&place| order.values[place]).chain(history).enumerate() {
                grid.push(column, text, true, &mut budget)?;
            }
        }
        let names = places.iter().map(|&place| COLUMNS[place].1).chain(["TransactTime", "CancelTime", "OrigClOrdID"]);
        grid.finish_with_header(&names.collect::<Vec<_>>(), &mut budget)?;
        Ok(grid)
    }
}
