//! What a broker would do today with an order that is given as on an exchange.

use roundlot::text::with_separators;
use roundlot::{Input, Keyword, Kind, Rulebook};

use crate::calculation::Calculation;
use crate::draft::Draft;
use crate::kinds;
use crate::kinds::ex_date::fields::{RULEBOOK, rulebook};
use crate::kinds::ex_date::order_type;

pub fn is_stop_on_exchange(calculation: &Calculation) -> bool {
    let draft = &calculation.draft;
    draft.kind() == Some(Kind::ExDate) && order_type::of(draft).has_stop() && !rulebook(draft).is_broker()
}

/// `None` unless a broker would do something else.
pub fn finding(calculation: &Calculation) -> Option<String> {
    if is_stop_on_exchange(calculation) {
        let mut draft = Draft::clone(&calculation.draft);
        (kinds::schema(&draft).set)(&mut draft, RULEBOOK.name, Rulebook::Finra.name());
        return Some(match Calculation::new(draft.into()).answer() {
            Some(answer) => with_separators(&answer.headline().after),
            None => format!("{} covers stops", Rulebook::Finra.label()),
        });
    }
    let (request, _) = calculation.result.as_ref().ok()?;
    let Input::ExDate(input) = request.input() else { return None };
    Some(with_separators(&input.differs_at_a_broker()?.headline.after))
}
