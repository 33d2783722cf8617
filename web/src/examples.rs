//! The worked examples. They are rule cases too, so the page never shows an untested one.

use roundlot::internal::{Kind, json_fields, json_text};

use crate::draft::Draft;

pub struct Example {
    pub name: String,
    pub title: String,
    pub draft: Draft,
}

pub fn all() -> impl Iterator<Item = Example> {
    include_str!("../../tests/cases/examples.jsonl").lines().filter_map(|line| {
        let field = |wanted: &str| json_fields(line)?.find(|(name, _)| name == wanted).map(|(_, json)| json);
        let text = |wanted| Some(json_text(field(wanted)?)?.into_owned());
        Some(Example { name: text("name")?, title: text("title")?, draft: Draft::from_json(field("request")?)? })
    })
}

pub fn of(kind: Kind) -> impl Iterator<Item = Example> {
    all().filter(move |example| example.draft.kind() == Some(kind))
}
