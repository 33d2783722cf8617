use roundlot::text::with_separators;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: &'static str,
    /// Each label and value.
    pub figures: Vec<(String, String)>,
}

/// Labelled figures, side by side or in a list.
#[component]
pub fn Figures(Props { class, figures }: &Props) -> Html {
    html! {
        <dl class={*class}>
            for (label, value) in figures {
                <div><dt>{label}</dt><dd>{with_separators(value)}</dd></div>
            }
        </dl>
    }
}
