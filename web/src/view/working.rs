use yew::prelude::*;

use super::Arithmetic;
use super::number_line::number_line;

/// A step's arithmetic, if it has any.
pub fn working(arithmetic: Option<&Arithmetic>) -> Html {
    let Some(Arithmetic { formula, exact, result, between }) = arithmetic else { return html! {} };
    let start = match between {
        Some(_) if formula == exact => format!("{exact} → "),
        Some(_) => format!("{formula} = {exact} → "),
        None if formula == exact => String::new(),
        None => format!("{formula} = "),
    };
    html! {
        <div class="working">
            <p class="formula">{start}<b>{result}</b></p>
            if let Some(between) = between { {number_line(between, exact, result)} }
        </div>
    }
}
