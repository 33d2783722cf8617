use roundlot::Answer;
use yew::prelude::*;

use crate::draft::Draft;
use crate::form::Control::{Checkbox, Choice, Listed, Number, Text};
use crate::form::{self, AddRow, DATE, Field, Fields, FoldedFields, FormSchema, Grid, List, use_form};
use crate::kinds::ex_date::fields::ROUND_LOT;
use crate::kinds::peg::fields::MARKET;
use crate::kinds::peg::{next_quote, tiers};
use crate::view::Disclosure;

const CLASS: Field = Field::new("class", "Security", Listed(tiers, ""));
const SIDE: Field =
    Field::new("side", "Check", Choice(|_| vec![("", "Both sides"), ("bid", "Bid only"), ("offer", "Offer only")]));
const RESTING: Field = Field::new("already_resting", "My first quote was already resting", Checkbox(false));

const QUOTES: List = List {
    name: "quotes",
    noun: "Own quote",
    headers: roundlot_formats::OWN_QUOTE_HEADERS,
    fields: &[
        Field::new("time", "Time", Text("")),
        Field::new("bid", "My bid", Number("")),
        Field::new("bid_size", "Bid size", Number("")),
        Field::new("offer", "My offer", Number("")),
        Field::new("offer_size", "Offer size", Number("")),
    ],
};

const HALTS: List = List {
    name: "suspended",
    noun: "Halt",
    headers: &[],
    fields: &[Field::new("from", "From", Text("")), Field::new("to", "To", Text("End of day"))],
};

pub static SCHEMA: FormSchema = FormSchema {
    fields: &[CLASS, SIDE, RESTING, ROUND_LOT, DATE],
    lists: &[MARKET, QUOTES, HALTS],
    set,
    ..FormSchema::EMPTY
};

/// For one quote at one moment, the time is typed once.
fn set(draft: &mut Draft, path: &str, text: &str) {
    const TIMES: [&str; 2] = ["market[0].time", "quotes[0].time"];
    let is_one_moment = [MARKET, QUOTES].iter().all(|list| draft.rows(list.name).len() == 1)
        && draft.text(TIMES[0]) == draft.text(TIMES[1]);
    if is_one_moment && path == TIMES[0] {
        form::set(draft, TIMES[1], text);
    }
    form::set(draft, path, text);
}

pub fn form(_: Option<&Answer>) -> Html {
    html! { <QuoteCheckForm /> }
}

#[component]
fn QuoteCheckForm() -> Html {
    let draft = use_form().draft;
    let has_halts = !draft.rows(HALTS.name).is_empty();
    html! {
        <>
            <fieldset>
                <legend>{"The market"}</legend>
                <Fields fields={vec![CLASS, SIDE]} />
                <Grid list={MARKET} />
                <AddRow list={MARKET} row={next_quote(&draft, &MARKET)} focus="bid" />
            </fieldset>
            <fieldset>
                <legend>{"Your quote"}</legend>
                <Grid list={QUOTES} />
                <AddRow list={QUOTES} row={next_quote(&draft, &QUOTES)} focus="bid" />
                <Fields fields={vec![RESTING]} />
                <p class="quiet">{"Times are US Eastern. Each row is the whole quote. Sizes are optional."}</p>
            </fieldset>
            <Disclosure class="more" open={has_halts}>
                <summary>{"Halts"}</summary>
                if has_halts { <Grid list={HALTS} /> }
                <AddRow list={HALTS} row={Draft::default()} focus="from" />
            </Disclosure>
            <FoldedFields title="Round lot and date" fields={vec![ROUND_LOT, DATE]} />
        </>
    }
}
