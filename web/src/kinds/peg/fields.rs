//! The peg order's inputs.

use roundlot::{PegRounding, PegSide, Trigger};

use super::both_sides::{BOTH, move_prices};
use super::today;
use crate::draft::Draft;
use crate::form::Control::{Choice, Number, Text};
use crate::form::{self, Choices, DATE, Field, FormSchema, List, OBSERVED_PRICE, OBSERVED_STATUS, keywords};

pub const CLASS: Field = Field::new("class", "Security", Choice(today::class_choices));
pub const SIDE: Field = Field::new("side", "Side", Choice(keywords::<PegSide>));
pub const RESTING_PRICE: Field = Field::new("resting_price", "Already resting at", Number("New order"));
pub const LIMIT_PRICE: Field = Field::new("limit_price", "Limit price", Number("None"));
pub const OFFSET_PERCENT: Field = Field::new("offset_percent", "Offset in %", Number("None"));
pub const OFFSET_AMOUNT: Field = Field::new("offset_amount", "Offset in $", Number("None"));
pub const VERSION: Field = Field::new("version", "Rule", Choice(today::version_choices));
pub const PREVIOUS_CLOSE: Field = Field::new("previous_close", "Previous close", Number("None"));
pub const TRIGGER: Field = Field::new("trigger", "Too close follows", Choice(keywords::<Trigger>));
pub const ROUNDING: Field = Field::new("rounding", "Round the price to", Choice(keywords::<PegRounding>));

pub(super) const SIDE_OR_BOTH: Field = Field { control: Choice(sides_and_both), ..SIDE };
pub(super) const BID_RESTING: Field = Field { name: "bid.resting_price", label: "Bid resting at", ..RESTING_PRICE };
pub(super) const OFFER_RESTING: Field =
    Field { name: "offer.resting_price", label: "Offer resting at", ..RESTING_PRICE };
pub(super) const BID_LIMIT: Field = Field { name: "bid.limit_price", label: "Bid's limit", ..LIMIT_PRICE };
pub(super) const OFFER_LIMIT: Field = Field { name: "offer.limit_price", label: "Offer's limit", ..LIMIT_PRICE };

fn sides_and_both(draft: &Draft) -> Choices {
    let mut sides = keywords::<PegSide>(draft);
    sides.push((BOTH, "Both"));
    sides
}

pub(crate) const MARKET: List = List {
    name: "market",
    noun: "Quote",
    headers: roundlot_formats::TAPE_HEADERS,
    fields: &[
        Field::new("time", "Time", Text("")),
        Field::new("bid", "Best bid", Number("")),
        Field::new("offer", "Best offer", Number("")),
        Field::new("last_sale", "New sale", Number("")),
    ],
};

pub(crate) static SCHEMA: FormSchema = FormSchema {
    fields: &[
        CLASS, SIDE_OR_BOTH, RESTING_PRICE, BID_RESTING, OFFER_RESTING, LIMIT_PRICE, BID_LIMIT, OFFER_LIMIT,
        PREVIOUS_CLOSE, OFFSET_PERCENT, OFFSET_AMOUNT, DATE, VERSION, TRIGGER, ROUNDING, OBSERVED_STATUS,
        OBSERVED_PRICE,
    ],
    lists: &[MARKET],
    set,
    complete: today::name_version,
};

fn set(draft: &mut Draft, path: &str, text: &str) {
    if path == SIDE.name {
        move_prices(draft, text);
    }
    form::set(draft, path, text);
    if path == DATE.name {
        today::on_date(draft, text);
    }
}
