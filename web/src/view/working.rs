use roundlot::Step;
use yew::prelude::*;

use super::number_line::number_line;

/// A step's arithmetic, if it has any.
pub fn working(step: &Step) -> Html {
    let Step { formula: Some(formula), exact: Some(exact), result: Some(result), rounding, .. } = step else {
        return html! {};
    };
    let rounding = rounding.as_ref().filter(|rounding| rounding.below != rounding.above);
    let start = match rounding {
        Some(_) if formula == exact => format!("{exact} → "),
        Some(_) => format!("{formula} = {exact} → "),
        None if formula == exact => String::new(),
        None => format!("{formula} = "),
    };
    html! {
        <div class="working">
            <p class="formula">{start}<b>{result}</b></p>
            if let Some(rounding) = rounding {
                {number_line(rounding, exact, result)}
            }
        </div>
    }
}
