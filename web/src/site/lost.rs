use yew::prelude::*;

use crate::browser;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub why: AttrValue,
}

/// An address that cannot be opened. No answer is shown, so none can be taken for the link's.
#[component]
pub fn LostPage(Props { why }: &Props) -> Html {
    use_effect(|| browser::set_title("Damaged link"));
    html! {
        <>
            <h1>{"This link cannot be opened"}</h1>
            <p class="alert" role="alert">{why}</p>
            <p><a href="#/ex-date">{"Open the calculator"}</a></p>
        </>
    }
}
