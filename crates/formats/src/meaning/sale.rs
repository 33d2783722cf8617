//! Whether a trade updates the consolidated last sale, from its conditions and its correction indicator.

use roundlot::reference::{self, LastSale};
use roundlot::{Detail, Note};

use crate::cell::conditions::codes;
use crate::cell::vocabulary::{Vocabulary, Words};
use crate::layout::Field;
use crate::table::Table;

/// Whether a trade stands. In TAQ 01 holds a corrected trade's new figures and 12 its old ones; 07 and 08 were later
/// found in error or cancelled, and 10 and 11 are the records of that.
const CORRECTIONS: Words<bool> = &[
    (true, &["00", "0", "01", "1", "n", "no", "false"]),
    (false, &["07", "7", "08", "8", "10", "11", "12", "cancelled", "canceled", "error"]),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Feed {
    Utp,
    Cts,
}

/// Tape C is Nasdaq's list, and A and B the other exchanges'. A bare C could be that tape or CTS, so it is not here.
const FEEDS: Words<Feed> =
    &[(Feed::Utp, &["utp", "utdf", "tapec", "3"]), (Feed::Cts, &["cts", "cta", "a", "b", "1", "2"])];

pub fn last_sale(table: &mut Table) -> LastSale {
    if is_corrected_away(table) { LastSale::Never } else { by_conditions(table) }
}

/// Whether the correction indicator marks the trade as cancelled, in error, or replaced by its correction.
pub fn is_corrected_away(table: &mut Table) -> bool {
    let correction = table.text(Field::Correction);
    let stands = CORRECTIONS.meaning(correction);
    if stands.is_none() && !correction.is_empty() {
        let correction = correction.to_owned();
        table.warn_of_word(Field::Correction, &correction, "the trade was taken to stand");
    }
    stands == Some(false)
}

/// `UtpOnly` is left only where the file does not say which feed the trade was on.
pub fn by_conditions(table: &mut Table) -> LastSale {
    let mut least = LastSale::Always;
    for code in codes(table.text(Field::Conditions)) {
        match code.clone().and_then(|code| reference::last_sale(code).ok_or(code.into())) {
            Ok(LastSale::UtpOnly) => least = least.min(on_feed(table)),
            Ok(counts) => least = least.min(counts),
            Err(word) => table.warn_of_word(Field::Conditions, &word, "it did not keep the trade from counting"),
        }
    }
    least
}

/// Whether the conditions mark an exchange's closing trade.
pub fn is_closing(conditions: &str) -> bool {
    conditions.contains('6') && codes(conditions).contains(&Ok('6'))
}

/// What conditions mean with no file around them, as when they are pasted. `None` if one is not known.
pub fn of_conditions(conditions: &str) -> Option<LastSale> {
    codes(conditions)
        .into_iter()
        .try_fold(LastSale::Always, |least, code| Some(least.min(reference::last_sale(code.ok()?)?)))
}

/// The note for a job that has read a file's sale conditions.
pub fn note(table: &Table, detail: Detail) -> Option<Note> {
    let entry = reference::note("last_sale_eligible").filter(|_| table.has(Field::Conditions))?;
    Some(entry.to_note(&["trades"], detail))
}

fn on_feed(table: &Table) -> LastSale {
    match table.meaning(Field::Feed, table.text(Field::Feed), FEEDS) {
        Some(Feed::Utp) => LastSale::Always,
        Some(Feed::Cts) => LastSale::Never,
        None => LastSale::UtpOnly,
    }
}
