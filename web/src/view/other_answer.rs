use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lead: &'static str,
    pub finding: String,
    /// Finishes the button's name, "Switch to …".
    pub switch_to: &'static str,
    /// `None` if the inputs cannot be changed.
    pub on_switch: Option<Callback<()>>,
}

/// What the rule in force would do, under an answer from one that has ended.
#[component]
pub fn OtherAnswer(Props { lead, finding, switch_to, on_switch }: &Props) -> Html {
    html! {
        <div class="at-broker">
            <p>{*lead}{": "}<b>{finding}</b></p>
            if let Some(on_switch) = on_switch {
                <button
                    type="button" class="primary" aria-label={format!("Switch to {switch_to}")}
                    onclick={on_switch.reform(drop)}
                >
                    {"Switch"}
                </button>
            }
        </div>
    }
}
