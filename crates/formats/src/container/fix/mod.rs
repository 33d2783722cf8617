//! A FIX log as one row an order, in its last state.

mod message;
mod order;

use std::collections::BTreeMap;
use std::io;

use foldhash::{HashMap, HashSet};
use roundlot::text::{counted, quoted};

use self::message::{Message, messages, tag};
use self::order::{COLUMNS, Order};
use super::grid::{Budget, Grid};
use super::{Contents, Format};

/// Heartbeats, logons and the like, which say nothing of any order.
const SESSION_MESSAGES: [&str; 7] = ["0", "1", "2", "4", "5", "A", "H"];
/// More unanswered requests than this on one order is no real log.
const MOST_PENDING: usize = 100;

pub fn has_message(text: &str) -> bool {
    messages(text).flatten().any(|message| message.get(tag::MSG_TYPE).is_some())
}

pub fn read(text: &str) -> io::Result<Contents> {
    let has_checksums = messages(text).flatten().take(100).any(|message| message.get(tag::CHECKSUM).is_some());
    let mut log = Log::default();
    for message in messages(text) {
        match message {
            Ok(message) if has_checksums && message.get(tag::CHECKSUM).is_none() => {
                log.pass_over("cut short", message.line);
            }
            Ok(message) => log.apply(message),
            Err(line) => log.pass_over("cut short", line),
        }
    }
    for line in log.orders.iter().filter_map(|order| Some(order.pending.first()?.line)).collect::<Vec<_>>() {
        log.pass_over("a cancel or replace with no answer, so the order stands as it was", line);
    }
    if log.orders.is_empty() {
        return Err(io::Error::other("it is a FIX log with no orders in it."));
    }
    let warning = |(why, (count, line)): (&String, &(u64, u64))| {
        format!("{} not applied, the first on line {line}: {why}.", counted(*count, "message"))
    };
    let other_lines = text.lines().filter(|line| !line.trim().is_empty() && !line.contains("8=FIX")).count() as u64;
    let remark =
        (other_lines > 0).then(|| format!("{} with no FIX message passed over.", counted(other_lines, "line")));
    Ok(Contents {
        format: Format::FixLog,
        grids: vec![log.grid()?],
        warnings: log.passed_over.iter().map(warning).collect(),
        remarks: remark.into_iter().collect(),
        ..Contents::default()
    })
}

/// An id is unique only within the firm that sent the order, so each is kept with that firm.
type Key<'a> = (&'a str, &'a str);

#[derive(Default)]
struct Log<'a> {
    orders: Vec<Order<'a>>,
    by_client_id: HashMap<Key<'a>, usize>,
    by_venue_id: HashMap<Key<'a>, usize>,
    reports_seen: HashSet<Key<'a>>,
    /// Each reason, with a count and the first line.
    passed_over: BTreeMap<String, (u64, u64)>,
}

impl<'a> Log<'a> {
    fn apply(&mut self, message: Message<'a>) {
        let kind = message.get(tag::MSG_TYPE).unwrap_or_default();
        let firm = message.get(if matches!(kind, "8" | "9") { tag::TARGET } else { tag::SENDER }).unwrap_or_default();
        let is_resent = [tag::POSS_DUP, tag::POSS_RESEND].iter().any(|&tag| message.get(tag) == Some("Y"));
        let found = self.find(firm, &message);
        let index = match (kind, found) {
            ("D" | "AB" | "F" | "G" | "AC", Some(_)) if is_resent && self.knows(firm, &message) => return,
            ("D" | "AB", Some(index)) if self.orders[index].is_live() => {
                return self.pass_over("a new order with the id of a live one", message.line);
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
            ("9", Some(index)) => return self.orders[index].refuse(&message),
            _ if SESSION_MESSAGES.contains(&kind) => return,
            _ => return self.pass_over(&format!("the type {} is not read", quoted(kind)), message.line),
        };
        if kind == "AB" {
            self.orders[index].set(tag::SECURITY_TYPE, "MLEG");
        }
        for id in [tag::CL_ORD_ID, tag::ORIG_CL_ORD_ID].into_iter().filter_map(|tag| message.get(tag)) {
            self.by_client_id.insert((firm, id), index);
        }
        if let Some(id) = message.get(tag::ORDER_ID).filter(|&id| id != "NONE") {
            self.by_venue_id.insert((firm, id), index);
        }
    }

    fn knows(&self, firm: &'a str, message: &Message<'a>) -> bool {
        message.get(tag::CL_ORD_ID).is_some_and(|id| self.by_client_id.contains_key(&(firm, id)))
    }

    /// The venue's own id serves only a report that has no other.
    fn find(&self, firm: &'a str, message: &Message<'a>) -> Option<usize> {
        let by = |tag, ids: &HashMap<Key<'a>, usize>| ids.get(&(firm, message.get(tag)?)).copied();
        let by_venue = || by(tag::ORDER_ID, &self.by_venue_id).filter(|_| message.get(tag::CL_ORD_ID).is_none());
        by(tag::ORIG_CL_ORD_ID, &self.by_client_id).or(by(tag::CL_ORD_ID, &self.by_client_id)).or_else(by_venue)
    }

    fn add(&mut self, message: &Message<'a>) -> usize {
        self.orders.push(Order::new(message));
        self.orders.len() - 1
    }

    fn pass_over(&mut self, why: &str, line: u64) {
        let why = if self.passed_over.len() < 20 || self.passed_over.contains_key(why) { why } else { "other reasons" };
        self.passed_over.entry(why.into()).or_insert((0, line)).0 += 1;
    }

    /// Has the columns that some order fills, and always those without which no row can be read.
    fn grid(&self) -> io::Result<Grid> {
        const ALWAYS: [&str; 7] = ["ClOrdID", "Symbol", "Side", "OrderQty", "OrdType", "Price", "TimeInForce"];
        let is_used = |&place: &usize| {
            ALWAYS.contains(&COLUMNS[place].1) || self.orders.iter().any(|order| !order.values[place].is_empty())
        };
        let places: Vec<_> = (0..COLUMNS.len()).filter(is_used).collect();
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
