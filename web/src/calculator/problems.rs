use yew::prelude::*;

use crate::calculation::Calculation;
use crate::inputs;

/// Every error and prompt, where the working would be.
pub fn problems(calculation: &Calculation) -> Html {
    html! {
        <div class="details">
            <ul class="problems">
                for error in calculation.errors() {
                    <li class={calculation.is_prompt(error).then_some("prompt")}>
                        <b>{inputs::label(&calculation.draft, &error.field)}</b>{" "}{&error.message}
                    </li>
                }
            </ul>
        </div>
    }
}
