//! What a broker would do today with an order that is given as on an exchange.

use roundlot::text::with_separators;
use roundlot::{Input, Keyword, Kind, Rulebook};

use crate::calculation::Calculation;
use crate::draft::Draft;
use crate::ex_date::fields::{RULEBOOK, rulebook};
use crate::ex_date::order_type;
use crate::form::{Edit, apply_edit};

pub fn is_stop_on_exchange(calculation: &Calculation) -> bool {
    let draft = &calculation.draft;
    calculation.kind() == Kind::ExDate && order_type::has_stop(draft) && !rulebook(draft).is_broker()
}

/// `None` unless a broker would do something else.
pub fn finding(calculation: &Calculation) -> Option<String> {
    if is_stop_on_exchange(calculation) {
        let mut draft = Draft::clone(&calculation.draft);
        apply_edit(&mut draft, Edit::set(RULEBOOK.name, Rulebook::Finra.name()));
        return Some(match Calculation::new(draft.into()).answer() {
            Some(answer) => outcome(answer.summary()),
            None => format!("{} covers stops", Rulebook::Finra.label()),
        });
    }
    let (request, _) = calculation.result.as_ref().ok()?;
    let Input::ExDate(input) = request.input() else { return None };
    Some(outcome(&input.differs_at_a_broker()?.summary))
}

/// What comes after a summary's arrow.
fn outcome(summary: &str) -> String {
    with_separators(summary.split_once(" → ").map_or(summary, |(_, after)| after))
}
