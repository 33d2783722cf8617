//! Knows a column by what it holds, where its header says nothing or is wrong.

use super::header::Header;
use super::sample::Sample;
use crate::cell::mentions;
use crate::layout::{Field, Schema};
use crate::settings::{FileAnswer, Topic};

pub const WORD_FIELDS: [Field; 8] = [
    Field::Side,
    Field::Type,
    Field::TimeInForce,
    Field::Status,
    Field::SecurityType,
    Field::Instructions,
    Field::Conditions,
    Field::Venue,
];

/// Gives each field whose column was found in this way.
pub fn recognize(header: &mut Header, schema: &Schema, sample: &Sample, answers: &[FileAnswer]) -> Vec<Field> {
    let is_taught = |field| answers.iter().any(|it| matches!(it.topic, Topic::Word(known, _) if known == field));
    let fields: Vec<_> =
        WORD_FIELDS.into_iter().filter(|&field| schema.has(field) && !header.is_fixed(field)).collect();
    for &field in fields.iter().filter(|&&it| !is_taught(it) && !matches!(it, Field::Conditions | Field::Venue)) {
        let headed = header.places(field).to_vec();
        let with_its_words: Vec<_> =
            headed.iter().copied().filter(|&it| sample.columns[it].known(schema, field) > 0).collect();
        let holds_another = |&place: &usize| {
            fields.iter().any(|&other| header.lacks(other) && sample.plainly_holds(place, schema, other))
        };
        if !with_its_words.is_empty()
            || headed.iter().any(holds_another)
            || likeliest(header, schema, sample, field).is_some()
        {
            header.set_places(field, with_its_words);
        }
    }
    let mut found = Vec::new();
    for field in fields {
        if let Some(place) = likeliest(header, schema, sample, field).filter(|_| header.lacks(field)) {
            header.set_places(field, vec![place]);
            found.push(field);
        }
    }
    // A row has only its first leg's figures, so it must also know how many there are.
    let in_a_leg = [Field::Side, Field::Symbol, Field::Size].into_iter().flat_map(|field| header.places(field));
    if let Some(count) = in_a_leg.copied().find_map(|place| header.lender(place)).filter(|_| header.lacks(Field::Legs))
    {
        header.set_places(Field::Legs, vec![count]);
    }
    header.fits = header.missing(schema).count() == 0;
    found
}

fn likeliest(header: &Header, schema: &Schema, sample: &Sample, field: Field) -> Option<usize> {
    let holds = |&place: &usize| may_speak(header, place) && sample.plainly_holds(place, schema, field);
    (0..header.names.len()).rev().filter(holds).max_by_key(|&place| sample.columns[place].known(schema, field))
}

/// Whether a spare column could be about the row as it now stands.
pub fn may_speak(header: &Header, place: usize) -> bool {
    let key = &header.keys[place];
    header.is_spare(place)
        && !header.layout.is_harmless(key)
        && !header.is_beside_the_row(place)
        && !mentions(key, "prev prior parent bid ask offer listing primary frequency")
}
