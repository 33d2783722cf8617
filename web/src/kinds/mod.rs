//! The one table of the calculators. Each has a folder here, with its fields, its form and its working.

pub(crate) mod closing_cross;
mod closing_price;
pub mod ex_date;
pub(crate) mod find_ex_date;
pub mod peg;
pub mod quote_check;

use roundlot::{Answer, Input, Keyword, Kind, Version};
use yew::prelude::*;

use crate::draft::Draft;
use crate::form::FormSchema;

/// A kind of request, as the site and the element show it.
pub struct KindPage {
    pub kind: Kind,
    pub route: &'static str,
    pub title: &'static str,
    /// A neighboring calculator: a sentence on it, the link's words, and its kind.
    pub see_also: Option<(&'static str, &'static str, Kind)>,
    pub has_file_view: bool,
    pub has_side_by_side: bool,
    /// Its rule cases that are examples too, so that the page never shows an untested one.
    pub(crate) examples: &'static str,
    pub schema: &'static FormSchema,
    pub(crate) form: fn(Option<&Answer>) -> Html,
    /// `None` for an answer of another kind.
    pub(crate) working: fn(&Working) -> Option<Html>,
}

/// What a kind draws under the headline.
pub(crate) struct Working<'a> {
    pub input: &'a Input,
    pub answer: &'a Answer,
    /// Only for a peg with both sides.
    pub offer: Option<(&'a Input, &'a Answer)>,
    pub version: &'static Version,
    /// The part whose steps are on show: a peg's check, or a cross's security.
    pub selected: Option<usize>,
    pub on_select: &'a Callback<usize>,
}

const PAGES: [KindPage; Kind::ALL.len()] = [
    KindPage {
        kind: Kind::ExDate,
        route: "ex-date",
        title: "An open order on the ex-date",
        see_also: None,
        has_file_view: true,
        has_side_by_side: true,
        examples: include_str!("../../../tests/cases/ex_date/examples.jsonl"),
        schema: &ex_date::SCHEMA,
        form: ex_date::form,
        working: ex_date::working,
    },
    KindPage {
        kind: Kind::Peg,
        route: "peg",
        title: "Market Maker Peg Order",
        see_also: Some(("Pricing your own quote instead?", "Check that it complies", Kind::QuoteCheck)),
        has_file_view: true,
        has_side_by_side: true,
        examples: include_str!("../../../tests/cases/peg/examples.jsonl"),
        schema: &peg::SCHEMA,
        form: peg::form,
        working: peg::working,
    },
    KindPage {
        kind: Kind::ClosingCross,
        route: "closing-cross",
        title: "Contingency Closing Cross",
        see_also: Some((
            "Nasdaq removed this cross in 2019, and now sets a price without pairing orders.",
            "See today's closing price",
            Kind::ClosingPrice,
        )),
        has_file_view: true,
        has_side_by_side: false,
        examples: include_str!("../../../tests/cases/closing_cross/examples.jsonl"),
        schema: &closing_cross::SCHEMA,
        form: closing_cross::form,
        working: closing_cross::working,
    },
    KindPage {
        kind: Kind::FindExDate,
        route: "find-ex-date",
        title: "Find the ex-date",
        see_also: None,
        has_file_view: false,
        has_side_by_side: false,
        examples: include_str!("../../../tests/cases/find_ex_date/examples.jsonl"),
        schema: &find_ex_date::SCHEMA,
        form: find_ex_date::form,
        working: find_ex_date::working,
    },
    KindPage {
        kind: Kind::ClosingPrice,
        route: "closing-price",
        title: "The closing price when Nasdaq's cross fails",
        see_also: Some((
            "Until 2019, Nasdaq paired the on-close orders offline instead.",
            "See the 2013 cross",
            Kind::ClosingCross,
        )),
        has_file_view: true,
        has_side_by_side: false,
        examples: include_str!("../../../tests/cases/closing_price/examples.jsonl"),
        schema: &closing_price::SCHEMA,
        form: closing_price::form,
        working: closing_price::working,
    },
    KindPage {
        kind: Kind::QuoteCheck,
        route: "quotes",
        title: "Does my quote comply?",
        see_also: Some(("Nasdaq's peg order keeps a quote in range for you.", "See where a peg is priced", Kind::Peg)),
        has_file_view: true,
        has_side_by_side: false,
        examples: include_str!("../../../tests/cases/quote_check/examples.jsonl"),
        schema: &quote_check::SCHEMA,
        form: quote_check::form,
        working: quote_check::working,
    },
];

/// Copied out as it compiles, so that a wasm that only makes links does not carry every form.
const ROUTES: [&str; PAGES.len()] = {
    let mut routes = [""; PAGES.len()];
    let mut place = 0;
    while place < routes.len() {
        assert!(PAGES[place].kind as usize == place, "the pages are in the order of the kinds");
        routes[place] = PAGES[place].route;
        place += 1;
    }
    routes
};

pub const fn page(kind: Kind) -> &'static KindPage {
    &PAGES[kind as usize]
}

/// The fields of a draft's kind; none, if it has no kind.
pub(crate) fn schema(draft: &Draft) -> &'static FormSchema {
    draft.kind().map_or(&FormSchema::EMPTY, |kind| page(kind).schema)
}

pub const fn route(kind: Kind) -> &'static str {
    ROUTES[kind as usize]
}

pub fn kind_at(route: &str) -> Option<Kind> {
    Kind::ALL.iter().copied().find(|&kind| ROUTES[kind as usize] == route)
}
