//! What a value inside a row is to that row.

use std::io;

use serde_json::value::RawValue;

use super::value::{Members, Value, is_list, is_object};
use crate::cell::{is_among, mentions, symbol};

/// What vendors call the list in a reply.
pub const ROW_LISTS: &[&str] =
    &["results", "data", "rows", "splits", "dividends", "orders", "order", "items", "list", "body", "meta", "legs"];

/// Whether a path leads to what has happened to an order, such as its fills.
pub fn is_history(path: &str) -> bool {
    mentions(path, "execution fills activit event")
}

/// Whether the values under a path are about something other than their row.
pub fn is_about_another(path: &str) -> bool {
    is_history(path)
        || mentions(path, "fee commission account underlying profit loss parent trail notional position deliverable")
        || mentions(path, "average avg error condition trigger")
}

pub fn is_symbol(key: &str) -> bool {
    symbol::is_ticker(key) && !is_among(key, ROW_LISTS)
}

/// Takes out the members that hold more orders like this one, as a bracket's first order holds the rest.
pub fn take_children<'a>(members: &mut Members<'a>) -> io::Result<Vec<&'a RawValue>> {
    let mut children = Vec::new();
    let mut are_kept = Vec::with_capacity(members.len());
    for (name, raw) in members.iter() {
        let entries = match is_list(raw).then(|| Value::of(raw)).transpose()? {
            Some(Value::List(entries)) => entries,
            _ => Vec::from_iter(Some(*raw).filter(|raw| is_object(raw))),
        };
        let first = entries.first().filter(|entry| is_object(entry)).map(|entry| Value::of(entry)).transpose()?;
        let has_children = matches!(&first, Some(Value::Object(first)) if is_child(name, first, members));
        children.extend(entries.into_iter().filter(|_| has_children));
        are_kept.push(!has_children);
    }
    let mut are_kept = are_kept.into_iter();
    members.retain(|_| are_kept.next() == Some(true));
    Ok(children)
}

fn is_child(name: &str, child: &Members, parent: &Members) -> bool {
    // No order has more keys, and a vast object must not take the square of its size.
    let in_parent = |key: &&str| parent.iter().take(200).any(|(own, _)| own == key);
    let shared = || child.iter().take(200).map(|(key, _)| &**key).filter(in_parent);
    let is_of_an_order = |key| is_among(key, &["status", "state", "order status", "time in force", "tif", "duration"]);
    !is_history(name) && (mentions(name, "child") || shared().count() >= 4 && shared().any(is_of_an_order))
}

/// A row with children and no terms of its own only groups them.
pub fn is_a_term(name: &str) -> bool {
    mentions(name, "qty quantity size shares notional price px side")
}
