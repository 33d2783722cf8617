use roundlot_formats::Warning;
use yew::prelude::*;

use super::remedy::RemedyControl;
use super::state::Change;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub warnings: Vec<Warning>,
    pub on_change: Callback<Change>,
}

/// What to look at before relying on the rows, each with the control that would settle it.
#[component]
pub fn Warnings(Props { warnings, on_change }: &Props) -> Html {
    html! {
        <ul class="warnings">
            for Warning { message, remedy } in warnings {
                <li key={message.as_str()}>
                    <p>{message}</p>
                    if let Some(remedy) = remedy { <RemedyControl remedy={remedy.clone()} {on_change} /> }
                </li>
            }
        </ul>
    }
}
