use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub value: AttrValue,
    /// Each option's value and label.
    pub options: Vec<(AttrValue, AttrValue)>,
    pub on_change: Callback<String>,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Its name, where it has no label.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    #[prop_or_default]
    pub invalid: bool,
    #[prop_or_default]
    pub described_by: Option<AttrValue>,
}

/// A select that shows `value`. If no option has that value it shows the first, or nothing if the value is invalid.
#[component]
pub fn Select(Props { value, options, on_change, id, name, invalid, described_by }: &Props) -> Html {
    let select = use_node_ref();
    let position = options.iter().position(|(option, _)| option == value);
    let shown = if *invalid { position } else { position.or(Some(0)) };
    // A select that has been touched no longer follows its options' attributes.
    use_effect({
        let select = select.clone();
        move || {
            if let Some(select) = select.cast::<HtmlSelectElement>() {
                select.set_selected_index(shown.map_or(-1, |index| index as i32));
            }
        }
    });
    let onchange = on_change.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <select
            ref={select} {id} {onchange}
            aria-label={name} aria-invalid={invalid.then_some("true")} aria-describedby={described_by}
        >
            for (option, label) in options { <option value={option} selected={option == value}>{label}</option> }
        </select>
    }
}
