use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    #[prop_or_default]
    pub class: Classes,
    /// Opens it, but never closes it, or emptying a box would fold it away mid-edit.
    pub open: bool,
    /// A `summary`, and then what folds away.
    pub children: Html,
}

#[component]
pub fn Disclosure(Props { class, open, children }: &Props) -> Html {
    let details = use_node_ref();
    let starts_open = use_memo((), |()| *open);
    use_effect_with((*open, details.clone()), |(open, details)| {
        if let Some(details) = details.cast::<Element>().filter(|_| *open) {
            let _ = details.set_attribute("open", "");
        }
    });
    html! { <details ref={details} class={class.clone()} open={*starts_open}>{children.clone()}</details> }
}
