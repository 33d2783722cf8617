use roundlot::Time;
use roundlot::internal::parse::{self, Spelling};
use yew::prelude::*;

use super::fields;
use crate::draft::Draft;
use crate::form::Control::{Number, Text};
use crate::form::{DATE, Field, Form, Layout, List};
use crate::view::{all, el};

const FIELDS: [Field; 10] = [
    fields::CLASS,
    fields::SIDE,
    fields::RESTING_PRICE,
    fields::LIMIT_PRICE,
    fields::OFFSET_PERCENT,
    fields::OFFSET_AMOUNT,
    DATE,
    fields::VERSION,
    fields::TRIGGER,
    fields::ROUNDING,
];

const MARKET: List = List {
    name: "market",
    noun: "Quote",
    fields: &[
        Field::new("time", "Time", Text("")),
        Field::new("bid", "Best bid", Number("")),
        Field::new("offer", "Best offer", Number("")),
        Field::new("last_sale", "New sale", Number("")),
    ],
};

pub static LAYOUT: Layout = Layout { fields: &FIELDS, lists: &[MARKET] };

const FIVE_MINUTES: u64 = 300_000_000_000;

pub fn form(form: &Form) -> Html {
    let draft = form.draft;
    let hint = el("p", "quiet", "Times are US Eastern. Each row is the whole quote: an empty side has none.");
    let add = form.add(&MARKET, next_quote(draft), if draft.text("side") == "offer" { "offer" } else { "bid" });
    all([
        form.group("Peg order", all([form.fields(&FIELDS[..3]), form.folded("Limit and offset", &FIELDS[3..6])])),
        form.group("Market", all([form.table(&MARKET, |_| Html::default()), add, hint])),
        form.folded("Date, version and readings", &FIELDS[6..]),
    ])
}

/// The last quote again, a little later, so that a new row is valid before it is touched.
fn next_quote(draft: &Draft) -> Draft {
    let Some(last) = draft.rows(MARKET.name).last() else { return Draft::record(&[("time", "11:00:00")]) };
    let time = parse::time(last.text("time"), Spelling::Typed).ok();
    let later = time.map(|time| Time::from_nanos(time.nanos() + FIVE_MINUTES).unwrap_or(time).to_string());
    Draft::record(&[("time", &later.unwrap_or_default()), ("bid", last.text("bid")), ("offer", last.text("offer"))])
}
