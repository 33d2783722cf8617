use roundlot::parse::{self, Syntax};
use roundlot::{Answer, Time};
use yew::prelude::*;

use super::fields::{
    BID_LIMIT, BID_RESTING, CLASS, LIMIT_PRICE, MARKET, OFFER_LIMIT, OFFER_RESTING, OFFSET_AMOUNT, OFFSET_PERCENT,
    PREVIOUS_CLOSE, RESTING_PRICE, ROUNDING, SIDE, SIDE_OR_BOTH, TRIGGER, VERSION,
};
use super::today;
use crate::draft::Draft;
use crate::form::{AddRow, DATE, Field, Fields, FoldedFields, Grid, List, OBSERVED_PRICE, ObservedFields, use_form};
use crate::kinds::peg::both_sides::is_both;
use crate::view::{SiteAddress, use_site_address};

const FIVE_MINUTES: u64 = 300_000_000_000;

pub fn form(_: Option<&Answer>) -> Html {
    html! { <PegForm /> }
}

#[component]
fn PegForm() -> Html {
    let form = use_form();
    let draft = form.draft.clone();
    let is_todays = today::is_todays(&draft);
    // An input of another version stays in view while it is filled in.
    let only_if = |applies: bool, fields: &[Field]| -> Vec<_> {
        fields.iter().copied().filter(|field| applies || form.is_filled(field)).collect()
    };
    let own_side = if draft.text("side") == "offer" { "offer" } else { "bid" };
    // An element reports one request and one result to its page, so it has one side.
    let side = if use_site_address() == SiteAddress::ThisPage { SIDE_OR_BOTH } else { SIDE };
    let is_both = is_both(&draft);
    let order = match is_both {
        true => vec![CLASS, SIDE_OR_BOTH, BID_RESTING, OFFER_RESTING],
        false => vec![CLASS, side, RESTING_PRICE],
    };
    let limits = if is_both { vec![BID_LIMIT, OFFER_LIMIT] } else { vec![LIMIT_PRICE] };
    let limits =
        [limits, only_if(is_todays, &[PREVIOUS_CLOSE]), only_if(!is_todays, &[OFFSET_PERCENT, OFFSET_AMOUNT])].concat();
    let rare = [vec![DATE], only_if(!is_todays, &[TRIGGER, ROUNDING])].concat();
    let (of_limits, of_rare) =
        if is_todays { ("Limit and previous close", "Date") } else { ("Limit and offset", "Date and readings") };
    html! {
        <>
            <div class="held-at"><Fields fields={vec![VERSION]} /></div>
            <fieldset>
                <legend>{"Peg order"}</legend>
                <Fields fields={order} />
                <FoldedFields title={of_limits} fields={limits} />
                if is_both {
                    <p class="quiet">{"To check an order's actual price, choose its side."}</p>
                } else {
                    <ObservedFields figures={vec![OBSERVED_PRICE]} />
                }
            </fieldset>
            <fieldset>
                <legend>{"Market"}</legend>
                <Grid list={MARKET} />
                <AddRow list={MARKET} row={next_quote(&draft, &MARKET)} focus={own_side} />
                <p class="quiet">{"Times are US Eastern. Each row is the whole quote: an empty side has none."}</p>
            </fieldset>
            <FoldedFields title={of_rare} fields={rare} />
        </>
    }
}

/// The last quote again, a little later, so that a new row is valid before it is touched.
pub(crate) fn next_quote(draft: &Draft, list: &List) -> Draft {
    let Some(last) = draft.rows(list.name).last() else { return Draft::record(&[("time", "11:00:00")]) };
    let time = parse::time(last.text("time"), Syntax::Typed).ok();
    let later = time.map(|time| Time::from_nanos(time.nanos() + FIVE_MINUTES).unwrap_or(time).to_string());
    let mut next = last.clone();
    next.set("time", &later.unwrap_or_default());
    next.set("last_sale", "");
    next
}
