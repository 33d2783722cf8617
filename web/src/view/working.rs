use roundlot::Step;
use yew::prelude::*;

use super::number_line::NumberLine;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub step: Step,
}

/// A step's arithmetic, if it has any.
#[component]
pub fn Working(Props { step }: &Props) -> Html {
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
                <NumberLine rounding={rounding.clone()} exact={exact.clone()} result={result.clone()} />
            }
        </div>
    }
}
