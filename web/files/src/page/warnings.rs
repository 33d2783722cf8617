use roundlot::Keyword;
use roundlot_formats::{Setting, Suggestion};
use yew::prelude::*;

use super::state::Change;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub suggestions: Vec<Suggestion>,
    pub warnings: Vec<String>,
    pub on_change: Callback<Change>,
}

/// What to look at before relying on the rows. Those that one setting would put right come first, with a button.
#[component]
pub fn Warnings(Props { suggestions, warnings, on_change }: &Props) -> Html {
    let apply = |Suggestion { setting, value, .. }: Suggestion| {
        on_change.reform(move |_| Change::Follow(setting, value.clone()))
    };
    html! {
        <ul class="warnings">
            for suggestion in suggestions {
                <li>
                    <p>{&suggestion.message}</p>
                    <button type="button" class="primary remedy" onclick={apply(suggestion.clone())}>
                        {label(suggestion)}
                    </button>
                </li>
            }
            for warning in warnings { <li>{warning}</li> }
        </ul>
    }
}

fn label(Suggestion { setting, value, .. }: &Suggestion) -> String {
    if *setting == Setting::Rulebook { "Use the broker's rule".into() } else { format!("{} {value}", setting.label()) }
}
