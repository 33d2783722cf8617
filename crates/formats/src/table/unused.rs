//! Columns that no field was taken from, but that could change what a row means.

use roundlot::text::{one_of, quoted};

use super::TableBuilder;
use super::contents::{WORD_FIELDS, may_speak};
use super::notices::{Level, Notices};
use super::questions::OTHER_NAMES;
use crate::cell::{is_among, is_blank_mark, mentions};
use crate::layout::Field::{self, *};
use crate::layout::{Row, Schema, key, words};
use crate::report::Remedy;
use crate::settings::Topic;

/// Whole headers under which a no means that the order is over.
const OPEN_MARKS: [&str; 7] = ["open", "isopen", "active", "isactive", "live", "islive", "working"];
/// Parts of a header that say what its column is for. One with none of them could be anything.
const UNDERSTOOD: &str = "acc adj alloc amount annual ask attr avg average basis best bid branch broker cash categ \
                          change class client close code comm company cost count creat curr cusip cust date day decl \
                          depth desc dest detail div duration edit effect estimat exch exec extended fee fill firm \
                          flag foreign freq high hour ident index indicator intent isin issue last leg link low \
                          margin mark memo mic model msg multiplier name net note number offer open order origin \
                          partic pay pct percent period place portfolio pos price px qty qualif quant rate ratio \
                          factor split reason rec ref remark route sale sec seq sess share side size source spread \
                          stamp strat sub sym tag tape text tick time total trad trf tte type updat url user val vol \
                          vwap yield none cancel nbbo luld cqs sip _sz";
/// The fields whose absence changes the results, and that a column could hold with nothing to show it.
const UNSEEN: &[Field] = &[
    Id, Symbol, Price, StopPrice, Filled, Expires, CancelledAt, DoNotReduce, PortOptedIn, Status, TimeInForce, Type,
    Suffix, Amount, Ratio, Bid, Offer, LastSale, BidSize, OfferSize, Size, Class, Venue, Conditions, RegularWay,
    Closing, AlternateClose, PriorClose,
];
/// A column that has been blank is searched for words in so many of its cells.
const MOST_SEARCHED: u32 = 1000;

struct UnusedColumn {
    place: usize,
    matters_when: When,
    /// What it might be.
    fields: Vec<Field>,
    warning: String,
}

enum When {
    Filled,
    SaysYes,
    SaysNo,
    /// It has a word that is not what its field is taken to be.
    Differs,
    /// With its first value, or the one that it should have.
    Changing(Option<String>),
}

#[derive(Default)]
pub struct UnusedColumns {
    watched: Vec<UnusedColumn>,
    /// Those that were blank in the sample, each with how many of its cells have been searched.
    blank: Vec<(usize, u32)>,
}

impl UnusedColumns {
    pub fn of(table: &TableBuilder, symbol: Option<&String>) -> Self {
        let mut columns = Self::default();
        for place in (0..table.header.names.len()).filter(|&place| table.header.is_spare(place)) {
            match suspect(table, place, symbol) {
                Some((when, fields)) => columns.watch(table, place, when, fields),
                None if table.sample.columns[place].filled == 0 && may_speak(&table.header, place) => {
                    columns.blank.push((place, 0))
                }
                None => {}
            }
        }
        columns
    }

    fn watch(&mut self, table: &TableBuilder, place: usize, matters_when: When, fields: Vec<Field>) {
        let name = table.column_name(place);
        let labels = one_of(fields.iter().map(|&field| table.schema.label(field)));
        let warning = match fields[..] {
            [] => format!("{name} was not used, and could change what a row means"),
            [field] if !table.header.lacks(field) => {
                let used = table.header.places(field).first().map(|&it| quoted(&table.header.names[it]));
                format!("{name} was not used, but gives another {labels} than {}", used.unwrap_or_default())
            }
            _ => format!("{name} was not used, and may hold the {labels}"),
        };
        self.watched.push(UnusedColumn { place, matters_when, fields, warning });
    }

    pub fn check(&mut self, row: &Row, table: &TableBuilder, notices: &mut Notices) {
        for index in (0..self.blank.len()).rev() {
            let (place, searched) = &mut self.blank[index];
            let (place, cell) = (*place, row.record.get(*place));
            *searched += u32::from(!cell.is_empty());
            let field = (!cell.is_empty()).then(|| spoken_of(table, [cell].into_iter())).flatten();
            if field.is_some() || *searched > MOST_SEARCHED {
                self.blank.remove(index);
            }
            field.into_iter().for_each(|field| self.watch(table, place, When::Differs, vec![field]));
        }
        for UnusedColumn { place, matters_when, fields, warning } in &mut self.watched {
            let cell = row.record.get(*place);
            let is_filled = || !cell.bytes().all(|byte| b"0.".contains(&byte)) && !is_blank_mark(cell);
            let matters = match matters_when {
                When::Filled => is_filled(),
                When::SaysYes => is_filled() && !is_among(cell, &["n", "no", "false"]),
                When::SaysNo => is_among(cell, &["n", "no", "false", "0"]),
                When::Differs => fields.iter().any(|&field| differs(table.schema, field, cell, row.get(field))),
                When::Changing(first) => {
                    !cell.is_empty() && !first.get_or_insert_with(|| cell.into()).eq_ignore_ascii_case(cell)
                }
            };
            if matters {
                notices.add(Level::Warning, warning, row.record.line, || remedy(table, *place, fields));
            }
        }
    }
}

