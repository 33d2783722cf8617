//! The day's cash dividends, which every rulebook takes as one sum.

use super::Action;
use crate::explain::{Clause, Trace};
use crate::value::{Exact, Unit};

/// `None` if there is no cash dividend.
pub fn sum(actions: &[Action]) -> Option<Exact> {
    actions.iter().filter_map(Action::cash).map(Exact::from).reduce(|sum, amount| sum + amount)
}

/// Shows the addition, where there is one, and says whether the sum reaches a cent. Below that nothing changes.
pub fn reaches_a_cent(actions: &[Action], sum: Exact, [adding, minimum]: [Clause; 2], trace: &mut Trace) -> bool {
    let amounts = || actions.iter().filter_map(Action::cash);
    if amounts().nth(1).is_some() {
        trace.compute(adding, true, sum, Unit::Cent, || {
            let terms: Vec<_> = amounts().map(|amount| amount.to_string()).collect();
            (
                format!("The day's {} cash dividends are added up before anything is rounded.", terms.len()),
                terms.join(" + "),
            )
        });
    }
    let reaches = sum >= Exact::CENT;
    if !reaches {
        trace.apply(minimum, || {
            format!("${} per share is under one cent, so the cash changes nothing.", sum.to_text(2))
        });
    }
    reaches
}
