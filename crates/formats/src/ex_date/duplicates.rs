//! One action listed twice, perhaps rounded differently or in two files.

use roundlot::internal::ex_date::Action;
use roundlot::internal::{Amount, Exact};

use super::calendar::Listing;
use crate::report::Report;

/// Warns of each pair. Both apply unless `skip`, since a regular and a special dividend can truly be equal.
pub fn review(symbol: &str, listing: &mut Listing, skip: bool, report: &mut Report) {
    let mut index = 1;
    while let Some(&action) = listing.actions.get(index) {
        let Some(earlier) = listing.actions[..index].iter().position(|earlier| alike(earlier, &action)) else {
            index += 1;
            continue;
        };
        let (first, first_at, second_at) =
            (listing.actions[earlier], &listing.origins[earlier], &listing.origins[index]);
        let done = if skip {
            "Only the first was applied."
        } else {
            "Both were applied; remove one, or skip duplicates, if so."
        };
        report.warn_of_row(format!(
            "{symbol}: the {first} ({first_at}) and the {action} ({second_at}) may be one action listed twice. {done}"
        ));
        listing.possible_duplicate = true;
        if skip {
            listing.actions.remove(index);
            listing.origins.remove(index);
        } else {
            index += 1;
        }
    }
}

fn alike(first: &Action, second: &Action) -> bool {
    let within = |first: Exact, second: Exact, parts: u64| (first - second).abs() * parts.into() <= first;
    let rounded = |first: Amount, second: Amount| {
        let last_place = Exact::fraction(1, 10u64.pow(first.decimals().min(second.decimals())));
        (Exact::from(first) - second.into()).abs() < last_place
    };
    match (first.cash().zip(second.cash()), first.shares().zip(second.shares())) {
        // One is the other cut short, and they are close: 0.2 is not 0.2268.
        (Some((first, second)), _) => rounded(first, second) && within(first.into(), second.into(), 20),
        (_, Some(((new, old), (other_new, other_old)))) => within(new * other_old, other_new * old, 1000),
        _ => false,
    }
}