/// When a spare column would matter, and the fields that it might be.
fn suspect(table: &TableBuilder, place: usize, symbol: Option<&String>) -> Option<(When, Vec<Field>)> {
    let TableBuilder { header, schema, .. } = table;
    let (name, values) = (&header.names[place], &table.sample.columns[place]);
    let whole_key = &header.keys[place];
    if header.lacks(Symbol) && !header.is_beside_the_row(place) {
        if mentions(whole_key, OTHER_NAMES) {
            return Some((When::Changing(None), vec![Symbol]));
        }
        let is_of_letters =
            values.texts().all(|text| text.len() == 1) || mentions(whole_key, "freq qualif flag exch venue cond");
        if values.could_be(schema, Symbol)
            && (symbol.is_some() || values.distinct.len() > 1)
            && !is_of_letters
            && !header.layout.is_harmless(whole_key)
        {
            return Some((When::Changing(symbol.cloned()), vec![Symbol]));
        }
    }
    if header.layout.is_harmless(whole_key) || header.is_count(place) {
        return None;
    }
    // What is inside another object is told by that object's name, or else by its own.
    let is_beside = header.is_beside_the_row(place);
    let own_key = if is_beside { key(name.split('.').next().unwrap_or(name)) } else { whole_key.clone() };
    let says = |hints: &[&str]| hints.iter().any(|hint| own_key.contains(hint));
    if let Some(headers) = schema.columns.iter().find(|it| !is_beside && header.lacks(it.field) && says(it.hints)) {
        return Some((When::SaysYes, vec![headers.field]));
    }
    if schema.has(Side) && OPEN_MARKS.contains(&own_key.as_str()) {
        return Some((When::SaysNo, Vec::new()));
    }
    let cancels = header.lacks(Status) && says(&["cancel", "cxl"]);
    if let Some(field) = spoken_of(table, values.texts()).filter(|_| may_speak(header, place)) {
        return Some((When::Differs, vec![field]));
    }
    if says(schema.telling_headers) || cancels {
        return Some((When::SaysYes, Vec::new()));
    }
    let is_an_index = values.texts().zip(0..).all(|(text, count)| text.parse() == Ok(count)) && values.filled > 1;
    let is_understood = is_beside || is_an_index || is_understood(name);
    let is_unseen = |&field: &Field| {
        header.lacks(field)
            && values.could_be(schema, field)
            && (!matches!(field, Filled | Size) || header.places(OpenSize).is_empty())
    };
    let fields: Vec<_> = UNSEEN.iter().copied().filter(|_| !is_understood).filter(is_unseen).collect();
    (!fields.is_empty()).then_some((When::Filled, fields))
}

/// A header of several words says what it is for too, unless it is a program's stand-in for one.
fn is_understood(header: &str) -> bool {
    let starts_a_word = |pair: &[u8]| {
        pair[1].is_ascii_alphabetic() && !pair[0].is_ascii_alphabetic()
            || pair[1].is_ascii_uppercase() && pair[0].is_ascii_lowercase()
    };
    let is_a_phrase =
        header.as_bytes().windows(2).any(starts_a_word) && !mentions(header, "col field unknown unnamed header");
    is_a_phrase || mentions(header, UNDERSTOOD) || mentions(header, OTHER_NAMES) || is_among(header, &["ex", "id"])
}

/// The field that some of these words would change. Beside the field's own column, only a plain word counts.
fn spoken_of<'a>(table: &TableBuilder, texts: impl Iterator<Item = &'a str>) -> Option<Field> {
    let TableBuilder { header, schema, .. } = table;
    let is_open =
        |&field: &Field| schema.has(field) && !header.chosen.contains(&field) && !matches!(field, Side | Venue);
    texts.filter(|text| !words::is_faint(text) && text.len() < 30).find_map(|text| {
        let counts = |&field: &Field| match header.places(field) {
            [] => header.lacks(field) && differs(schema, field, text, ""),
            _ => words::is_telling(field, text) && differs(schema, field, text, "") && field != Conditions,
        };
        WORD_FIELDS.into_iter().filter(is_open).find(counts)
    })
}

/// Whether the text means something other than the field's own cell does, or than an empty one would.
fn differs(schema: &Schema, field: Field, text: &str, own: &str) -> bool {
    let meaning = |text: &str| words::meaning(schema, field, text).filter(|_| !text.is_empty());
    let usual = words::meanings(schema, field).first().copied();
    // Capitals often happen to be sale conditions.
    let is_plain = !words::is_faint(text) && (field != Conditions || words::is_telling(field, text));
    is_plain && meaning(text).is_some_and(|it| Some(it) != usual && Some(it) != meaning(own))
}

fn remedy(table: &TableBuilder, place: usize, fields: &[Field]) -> Option<Remedy> {
    let answer = |field: Field, header: String| Topic::column(field).answered(&table.scope, header);
    let choose = |&field: &Field| {
        (format!("It is the {}", table.schema.label(field)), vec![answer(field, table.header.reference_to(place))])
    };
    let as_it_is = |&field: &Field| {
        answer(field, table.header.places(field).first().map(|&it| table.header.reference_to(it)).unwrap_or_default())
    };
    let ignore = ("Ignore it".into(), fields.iter().map(as_it_is).collect());
    (!fields.is_empty()).then(|| Remedy::Pick(fields.iter().map(choose).chain([ignore]).collect()))
}
