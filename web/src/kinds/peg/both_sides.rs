//! A market maker's two sides. The core's request has one side, so a draft whose side is `both` makes two.
//!
//! What belongs to one side is kept under its name, as in `bid.resting_price`.

use roundlot::{Errors, Keyword, Note, PegSide};

use crate::draft::Draft;

pub const BOTH: &str = "both";
const OWN_PRICES: [&str; 2] = ["resting_price", "limit_price"];

pub fn is_both(draft: &Draft) -> bool {
    draft.text("kind") == "peg" && draft.text("side") == BOTH
}

/// One side of a two-sided draft, with its own prices and none of the other's.
pub fn one_side(both: &Draft, side: PegSide) -> Draft {
    let mut draft = both.clone();
    draft.set("side", side.name());
    for name in OWN_PRICES {
        draft.set(name, both.text(&format!("{side}.{name}")));
    }
    for name in ["bid", "offer", "observed"] {
        draft.put(name, None);
    }
    draft
}

/// Both sides' errors at their places in the two-sided draft. One about a shared input is given once.
pub fn joined_errors(of_bid: Option<Errors>, of_offer: Option<Errors>) -> Option<Errors> {
    let mut joined = of_bid.clone().or(of_offer.clone())?;
    joined.errors.clear();
    for (side, errors) in [(PegSide::Bid, of_bid), (PegSide::Offer, of_offer)] {
        for mut error in errors.into_iter().flat_map(|errors| errors.errors) {
            error.field = path_in_both(side, &error.field);
            if !joined.errors.contains(&error) {
                joined.errors.push(error);
            }
        }
    }
    Some(joined)
}

/// Both sides' notes. One that they share is given once, and any other says whose it is.
pub fn joined_notes(of_bid: &[Note], of_offer: &[Note]) -> Vec<Note> {
    let owned_by = |owner: &str, note: &Note| {
        let mut note = note.clone();
        note.text = format!("For the {owner}: {}", note.text).into();
        note
    };
    let bids = of_bid.iter().map(|note| if of_offer.contains(note) { note.clone() } else { owned_by("bid", note) });
    let offers = of_offer.iter().filter(|note| !of_bid.contains(note)).map(|note| owned_by("offer", note));
    bids.chain(offers).collect()
}

/// Where a field of one side's request is in the two-sided draft.
fn path_in_both(side: PegSide, path: &str) -> String {
    if OWN_PRICES.contains(&path) { format!("{side}.{path}") } else { path.to_owned() }
}

/// Before the side changes to or from Both, moves each price so that it stays with the side that it was typed for.
pub fn move_prices(draft: &mut Draft, new_side: &str) {
    let named = |name: &str| PegSide::ALL.iter().copied().find(|side| side.name() == name);
    if let Some(side) = named(new_side).filter(|_| is_both(draft)) {
        *draft = one_side(draft, side);
    } else if let Some(side) = named(draft.text("side")).filter(|_| new_side == BOTH) {
        for name in OWN_PRICES {
            let price = draft.text(name).to_owned();
            draft.set(&path_in_both(side, name), &price);
            draft.set(name, "");
        }
        draft.put("observed", None);
    }
}
