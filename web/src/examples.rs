//! The worked examples.

use roundlot::{Keyword, Kind, Rulebook};
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::draft::Draft;
use crate::kinds;

pub struct Example {
    pub name: String,
    pub title: String,
    /// Whether the rule's own filing works it through.
    pub is_official: bool,
    pub draft: Draft,
}

impl Example {
    /// Whether it is under a rule that is no longer in force.
    pub fn has_ended(&self) -> bool {
        self.draft.request().is_ok_and(|request| request.input().version().has_ended())
    }
}

#[derive(Deserialize)]
struct Case<'a> {
    name: String,
    title: String,
    from: &'a str,
    #[serde(borrow)]
    request: &'a RawValue,
}

pub fn all() -> impl Iterator<Item = Example> {
    Kind::ALL.iter().flat_map(|&kind| of(kind))
}

pub fn of(kind: Kind) -> impl Iterator<Item = Example> {
    kinds::page(kind).examples.lines().filter_map(|line| {
        let Case { name, title, from, request } = serde_json::from_str(line).ok()?;
        Some(Example { name, title, is_official: from == "filing", draft: Draft::from_json(request.get())? })
    })
}

/// The first example under a rulebook. One that has none of its own borrows the first.
pub fn held_at(rulebook: Rulebook) -> Option<Draft> {
    let own = of(Kind::ExDate).find(|example| example.draft.text("rulebook") == rulebook.name());
    let mut draft = own.or_else(|| of(Kind::ExDate).next())?.draft;
    draft.set("rulebook", rulebook.name());
    Some(draft)
}
