//! One action listed twice, perhaps rounded differently or in two files.

use super::day_actions::Listing;
use crate::report::Report;

/// Warns of each pair. Both apply unless `skip`, since a regular and a special dividend can truly be equal.
pub fn review(symbol: &str, listing: &mut Listing, skip: bool, report: &mut Report) {
    let mut index = 1;
    while let Some(&action) = listing.actions.get(index) {
        let Some(earlier) = listing.actions[..index].iter().position(|earlier| earlier.resembles(&action)) else {
            index += 1;
            continue;
        };
        let first = listing.actions[earlier];
        let first_at = &listing.origins[earlier];
        let second_at = &listing.origins[index];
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
